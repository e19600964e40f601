import { NO_SOURCE } from '../paging/load-state.js';
import type { LoadStates } from '../paging/types.js';
import type { Assembly } from './assembly.js';
import { readerIndex, type Entry, type EntryStatus, type ReaderWindow, type Section } from './entries.js';
import type { ItemList } from './item-list.js';
import type { RowList } from './row-list.js';

const FOOTER = Symbol('footer');

/** All that a list shows, in order: rows, items, and a footer while it loads, has failed or is empty. */
export class ListContent implements Section {
  rows: RowList | undefined;
  assembly: Assembly | undefined;
  items: ItemList | undefined;
  /** As of the last `update`, like `order`. */
  length = 0;
  /** The length without the footer. */
  dataLength = 0;
  order = {};
  #rowCount = 0;
  #footer: Entry | undefined;
  #orderParts: unknown[] = [];

  get loadStates(): LoadStates {
    return (this.assembly ?? this.items)?.loadStates ?? NO_SOURCE;
  }

  /** Whether nothing more will come without a change from outside. */
  get isComplete(): boolean {
    return this.loadStates === NO_SOURCE || this.loadStates.append.endReached;
  }

  /** Catches up with its parts. */
  update(): void {
    const itemCount = this.items?.length ?? 0;
    this.#rowCount = this.rows?.length ?? 0;
    this.dataLength = this.#rowCount + itemCount;
    this.#footer = this.#describeFooter();
    this.length = this.dataLength + (this.#footer ? 1 : 0);
    const parts = [this.rows?.order, this.items?.order, itemCount > 0 && this.#rowCount];
    if (parts.some((part, i) => part !== this.#orderParts[i])) this.order = {};
    this.#orderParts = parts;
  }

  identityAt(index: number): unknown {
    if (index < this.#rowCount) return this.rows?.identityAt(index);
    return index < this.dataLength ? this.items?.identityAt(index - this.#rowCount) : FOOTER;
  }

  indexOf(identity: unknown): number {
    if (identity === FOOTER) return this.#footer ? this.dataLength : -1;
    const item = this.items?.indexOf(identity) ?? -1;
    return item < 0 ? (this.rows?.indexOf(identity) ?? -1) : this.#rowCount + item;
  }

  entryAt(index: number): Entry {
    if (index < this.#rowCount) return this.rows?.entryAt(index) as Entry;
    return (index < this.dataLength ? this.items?.entryAt(index - this.#rowCount) : this.#footer) as Entry;
  }

  /** Loads the next page if the reader nears the end. */
  page(window: ReaderWindow): void {
    const declared = this.rows?.declaredCount ?? 0;
    // On guessed sizes, only an end that is in sight counts as near.
    const { last } = window.guessed ? window.visible : window.near;
    this.assembly?.pager?.reach(last - declared, readerIndex(window, declared));
    this.items?.watch(window, this.#rowCount);
  }

  /** Repeats the page that failed. */
  retry(): void {
    (this.assembly ?? this.items)?.pager?.retry();
  }

  #describeFooter(): Entry | undefined {
    const { refresh, append } = this.loadStates;
    const hasPage = refresh.status === 'loaded' || this.dataLength > (this.rows?.declaredCount ?? 0);
    const { error } = hasPage ? append : refresh;
    const footer = (status: EntryStatus): Entry => ({
      identity: FOOTER,
      key: undefined,
      status,
      data: error,
      version: 0,
    });

    if (this.loadStates === NO_SOURCE) return undefined;
    if (hasPage && append.endReached) return this.dataLength === 0 ? footer('empty') : undefined;
    // There is one spinner at a time, and it sits under the last row shown.
    if (this.rows?.isWaiting) return footer('blank');
    return footer(error ? 'error' : 'loading');
  }
}
