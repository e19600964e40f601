import { NO_SOURCE } from '../../paging/load-state.js';
import type { LoadStates } from '../../paging/types.js';
import type { Key } from '../../util/keys.js';
import { clamp, wrap, type Range } from '../../util/range.js';
import { firstPassing } from '../../util/search.js';
import type { Entry, EntryStatus, ReaderWindow, RowSection, RowSource, Section } from './entries.js';
import type { ItemList } from './item-list.js';

const HEADER = Symbol('header');
const FOOTER = Symbol('footer');

/**
 * Everything that a list shows, in order: rows, a header, items and a footer. The header and the footer are status
 * entries; the header is present while earlier items remain to be loaded.
 */
export class ListContent implements Section {
  rows: RowSection | undefined;
  rowSource: RowSource | undefined;
  items: ItemList | undefined;
  /** Asked when a source has given nothing, but the list has declared rows. */
  allowsEmptyUnderRows: (() => boolean) | undefined;
  /** The number of entries. Like `order`, it changes only when `update` is called. */
  length = 0;
  /** The length without the footer. */
  dataLength = 0;
  order = {};
  /** Whether the last entry is followed by the first again, as in a looping carousel. */
  isCircular = false;
  /** In a loop, how many items have been rotated from the front to the back. */
  #rotation = 0;
  #rowCount = 0;
  #header: Entry | undefined;
  #footer: Entry | undefined;
  #orderParts: unknown[] = [];
  #edits = 0;
  #wide: number[] | undefined;
  #sticky: number[] = [];
  /** The indices that no section reaches past: where unloaded items may be sticky, and where a loop begins again. */
  #gaps: number[] = [];

  get loadStates(): LoadStates {
    return (this.rowSource ?? this.items)?.loadStates ?? NO_SOURCE;
  }

  /** Whether the list has entries or is known to be empty. False while it still waits for its first data. */
  get isKnown(): boolean {
    return this.dataLength > 0 || this.#footer?.status === 'empty';
  }

  /** Whether the first entry is the header, which means that more items will be inserted before the current ones. */
  get startsWithHeader(): boolean {
    return this.#header !== undefined && this.#rowCount === 0;
  }

  /** The index to show first. It lies past the header and placeholders if loading began in the middle of the data. */
  get initialIndex(): number {
    return this.#rowCount > 0 ? 0 : this.#itemOffset + (this.items?.firstLoaded ?? 0);
  }

