import type { ReaderWindow, RowSource } from '../../core/content/entries.js';
import { ABOUT_TO_LOAD, COMPLETE, LOADING } from '../../paging/load-state.js';
import { Pager } from '../../paging/pager.js';
import type { LoadState, LoadStates, LoadType } from '../../paging/types.js';
import { describe, warn } from '../../util/messages.js';
import { PagedListWatch } from '../paging/index.js';
import { AssemblerSource } from './assembler-source.js';
import { toRowSpecs, type RowSpec } from './row-spec.js';

export interface AssemblyListener {
  changed(): void;
  /** More rows follow those given before. */
  append(rows: readonly RowSpec[]): void;
  /** These rows take the place of all given before. */
  replace(rows: readonly RowSpec[]): void;
  load(type: LoadType, state: LoadState, page: number): void;
}

/** One assembler's run, from being set until it is replaced or reset. */
export interface Assembly extends RowSource {
  /** Starts the assembly, or resumes it after `close`. */
  open(): void;
  close?(): void;
  refresh?(): void;
  /** Closes the assembly permanently. */
  dispose?(): void;
}

/** An array needs no waiting, but it goes through the same states as any assembler. */
export class ArrayAssembly implements Assembly {
  loadStates = ABOUT_TO_LOAD;
  readonly #listener: AssemblyListener;

  constructor(listener: AssemblyListener) {
    this.#listener = listener;
  }

  setEntries(entries: readonly unknown[]): void {
    this.#listener.replace(toRowSpecs(entries));
  }

  open(): void {
    if (this.loadStates === COMPLETE) return;
    this.loadStates = COMPLETE;
    this.#listener.load('refresh', LOADING, 0);
    this.#listener.load('refresh', COMPLETE.refresh, 0);
    this.#listener.changed();
  }
}

/** A function, generator or object, run by the same pager that runs paged items. */
export class PagedAssembly implements Assembly {
  readonly pager: Pager<RowSpec, number>;
  readonly #source: AssemblerSource;
  readonly watch: PagedListWatch;
  #generation: object;
  #pagesDelivered = 0;

  constructor(assembler: unknown, listener: AssemblyListener) {
    this.#source = new AssemblerSource(assembler);
    this.pager = new Pager<RowSpec, number>({
      load: (request) => this.#source.load(request),
      onRepeat: (id) =>
        warn(`Row ${describe(id)} is a duplicate of a row on an earlier page, so it is left out.`),
    });
    this.#generation = this.pager.shown;
    let page = 0;
    this.watch = new PagedListWatch(
      this.pager,
      () => this.#deliver(listener),
      (type, state) => {
        if (state.status === 'loading') page = type === 'refresh' ? 0 : this.pager.shown.pages.length;
        listener.load(type, state, page);
      },
    );
  }

  get loadStates(): LoadStates {
    return this.pager.loadStates;
  }

  open(): void {
    this.watch.open();
  }

  close(): void {
    this.watch.close();
  }

  loadNear(window: ReaderWindow, offset: number): void {
    // While sizes are only guessed, an end of the list counts as near only if it is visible.
    this.watch.want(window.guessed ? { ...window, near: window.visible } : window, offset);
  }

  refresh(): void {
    if (this.#source.canRestart) this.pager.refresh();
  }

  dispose(): void {
    this.close();
    this.#source.close();
  }

  #deliver(listener: AssemblyListener): void {
    const { shown } = this.pager;
    if (shown !== this.#generation) listener.replace(this.pager.snapshot());
    else for (const { items } of shown.pages.slice(this.#pagesDelivered)) listener.append(items);
    this.#generation = shown;
    this.#pagesDelivered = shown.pages.length;
    listener.changed();
  }
}
