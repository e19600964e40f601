import { isPagedList, type BaseList } from '../../paging/base-list.js';
import { NO_CONTENTS, pageAt } from '../../paging/contents.js';
import { COMPLETE, failed, NO_SOURCE } from '../../paging/load-state.js';
import type { LoadStates } from '../../paging/types.js';
import { isArray } from '../../util/guards.js';
import { readId, toKey, type Key, type KeyReader } from '../../util/keys.js';
import { limitError, MAX_ARRAY } from '../../util/limits.js';
import { describe, toError } from '../../util/messages.js';
import type {
  Entry,
  ItemWatch,
  LoadListener,
  ReaderWindow,
  Section,
  ShownContents,
  WatchPages,
} from './entries.js';
import { KeyIndex } from './key-index.js';
import { SpansAndSticky } from './spans-and-sticky.js';

export interface ItemListener {
  changed(): void;
  load: LoadListener;
  /** Reports a mistake in the items that the list can work around. */
  warn(message: string): void;
}

/** The functions that read an item's key, its span and whether it is sticky. */
export interface ItemReaders {
  readonly key?: KeyReader | undefined;
  readonly span?: KeyReader | undefined;
  readonly sticky?: KeyReader | undefined;
}

/** The items of a list, from an array or a paged list, each with an identity. */
export class ItemList implements Section {
  /** The listener of whatever shows these items now. It is replaced, because the items outlive the element. */
  listener: ItemListener;
  pager: BaseList<unknown> | undefined;
  order = {};
  /** The wide and sticky items, by position rather than by index. */
  marks = new SpansAndSticky();
  /** Counts changes to the items, except for pages that were loaded or dropped as the reader scrolled. */
  edits = 0;
  /** As last indexed. An array is one page. */
  contents: ShownContents = NO_CONTENTS;
  /** The load states while there is no paged list. */
  arrayStates = NO_SOURCE;
  #watch: ItemWatch | undefined;

  #pagesIndexed = 0;
  /** `key` is absent when the pages of a paged list supply their own keys. */
  #readers: ItemReaders = {};
  #indexedBy: KeyReader | undefined;
  #indexedStates: LoadStates | undefined;
  #keys = this.#newKeys();
  #hasWarned = false;
  /** The array that the last one replaced. The next draw drops it. */
  formerItems: readonly unknown[] | undefined;

  constructor(listener: ItemListener) {
    this.listener = listener;
  }

  get length(): number {
    return this.contents.length;
  }

  /** The index of position 0. */
  get origin(): number {
    return this.contents.origin;
  }

  /** The index of the item that was loaded first, where a reader begins. */
  get firstLoaded(): number {
    return Math.max(0, this.contents.origin);
  }

  get isAnyLoaded(): boolean {
    return this.contents.pages.some(({ items }) => items.length > 0);
  }

  get isAllLoaded(): boolean {
    return this.contents.pages.reduce((sum, { items }) => sum + items.length, 0) === this.length;
  }

  get endsInPlaceholder(): boolean {
    const { pages, origin, length } = this.contents;
    return length > 0 && !pageAt(pages, length - 1 - origin);
  }

  get hasHeader(): boolean | undefined {
    return this.#watch?.hasHeader;
  }

  get loadStates(): LoadStates {
    return this.pager?.loadStates ?? this.arrayStates;
  }