  get #itemOffset(): number {
    return this.#rowCount + (this.#header ? 1 : 0);
  }

  /** Whether the first page is still loading, so that the list has at most its declared rows. */
  get awaitsFirstPage(): boolean {
    return (
      this.loadStates.refresh.status === 'loading' && this.dataLength === (this.rows?.declaredCount ?? 0)
    );
  }

  /** Whether the list has no row and no loaded item. It may still have a status entry and placeholders. */
  get hasNoData(): boolean {
    return this.#rowCount === 0 && !this.items?.isAnyLoaded;
  }

  /** Whether scrolling can start a load. False for a plain array, which need not know which entries are near. */
  get canLoad(): boolean {
    return this.#rowCount > 0 || this.rowSource !== undefined || this.items?.pager !== undefined;
  }

  /** Whether the list consists only of items, and all of them are loaded. */
  get isComplete(): boolean {
    return this.length === this.items?.length && this.#itemOffset === 0 && this.items.isAllLoaded;
  }

  /** Whether more entries may come after the last. A footer that shows the empty view promises none. */
  get hasMoreAfter(): boolean {
    return this.#footer !== undefined && this.#footer.status !== 'empty';
  }

  /** Whether more entries may come at either end. */
  get isOpenEnded(): boolean {
    return this.#header !== undefined || this.hasMoreAfter;
  }

  /** The index of the first item ever loaded. It is negative once that item's page has been dropped. */
  get origin(): number {
    return this.#itemOffset + (this.items?.origin ?? 0);
  }

  get stickyCount(): number {
    return this.#sticky.length;
  }

  /** The indices of the entries that span more than one lane. */
  get wide(): readonly number[] {
    return (this.#wide ??= [
      ...(this.rows?.marks.spans.keys() ?? []),
      ...(this.#header ? [this.#rowCount] : []),
      ...this.#toIndices(this.items?.marks.spans.keys()),
      ...(this.#footer ? [this.dataLength] : []),
    ]);
  }

  /** Takes in changes to the rows and items. Returns true if they were edited, as opposed to only paged in or out. */
  update(): boolean {
    const itemCount = this.items?.length ?? 0;
    this.#rowCount = this.rows?.length ?? 0;
    this.#header = this.#describeHeader();
    this.dataLength = this.#itemOffset + itemCount;
    this.#footer = this.#describeFooter();
    this.length = this.dataLength + (this.#footer ? 1 : 0);
    this.#rotation = this.#rotation > 0 && this.isComplete && itemCount > 0 ? this.#rotation % itemCount : 0;
    const rotationToken = this.#rotation > 0 && `${this.#rotation} of ${itemCount}`;
    const parts = [this.rows?.order, this.items?.order, itemCount > 0 && this.#itemOffset, rotationToken];
    if (parts.some((part, i) => part !== this.#orderParts[i])) this.order = {};
    this.#orderParts = parts;
    this.#wide = undefined;
    this.#sticky = [...(this.rows?.marks.sticky ?? []), ...this.#toIndices(this.items?.marks.sticky)];
    this.#gaps = this.#toIndices(
      this.#rotation > 0 ? [-(this.items?.origin ?? 0)] : this.items?.contents.gaps,
    );
    if (this.#rotation > 0) this.#sticky.sort((a, b) => a - b);
    const before = this.#edits;
    this.#edits = (this.rows?.edits ?? 0) + (this.items?.edits ?? 0);
    return this.#edits !== before;
  }

  /** Moves `steps` items from the front to the back, or the reverse if negative. The list must be `isComplete`. */
  rotateBy(steps: number): void {
    this.#rotation = wrap(this.#rotation + steps, this.length || 1);
    this.update();
  }

  /** Whether the entry is a status entry: the list's own spinner, error or empty state. */
  isStatus(index: number): boolean {
    return index >= this.dataLength || this.isHeader(index);
  }

  isHeader(index: number): boolean {
    return this.#header !== undefined && index === this.#rowCount;
  }

  /**
   * Converts an entry's index to the index that the public API uses, which ignores the header and a loop's rotation.
   */
  toPublic(index: number): number {
    if (this.#rotation > 0) return this.#itemAt(index);
    return this.#header && index > this.#rowCount ? index - 1 : index;
  }

  fromPublic(index: number): number {
    if (this.#rotation > 0) return this.#indexOfItem(clamp(index, 0, this.length - 1));
    return this.#header && index >= this.#rowCount ? index + 1 : index;
  }

  /** -1 where no row or loaded item has that key. */
  indexOfKey(key: Key): number {
    const item = this.items?.indexOfKey(key) ?? -1;
    return this.rows?.find(key)?.index ?? (item < 0 ? -1 : this.#indexOfItem(item));
  }

  spanAt(index: number): number {
    if (index < this.#rowCount) return this.rows?.marks.spans.get(index) ?? 1;
    if (index < this.#itemOffset || index >= this.dataLength) return Infinity;
    return this.items?.marks.spans.get(index - this.#itemOffset - this.items.origin) ?? 1;
  }

  /** The range from the last sticky entry at or before `index` up to the next one or a gap. Absent if there is none. */
  sectionAt(index: number): Range | undefined {
    const sticky = this.#sticky;
    const next = firstPassing(sticky.length, (n) => (sticky[n] as number) > index);
    const first = sticky[next - 1];
    if (first === undefined) return undefined;
    const end = Math.min(sticky[next] ?? this.dataLength, this.#gaps.find((gap) => gap > first) ?? Infinity);
    // The footer comes after the last section, whose entry stays pinned over it.
    return index < end || end === this.dataLength ? { first, last: end - 1 } : undefined;
  }

  identityAt(index: number): unknown {
    if (index < this.#rowCount) return this.rows?.identityAt(index);
    if (index < this.#itemOffset) return HEADER;
    return index < this.dataLength ? this.items?.identityAt(this.#itemAt(index)) : FOOTER;
  }

  indexOf(identity: unknown): number {
    if (identity === HEADER) return this.#header ? this.#rowCount : -1;
    if (identity === FOOTER) return this.#footer ? this.dataLength : -1;
    const item = this.items?.indexOf(identity) ?? -1;
    return item < 0 ? (this.rows?.indexOf(identity) ?? -1) : this.#indexOfItem(item);
  }

  entryAt(index: number): Entry {
    if (index < this.#rowCount) return this.rows?.entryAt(index) as Entry;
    if (index < this.#itemOffset) return this.#header as Entry;
    return (index < this.dataLength ? this.items?.entryAt(this.#itemAt(index)) : this.#footer) as Entry;
  }

  /** Whether any of these entries has yet to show its data or its failure. */
  isWaitingIn({ first, last }: Range): boolean {
    for (let index = first; index <= last; index++) {
      const { status, key } = this.entryAt(index);
      if (!(status === 'ready' || status === 'empty' || (status === 'error' && key !== undefined)))
        return true;
    }
    return false;
  }

  /** Loads the pages that the reader is nearing. */
  loadNear(window: ReaderWindow): void {
    this.rowSource?.loadNear?.(window, this.rows?.declaredCount ?? 0);
    this.items?.watch(window, this.#itemOffset);
  }

  /** Retries the page loads that failed. */
  retry(): void {
    (this.rowSource ?? this.items)?.pager?.retry();
  }

  #itemAt(index: number): number {
    return this.#rotation > 0 ? wrap(index + this.#rotation, this.length) : index - this.#itemOffset;
  }

  #indexOfItem(item: number): number {
    return this.#rotation > 0 ? wrap(item - this.#rotation, this.length) : item + this.#itemOffset;
  }

  #toIndices(positions: Iterable<number> = []): number[] {
    const origin = this.items?.origin ?? 0;
    return Array.from(positions, (position) => this.#indexOfItem(origin + position));
  }

  /** Placeholders show their own loading and errors, so an end that has them needs no header or footer. */
  #describeHeader(): Entry | undefined {
    const { items } = this;
    if (!items?.hasHeader) return undefined;
    const { error } = items.loadStates.prepend;
    return statusEntry(HEADER, error ? 'error' : 'loading', error);
  }

  #describeFooter(): Entry | undefined {
    const { items, loadStates } = this;
    const { refresh, prepend, append } = loadStates;
    const count = this.dataLength - (this.rows?.declaredCount ?? 0);
    if (loadStates === NO_SOURCE || (items && items.length > 0 && !items.isLoaded(items.length - 1)))
      return undefined;
    // In a feed of several sources, `append.error` may belong to a source whose error is shown elsewhere in the list.
    const pageError = items?.pager ? items.pager.faultAt(items.length) : append.error;
    const error = count > 0 ? pageError : (refresh.error ?? pageError ?? prepend.error);
    const hasEnded = append.endReached && (count > 0 || (prepend.endReached && refresh.status === 'loaded'));
    if (hasEnded && !error) {
      const isEmpty = count === 0 && (this.dataLength === 0 || this.allowsEmptyUnderRows?.());
      return isEmpty ? statusEntry(FOOTER, 'empty') : undefined;
    }
    // Only one spinner shows at a time. A waiting row already shows it, below the last row that has appeared.
    if (this.rows?.isWaiting) return statusEntry(FOOTER, 'blank');
    return statusEntry(FOOTER, error ? 'error' : 'loading', error);
  }
}

function statusEntry(identity: symbol, status: EntryStatus, error?: Error): Entry {
  return { identity, key: undefined, status, data: error, version: 0 };
}
