import type { Binding } from '../../core/cells/binding.js';
import type { Entry, ReaderWindow } from '../../core/content/entries.js';
import type { Behavior } from '../../core/list/behavior.js';
import { emit, reportLoadState } from '../../core/list/events.js';
import type { List, ListHost } from '../../core/list/list.js';
import { nameOf } from '../../core/list/settings.js';
import { afterDraw, requestReport } from '../../core/viewport/scheduler.js';
import { findTemplates } from '../../core/views/child-templates.js';
import type { LoadState } from '../../paging/types.js';
import { resolved } from '../../util/guards.js';
import type { Key } from '../../util/keys.js';
import { describe, warn } from '../../util/messages.js';
import { whenOnline } from '../../util/online.js';
import { AssemblyPhase } from './assembly-phase.js';
import { DeclaredRowBox } from './declared-row-box.js';
import { DeclaredRows } from './declared-rows.js';
import { InitialFill } from './initial-fill.js';
import { KeptRows } from './kept-rows.js';
import { isPlainValue } from './row-data.js';
import { RowList } from './row-list.js';
import type { RowLimits } from './row-loader.js';
import { RowPrefetch } from './row-prefetch.js';
import { RowRecord } from './row-record.js';

/** Manages a recycler's rows: their sources (markup and the assembler), their reloads, and their events. */
export class RecyclerRows implements Behavior {
  readonly phase: AssemblyPhase;
  readonly #fill: InitialFill;
  readonly #kept: KeptRows;
  readonly #list: List;
  readonly #limits: RowLimits;
  readonly #rows: RowList;
  readonly #declared: DeclaredRows;
  readonly #prefetch: RowPrefetch;
  #stopWaitingForNetwork: (() => void) | undefined;