  /** Shows an array, a paged list with its `watch` or, for `null` and `undefined`, nothing. Anything else is an error. */
  setSource(source: unknown, readers: ItemReaders, watch?: WatchPages): void {
    const keyOf = readers.key;
    const fault = faultOf(source);
    if (fault) return this.#refuse(fault);
    if (isArray(source) && !this.pager) this.formerItems = this.contents.pages[0]?.items;
    if (source !== this.pager) {
      this.#watch?.close();
      this.pager = isPagedList(source) ? source : undefined;
      this.#watch = watch?.(
        (isEdit) => this.#pagerChanged(isEdit),
        (type, state) => this.listener.load(type, state),
      );
    }
    if (keyOf) this.pager?.adoptKey(keyOf);
    this.arrayStates = isArray(source) ? COMPLETE : NO_SOURCE;
    this.#readers = { ...readers, key: keyOf ?? (this.pager ? undefined : readId) };
    this.edits++;
    // The array is copied, so that a view is never given `undefined` after the author changes the array in place.
    const items: unknown[] = isArray(source) ? source.slice() : [];
    this.#index(
      this.#readPages() ?? {
        pages: [{ at: 0, items, keys: [] }],
        origin: 0,
        length: items.length,
        revision: {},
      },
      true,
    );
  }

  get formerKeys(): unknown[] {
    return (this.formerItems ?? []).map((item, index) =>
      toKey(this.#read('itemKey', this.#readers.key, item, index)),
    );
  }

  identityAt(index: number): unknown {
    return this.#keys.identityAt(index - this.contents.origin);
  }

  indexOf(identity: unknown): number {
    return this.#toIndex(this.#keys.positionOf(identity));
  }

  indexOfKey(key: Key): number {
    return this.#toIndex(this.#keys.positionOfKey(key, this.contents.origin));
  }

  entryAt(index: number): Entry {
    const position = index - this.contents.origin;
    const page = pageAt(this.contents.pages, position);
    const identity = this.#keys.identityAt(position);
    const key = this.#keys.keyAt(position) ?? index;
    if (page) return { identity, key, status: 'ready', data: page.items[position - page.at], version: 0 };
    return {
      identity,
      key,
      status: 'placeholder',
      data: undefined,
      version: 0,
      ...this.#watch?.placeholderAt(index),
    };
  }

  /** Loads what the reader is nearing. `offset` is the number of entries before the first item. */
  watch(window: ReaderWindow, offset: number): void {
    if (this.#watch?.loadNear(window, offset)) this.listener.changed();
  }

  /** Stops loading. A later call of `watch` resumes it. */
  close(): void {
    this.#watch?.close();
  }

  /**
   * Called when the list's element is recycled for another row. Loaded pages are kept. An array is dropped, because the
   * row's view will set it again.
   */
  leave(): void {
    if (this.#watch) this.#watch.finish();
    else this.setSource(undefined, {});
  }

  #toIndex(position: number | undefined): number {
    const index = (position ?? NaN) + this.contents.origin;
    return index >= 0 && index < this.length ? index : -1;
  }

  #refuse(error: Error): void {
    if (this.length === 0 && !this.pager) this.arrayStates = { ...COMPLETE, refresh: failed(error) };
    this.listener.load('refresh', failed(error));
  }

  #readPages(): ShownContents | undefined {
    return this.#watch?.read(this.#readers.sticky && this.marks.sticky);
  }

  #pagerChanged(isEdit: boolean): void {
    const contents = this.#readPages();
    // A watch also reports as it opens, which it does for each row that scrolls in. That needs no second draw.
    if (!contents || (contents === this.contents && this.loadStates === this.#indexedStates)) return;
    if (isEdit) this.edits++;
    this.#index(contents, false);
    this.listener.changed();
  }

  /** Indexes the keys, spans and sticky flags of new contents. When pages were only appended, only those are read. */
  #index(contents: ShownContents, isAfresh: boolean): void {
    const old = this.contents;
    const { key, span, sticky } = this.#readers;
    this.contents = contents;
    this.#indexedStates = this.loadStates;
    if (isAfresh || contents.revision !== old.revision) {
      if (this.pager || old.pages.length !== 1) this.#keys = this.#newKeys();
      this.marks = new SpansAndSticky();
      this.#pagesIndexed = 0;
    }
    if (this.#pagesIndexed === 0 || contents.origin !== old.origin || contents.length < old.length)
      this.order = {};
    const keys = this.#keys;
    const keyOf = (item: unknown, index: number): Key | undefined => toKey(key?.(item, index));
    for (const { at, items, keys: own } of contents.pages.slice(this.#pagesIndexed)) {
      const start = contents.origin + at;
      const keyAt = (i: number): Key | undefined =>
        key ? this.#read('itemKey', keyOf, items[i], start + i) : own[i];
      if (!this.pager)
        keys.replace(
          items,
          keyAt,
          key === this.#indexedBy && key?.length === 1 ? old.pages[0]?.items : undefined,
        );
      else for (let i = 0; i < items.length; i++) keys.add(at + i, keyAt(i));
      for (let i = 0; i < ((span ?? sticky) ? items.length : 0); i++) {
        const isMarked = this.marks.add(
          at + i,
          this.#read('itemSpan', span, items[i], start + i),
          this.#read('itemSticky', sticky, items[i], start + i),
        );
        // A wide item that replaces a placeholder moves all later items, so the layout has to start afresh.
        if (isMarked && start + i < old.length) this.order = {};
      }
    }
    this.#pagesIndexed = contents.pages.length;
    this.#indexedBy = key;
  }

  #newKeys(): KeyIndex {
    return new KeyIndex((key) =>
      this.#warnOnce(
        `the key ${describe(key)} is a duplicate. All the items are shown, but give each ` +
          'an id of its own, or set itemKey or key-path.',
      ),
    );
  }

  #read<R>(
    name: string,
    reader: ((item: unknown, index: number) => R) | undefined,
    item: unknown,
    index: number,
  ): R | undefined {
    try {
      return reader?.(item, index);
    } catch (error) {
      this.#warnOnce(
        `${name} threw for item ${index} (${toError(error).message}), so it is passed over there.`,
      );
      return undefined;
    }
  }

  #warnOnce(message: string): void {
    if (!this.#hasWarned) this.listener.warn(message);
    this.#hasWarned = true;
  }
}

function faultOf(source: unknown): Error | undefined {
  if (isArray(source)) return limitError('items is too long', source.length, MAX_ARRAY, 'Use tiled().');
  if (source == null || isPagedList(source)) return undefined;
  return new TypeError(
    `items is ${describe(source)}, which is not a list. Set it to an array or a paged list.`,
  );
}
