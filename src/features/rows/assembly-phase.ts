import type { ListContent } from '../../core/content/list-content.js';
import { emit, reportLoadState } from '../../core/list/events.js';
import { nameOf } from '../../core/list/settings.js';
import { afterDraw } from '../../core/viewport/scheduler.js';
import type { LoadState, LoadType } from '../../paging/types.js';
import { isArray } from '../../util/guards.js';
import { ArrayAssembly, PagedAssembly, type Assembly, type AssemblyListener } from './assembly.js';
import type { RowList } from './row-list.js';

export type AssemblyState = 'idle' | 'assembling' | 'assembled' | 'assemble-error';

/** Runs a recycler's assembler, and reports its progress through `state`, a CSS custom state and events. */
export class AssemblyPhase {
  state: AssemblyState = 'idle';
  assembler: unknown;
  assembly: Assembly | undefined;
  readonly #recycler: HTMLElement;
  readonly #content: ListContent;
  readonly #rows: RowList;
  readonly #onChange: () => void;
  readonly #customStates: CustomStateSet | undefined;
  #unclaimedInternals: ElementInternals | undefined;

  constructor(recycler: HTMLElement, content: ListContent, rows: RowList, onChange: () => void) {
    this.#recycler = recycler;
    this.#content = content;
    this.#rows = rows;
    this.#onChange = onChange;
    try {
      // The element's own method is for its subclasses, and cannot run until the element has been constructed.
      this.#unclaimedInternals = HTMLElement.prototype.attachInternals.call(recycler);
    } catch {
      // There are no internals outside a browser, or if a subclass has disabled them. Only `:state()` is lost.
    }
    this.#customStates = this.#unclaimedInternals?.states;
    this.#setState('idle');
  }

  /** Gives the element's internals to the first caller only, as the browser's `attachInternals` does. */
  claimInternals(): ElementInternals | undefined {
    const internals = this.#unclaimedInternals;
    this.#unclaimedInternals = undefined;
    return internals;
  }

  /** Returns true if the rows start over; an array that follows an array is diffed instead. */
  setAssembler(assembler: unknown): boolean {
    if (assembler === this.assembler) return false;
    this.assembler = assembler;
    const startsOver = !(isArray(assembler) && this.assembly instanceof ArrayAssembly);
    if (startsOver) {
      const old = this.assembly;
      this.#content.rowSource = this.assembly = undefined;
      old?.dispose?.();
      this.#rows.setAssembled([]);
      if (assembler !== undefined) this.#begin(assembler);
      this.#setState(assembler === undefined ? 'idle' : 'assembling');
    }
    if (this.assembly instanceof ArrayAssembly) this.assembly.setEntries(assembler as unknown[]);
    return startsOver;
  }

  #begin(assembler: unknown): void {
    const listener: AssemblyListener = {
      changed: this.#onChange,
      append: (rows) => this.#rows.appendAssembled(rows),
      replace: (rows) => this.#rows.setAssembled(rows),
      load: (type, state, page) => this.#report(assembly, type, state, page),
    };
    const assembly: Assembly = isArray(assembler)
      ? new ArrayAssembly(listener)
      : new PagedAssembly(assembler, listener);
    this.#content.rowSource = this.assembly = assembly;
  }

  /** Reports a load state after the next draw, unless the assembler has been replaced by then. */
  #report(assembly: Assembly, type: LoadType, state: LoadState, page: number): void {
    let target: HTMLElement | undefined;
    afterDraw(() => {
      if (this.assembly !== assembly) return;
      target = this.#recycler;
      this.#announce(state, page);
    });
    reportLoadState(
      () => target,
      { rowId: undefined, type, ...state },
      `the assembler of ${nameOf(this.#recycler)} failed on page ${page}`,
    );
  }

  #announce({ status, error }: LoadState, page: number): void {
    const recycler = this.#recycler;

    if (error) {
      this.#setState('assemble-error');
      emit(recycler, 'jubako-assemble-error', { page, error });
    } else if (status !== 'idle') {
      const next = status === 'loading' ? 'assembling' : 'assembled';
      this.#setState(next);
      emit(recycler, `jubako-${next}`, { page });
    } else if (page > 0 && this.state === 'assembling') this.#setState('assembled'); // a later page was aborted
  }

  #setState(state: AssemblyState): void {
    try {
      this.#customStates?.delete(this.state);
      this.#customStates?.add(state);
    } catch {
      // Chrome before 125 throws for names without a leading `--`. The property and the events still report the state.
    }
    this.state = state;
  }
}