  constructor(list: List) {
    // Only a recycler has this behaviour, and only a recycler has these properties.
    const limits = list.element as ListHost & RowLimits & { readonly keepRows: number };
    const changed = (): void => list.viewport.invalidate();
    this.#list = list;
    this.#limits = limits;
    this.#fill = new InitialFill(list, limits);
    this.#kept = new KeptRows(list, limits);
    this.#prefetch = new RowPrefetch(list);
    this.#rows = list.content.rows = new RowList({
      changed,
      rowChanged: ({ index }) => list.viewport.invalidateEntry(index),
      rowState: (row, state) => this.#announce(row, state),
    });
    this.#declared = new DeclaredRows(list, changed);
    // The built-in "Nothing here yet." would be untrue under a row, but an author's own view is about the source. Like
    // any row, it waits for the rows above it.
    list.content.allowsEmptyUnderRows = () =>
      !this.#rows.isWaiting && Boolean(list.element.emptyView ?? findTemplates(list.element)['empty']);
    this.phase = new AssemblyPhase(list.element, list.content, this.#rows, changed);
  }

  setAssembler(assembler: unknown): void {
    const hadAssembler = this.phase.assembler !== undefined;
    if (!this.phase.setAssembler(assembler)) return;
    this.restarted();
    if (hadAssembler) this.#list.startOver();
  }

  /** Drops the assembler, aborts everything, and forgets what the declared rows had loaded. */
  reset(): void {
    this.setAssembler(undefined);
    this.#rows.setDeclared([]);
    this.#declared.invalidate();
    this.#list.content.items?.close();
    this.#list.viewport.scrollPosition.dropTarget();
    this.#list.startOver();
  }

  reloadById(id: Key, payload: unknown): Promise<boolean> {
    if (this.#list.viewport.isCurrent || this.#rows.find(id)) return this.#reloadKnown(id, payload);
    // The row may be part of a change that the list has not processed yet, so look for it after the next draw.
    return new Promise((resolve) => afterDraw(() => resolve(this.#reloadKnown(id, payload))));
  }

  #reloadKnown(id: Key, payload: unknown): Promise<boolean> {
    const { content } = this.#list;
    const row = this.#rows.find(id);
    const item = content.items?.indexOfKey(id) ?? -1;
    const entry = row ? this.#rows.entryAt(row.index) : item < 0 ? undefined : content.items?.entryAt(item);
    if (entry) return this.#reloadEntry(entry, payload);
    warn(
      `reload(${describe(id)}): ${nameOf(this.#list.element)} has no row with that id. Check the id, and that its row has been assembled.`,
    );
    return resolved(false);
  }

  /** The index of a declared row, or -1. */
  indexOfElement(element: Node): number {
    return this.#rows.records.findIndex(({ spec }) => spec.element === element);
  }

  declaredBoxOf({ row }: Entry): DeclaredRowBox | undefined {
    return row?.spec.element && DeclaredRowBox.of(row.spec.element);
  }

  readonly reloadRow = ({ entry, showsError }: Binding, payload: unknown): Promise<boolean> => {
    const row = recordOf(entry);
    if (row && this.#rows.indexOf(row) < 0) return resolved(false);
    return row && showsError && payload === undefined
      ? this.#loadNow(row, row.retry())
      : this.#reloadEntry(entry, payload);
  };

  retry(): void {
    for (const row of this.#rows.records) if (row.state.status === 'error') row.invalidate();
  }

  refresh(): void {
    this.phase.assembly?.refresh?.();
    for (const row of this.#rows.records) if (!isPlainValue(row.spec.data)) row.invalidate();
  }

  preparing(): void {
    this.#followDeclared();
    this.phase.assembly?.open();
  }

  load(window: ReaderWindow | undefined): void {
    this.#rows.watch(window, this.#limits);
    this.#prefetch.update(this.#rows.records, window?.visible);
    if (window) this.#fill.check(window.visible);
    if (window) this.#kept.trim(window.near);
    if (window && !this.#list.viewport.scroller.isMoving) this.#declared.rested();
  }

  nestedListEntered({ entry }: Binding): void {
    this.#kept.add(entry.identity);
  }

  /** `jubako-initial-fill` also waits for the items of the visible carousels, so it has to be checked again. */
  nestedListSettled(): void {
    if (this.#fill.isPending) requestReport(this.#list.viewport);
  }

  childrenChanged(): void {
    this.#declared.invalidate();
  }

  rowChanged(row: Node): void {
    this.#declared.invalidate(row);
  }

  restarted(): void {
    this.#fill.restart();
    this.#kept.prune();
  }

  left(): void {
    this.#rows.stopAll();
    this.#prefetch.update([]);
    this.#fill.stopWaiting();
    this.#stopWaitingForNetwork?.();
    this.#stopWaitingForNetwork = undefined;
    this.phase.assembly?.close?.();
    this.#declared.release();
  }

  #followDeclared(): void {
    const specs = this.#list.scope && this.#declared.takeChanges();
    if (specs) this.#rows.setDeclared(specs);
  }

  #reloadEntry(entry: Entry, payload: unknown): Promise<boolean> {
    const list = this.#list;
    const { identity, key } = entry;
    const row = recordOf(entry);
    if (!emit(this.#targetOf(row), 'jubako-reload', { rowId: key, payload })) return resolved(false);
    // A row with no data of its own has only the lists inside it to load again.
    if (row?.spec.data === undefined)
      list.scope?.memory.of(identity, key).lists?.forEach((memory) => memory.invalidate());
    if (row) return this.#loadNow(row, row.reload(payload));
    const cell = list.viewport.cells.all.find(({ binding }) => binding.entry.identity === identity);
    if (cell) list.rebind(cell.binding);
    return new Promise((resolve) => afterDraw(() => resolve(true)));
  }

  /**
   * Loads a row now, and resolves once the outcome is on screen. If the list is not in the document, this resolves to
   * false, and the row loads when it next nears the viewport.
   */
  async #loadNow(row: RowRecord, outcome: Promise<boolean>): Promise<boolean> {
    if (this.#list.element.isConnected) this.#rows.expedite(row);
    else row.stop();
    const loaded = await outcome;
    await new Promise<void>((drawn) => afterDraw(drawn));
    return loaded;
  }

  #targetOf(row: RowRecord | undefined): EventTarget {
    const element = row?.spec.element as Element | undefined;
    return element?.parentNode === this.#list.element ? element : this.#list.element;
  }

  #announce(row: RowRecord, state: LoadState): void {
    const rowId = row.key;
    if (row.hasValue) this.#kept.add(row);

    this.#stopWaitingForNetwork ??= whenOnline([state], () => this.retry());
    reportLoadState(
      () => this.#targetOf(row),
      { rowId, type: 'row', ...state },
      `row ${describe(rowId)} could not load`,
    );
  }
}

/** Returns nothing for one of a recycler's `items`, which counts as a row but has no data of its own to load. */
function recordOf({ row }: Entry): RowRecord | undefined {
  return row instanceof RowRecord ? row : undefined;
}
