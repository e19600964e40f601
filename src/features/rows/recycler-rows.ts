import type { Entry, ReaderWindow } from '../../core/content/entries.js';
import { isPlainValue } from './row-data.js';
import { RowList } from './row-list.js';
import type { RowLimits } from './row-loader.js';
import type { RowRecord } from './row-record.js';
import type { Key } from '../../util/keys.js';
import { describe, logFailure, warn } from '../../util/messages.js';
import { whenOnline } from '../../util/online.js';
import type { LoadState } from '../../paging/types.js';
import type { Binding } from '../../core/cells/binding.js';
import { afterDraw } from '../../core/viewport/scheduler.js';
import { AssemblyPhase } from './assembly-phase.js';
import { DeclaredRows } from './declared-rows.js';
import { emit } from '../../core/list/events.js';
import { InitialFill } from './initial-fill.js';
import { KeptRows } from './kept-rows.js';
import type { ListController } from '../../core/list/list-controller.js';
import { RowPrefetch } from './row-prefetch.js';
import { nameOf } from '../../core/list/settings.js';

/** A recycler's rows: where they come from, their reloads, and the events that tell of them. */
export class RecyclerRows {
  readonly phase: AssemblyPhase;
  readonly fill: InitialFill;
  readonly kept: KeptRows;
  readonly #engine: ListController;
  readonly #limits: RowLimits;
  readonly #rows: RowList;
  readonly #declared: DeclaredRows;
  readonly #prefetch: RowPrefetch;
  #stopWaitingForNetwork: (() => void) | undefined;

  constructor(engine: ListController, limits: RowLimits & { readonly keepRows: number }) {
    const changed = (): void => engine.viewport.invalidate();
    this.#engine = engine;
    this.#limits = limits;
    this.fill = new InitialFill(engine, limits);
    this.kept = new KeptRows(engine, limits);
    this.#prefetch = new RowPrefetch(engine);
    this.#rows = engine.content.rows = new RowList({
      changed,
      rowState: (row, state) => this.#announce(row, state),
    });
    this.#declared = new DeclaredRows(engine.element, () => engine.feed.requestOptions(), changed);
    this.phase = new AssemblyPhase(engine.element, engine.content, this.#rows, changed);
  }

  setAssembler(assembler: unknown): void {
    const replacesOne = this.phase.assembler !== undefined;
    if (!this.phase.setAssembler(assembler)) return;
    this.restarted();
    if (replacesOne) this.#engine.startOver();
  }

  /** Drops the assembler, aborts everything, and forgets what the declared rows had loaded. */
  reset(): void {
    this.setAssembler(undefined);
    this.#rows.setDeclared([]);
    this.#declared.invalidate();
    this.#engine.content.items?.close();
    this.#engine.viewport.scrollPosition.dropTarget();
    this.#engine.startOver();
    this.restarted();
  }

  reloadById(id: Key, payload: unknown): Promise<boolean> {
    if (this.#engine.viewport.isCurrent || this.#rows.find(id)) return this.#reloadKnown(id, payload);
    // The row may be among changes that the list has not taken in yet.
    return new Promise((resolve) => afterDraw(() => resolve(this.#reloadKnown(id, payload))));
  }

  #reloadKnown(id: Key, payload: unknown): Promise<boolean> {
    const { content } = this.#engine;
    const row = this.#rows.find(id);
    const item = content.items?.indexOfKey(id) ?? -1;
    const entry = row ? this.#rows.entryAt(row.index) : item < 0 ? undefined : content.items?.entryAt(item);
    if (entry) return this.#reloadEntry(entry, payload);
    warn(
      `reload(${describe(id)}): ${nameOf(this.#engine.element)} has no row with that id. Check the id, and that its row has been assembled.`,
    );
    return Promise.resolve(false);
  }

  reload({ entry, showsError }: Binding, payload: unknown): Promise<boolean> {
    const { row } = entry;
    if (row && this.#rows.indexOf(row) < 0) return Promise.resolve(false);
    return row && showsError && payload === undefined
      ? this.#await(row, row.retry())
      : this.#reloadEntry(entry, payload);
  }

  retry(): void {
    for (const row of this.#rows.records) if (row.state.status === 'error') row.invalidate();
  }

  refresh(): void {
    this.#engine.content.assembly?.refresh?.();
    for (const row of this.#rows.records) if (!isPlainValue(row.spec.data)) row.invalidate();
  }

  /** Before each draw. */
  prepare(): void {
    this.#followDeclared();
    this.#engine.content.assembly?.open();
  }

  settled(window: ReaderWindow | undefined): void {
    this.#rows.watch(window, this.#limits);
    this.#prefetch.update(this.#rows.records, window?.visible);
    if (window) this.fill.check(window.visible);
    if (window) this.kept.trim(window.near);
  }

  childrenChanged(): void {
    this.#declared.invalidate();
  }

  /** The list shows other content now. */
  restarted(): void {
    this.fill.restart();
    this.kept.prune();
  }

  /** The list has left the document or its row. */
  stop(): void {
    this.#rows.stopAll();
    this.#prefetch.update([]);
    this.fill.stopWaiting();
    this.#stopWaitingForNetwork?.();
    this.#stopWaitingForNetwork = undefined;
    this.#engine.content.assembly?.close?.();
    this.#declared.release();
  }

  #followDeclared(): void {
    const specs = this.#engine.context.scope && this.#declared.takeChanges();
    if (specs) this.#rows.setDeclared(specs);
  }

  #reloadEntry({ identity, key, row }: Entry, payload: unknown): Promise<boolean> {
    const engine = this.#engine;
    if (!emit(this.#targetOf(row), 'jubako-reload', { rowId: key, payload })) return Promise.resolve(false);
    // A row with no data of its own has only the lists inside it to load again.
    if (row?.spec.data === undefined)
      engine.context.scope?.memory.of(identity, key).lists?.forEach((list) => list.invalidate());
    if (row) return this.#await(row, row.reload(payload));
    const cell = engine.viewport.cells.all.find(({ binding }) => binding.entry.identity === identity);
    if (cell) engine.rebind(cell.binding);
    return new Promise((resolve) => afterDraw(() => resolve(true)));
  }

  /** Resolves once the outcome is on screen. Out of the document, the row loads when it is next near. */
  async #await(row: RowRecord, outcome: Promise<boolean>): Promise<boolean> {
    if (this.#engine.element.isConnected) this.#rows.expedite(row);
    else row.stop();
    const loaded = await outcome;
    await new Promise<void>((drawn) => afterDraw(drawn));
    return loaded;
  }

  #targetOf(row: RowRecord | undefined): EventTarget {
    const element = row?.spec.element as Element | undefined;
    return element?.parentNode === this.#engine.element ? element : this.#engine.element;
  }

  #announce(row: RowRecord, state: LoadState): void {
    const rowId = row.key;
    if (row.hasValue) this.kept.add(row);
    if (state.error) logFailure(`row ${describe(rowId)} could not load`, state.error);
    this.#stopWaitingForNetwork ??= whenOnline([state.error], () => this.retry());
    afterDraw(() => emit(this.#targetOf(row), 'jubako-load-state', { rowId, type: 'row', ...state }));
  }
}
