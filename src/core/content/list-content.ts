import { NO_SOURCE } from '../../paging/load-state.js';
import type { LoadStates } from '../../paging/types.js';
import type { Key } from '../../util/keys.js';
import { clamp, type Range } from '../../util/range.js';
import type {
  Entry,
  EntryStatus,
  ReaderWindow,
  Rotation,
  RowSection,
  RowSource,
  Section,
  Sections,
} from './entries.js';
import type { ItemList } from './item-list.js';

const HEADER = Symbol('header');
/** The identities of the footer, which is several entries where skeletons stand for the items to come. */
const FOOTERS: unknown[] = Array.from({ length: 24 }, () => Symbol());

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
  /** How many skeletons replace the footer's spinner. A behaviour sets it before each draw. */
  skeletons = 0;
  /** Absent while the entries are in their own order. */
  rotation: Rotation | undefined;
  /** Absent in a list that can have no sticky entry. */
  sections: Sections | undefined;
  #rowCount = 0;
  #header: Entry | undefined;
  #footer: Entry | undefined;
  #orderParts: unknown[] = [];
  #edits = 0;
  #wide: number[] | undefined;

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

  /** The indices of the entries that span more than one lane. */
  get wide(): readonly number[] {
    return (this.#wide ??= [
      ...(this.rows?.marks.spans.keys() ?? []),
      ...(this.#header ? [this.#rowCount] : []),
      ...this.toIndices(this.items?.marks.spans.keys()),
      ...(this.#footer && this.#footer.status !== 'placeholder' ? [this.dataLength] : []),
    ]);
  }

  /** Takes in changes to the rows and items. Returns true if they were edited, as opposed to only paged in or out. */
  update(): boolean {
    const itemCount = this.items?.length ?? 0;
    this.#rowCount = this.rows?.length ?? 0;
    this.#header = this.#describeHeader();
    this.dataLength = this.#itemOffset + itemCount;
    this.#footer = this.#describeFooter();
    const footers = this.#footer?.status === 'placeholder' ? Math.min(this.skeletons, FOOTERS.length) : 1;
    this.length = this.dataLength + (this.#footer ? footers : 0);
    this.rotation = this.rotation?.revised();
    const parts = [this.rows?.order, this.items?.order, itemCount > 0 && this.#itemOffset, this.rotation];
    if (parts.some((part, i) => part !== this.#orderParts[i])) this.order = {};
    this.#orderParts = parts;
    this.#wide = undefined;
    this.sections?.update();
    const before = this.#edits;
    this.#edits = (this.rows?.edits ?? 0) + (this.items?.edits ?? 0);
    return this.#edits !== before;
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
    if (this.rotation) return this.rotation.undo(index);
    return this.#header && index > this.#rowCount ? index - 1 : index;
  }

  fromPublic(index: number): number {
    if (this.rotation) return this.rotation.apply(clamp(index, 0, this.length - 1));
    return this.#header && index >= this.#rowCount ? index + 1 : index;
  }

  /** -1 where no row or loaded item has that key. */
  indexOfKey(key: Key): number {
    const item = this.items?.indexOfKey(key) ?? -1;
    return this.#rotated(this.rows?.find(key)?.index ?? (item < 0 ? -1 : item + this.#itemOffset));
  }

  spanAt(index: number): number {
    if (index < this.#rowCount) return this.rows?.marks.spans.get(index) ?? 1;
    if (this.isStatus(index)) return this.entryAt(index).status === 'placeholder' ? 1 : Infinity;
    return this.items?.marks.spans.get(index - this.#itemOffset - this.items.origin) ?? 1;
  }

  identityAt(shownAt: number): unknown {
    const index = this.rotation?.undo(shownAt) ?? shownAt;
    if (index < this.#rowCount) return this.rows?.identityAt(index);
    if (index < this.#itemOffset) return HEADER;
    return index < this.dataLength
      ? this.items?.identityAt(index - this.#itemOffset)
      : FOOTERS[index - this.dataLength];
  }

  indexOf(identity: unknown): number {
    if (identity === HEADER) return this.#header ? this.#rowCount : -1;
    if (typeof identity === 'symbol') {
      const index = this.dataLength + FOOTERS.indexOf(identity);
      return index < this.length ? index : -1;
    }
    const item = this.items?.indexOf(identity) ?? -1;
    return this.#rotated(item < 0 ? (this.rows?.indexOf(identity) ?? -1) : item + this.#itemOffset);
  }

  entryAt(shownAt: number): Entry {
    const index = this.rotation?.undo(shownAt) ?? shownAt;
    if (index < this.#rowCount) return this.rows?.entryAt(index) as Entry;
    if (index < this.#itemOffset) return this.#header as Entry;
    if (index < this.dataLength) return this.items?.entryAt(index - this.#itemOffset) as Entry;
    return { ...this.#footer, identity: this.identityAt(index) } as Entry;
  }

  /** Whether any of these entries has yet to show its data or, unless `needsData`, its failure. */
  isWaitingIn({ first, last }: Range, needsData?: boolean): boolean {
    for (let index = first; index <= last; index++) {
      const { status, key } = this.entryAt(index);
      if (!(
        status === 'ready' ||
        status === 'empty' ||
        (status === 'error' && key !== undefined && !needsData)
      ))
        return true;
    }
    return false;
  }

  /** Loads the pages that the reader is nearing. */
  loadNear(window: ReaderWindow): void {
    // A loop goes round only with all its items, so they all count as visible, and a refresh loads them all. Its first
    // item counts as cut off, because a reader who is at the very start would be sent to the start of the new pages.
    if (this.isCircular) window = { ...window, visible: { first: 0, last: this.length - 1 }, firstWhole: 1 };
    this.rowSource?.loadNear?.(window, this.rows?.declaredCount ?? 0);
    this.items?.watch(window, this.#itemOffset);
  }

  /** Retries the page loads that failed. */
  retry(): void {
    (this.rowSource ?? this.items)?.pager?.retry();
  }

  /** The indices of the entries for the items at these positions. */
  toIndices(positions: Iterable<number> = []): number[] {
    return Array.from(positions, (position) => this.#rotated(this.origin + position));
  }

  #rotated(index: number): number {
    return index >= 0 && this.rotation ? this.rotation.apply(index) : index;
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
    if (loadStates === NO_SOURCE || items?.endsInPlaceholder) return undefined;
    // In a feed of several sources, `append.error` may belong to a source whose error is shown elsewhere in the list.
    const pageError = items?.pager ? items.pager.faultAt(items.length) : append.error;
    const error = count > 0 ? pageError : (refresh.error ?? pageError ?? prepend.error);
    const hasEnded = append.endReached && (count > 0 || (prepend.endReached && refresh.status === 'loaded'));
    if (hasEnded && !error) {
      const isEmpty = count === 0 && (this.dataLength === 0 || this.allowsEmptyUnderRows?.());
      return isEmpty ? statusEntry(FOOTERS[0], 'empty') : undefined;
    }
    // Only one spinner shows at a time. A waiting row already shows it, below the last row that has appeared.
    if (this.rows?.isWaiting) return statusEntry(FOOTERS[0], 'blank');
    return statusEntry(FOOTERS[0], error ? 'error' : this.skeletons > 0 ? 'placeholder' : 'loading', error);
  }
}

function statusEntry(identity: unknown, status: EntryStatus, error?: Error): Entry {
  return { identity, key: undefined, status, data: error, version: 0 };
}
