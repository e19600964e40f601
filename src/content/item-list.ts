import { readId, toKey, type Key, type KeyReader } from '../core/keys.js';
import { describe, toError } from '../core/messages.js';
import { COMPLETE, failed, NO_SOURCE } from '../paging/load-state.js';
import { isPager, type Pager } from '../paging/pager.js';
import type { LoadStates } from '../paging/types.js';
import { readerIndex, type Entry, type LoadListener, type ReaderWindow, type Section } from './entries.js';
import { KeyIndex } from './key-index.js';
import { PagerWatch } from './pager-watch.js';

export interface ItemListener {
  changed(): void;
  load: LoadListener;
  /** Hears of a mistake in the items that the list can work around. */
  warn(message: string): void;
}

/** The items of a list, from an array or a pager, each with an identity. */
export class ItemList implements Section {
  /** Whoever shows the list now. The list outlives them. */
  listener: ItemListener;
  pager: Pager<unknown> | undefined;
  #watch: PagerWatch | undefined;
  #array: readonly unknown[] = [];
  #states = NO_SOURCE;
  #keyOf: KeyReader = readId;
  #keys = new KeyIndex();
  #generation: object | undefined;
  #hasWarned = false;

  constructor(listener: ItemListener) {
    this.listener = listener;
  }

  get length(): number {
    return this.#keys.length;
  }

  get order(): unknown {
    return this.#keys;
  }

  get loadStates(): LoadStates {
    return this.pager?.loadStates ?? this.#states;
  }

  /** Shows an array, a pager or, for `null` and `undefined`, nothing. Anything else is an error. */
  setSource(source: unknown, keyOf: KeyReader): void {
    if (source != null && !Array.isArray(source) && !isPager(source)) return this.#refuse(source);
    if (source !== this.pager) {
      this.#watch?.close();
      this.pager = isPager(source) ? source : undefined;
      this.#watch =
        this.pager &&
        new PagerWatch(
          this.pager,
          () => this.#pagerChanged(),
          (type, state) => this.listener.load(type, state),
        );
    }
    if (this.pager) this.pager.fallbackKey = keyOf;
    // A copy, so that an array changed in place cannot hand a view `undefined`.
    this.#array = Array.isArray(source) ? source.slice() : [];
    this.#states = Array.isArray(source) ? COMPLETE : NO_SOURCE;
    this.#keyOf = this.pager?.keyOf ?? keyOf;
    this.#generation = undefined;
    this.#keys = new KeyIndex();
    this.#indexNewItems();
  }

  identityAt(index: number): unknown {
    return this.#keys.identityAt(index);
  }

  indexOf(identity: unknown): number {
    return this.#keys.indexOf(identity);
  }

  indexOfKey(key: Key): number {
    return this.#keys.indexOfKey(key);
  }

  entryAt(index: number): Entry {
    const keys = this.#keys;
    const data = this.#itemAt(index);
    return { identity: keys.identityAt(index), key: keys.keyAt(index), status: 'ready', data, version: 0 };
  }

  /** Loads what the reader is nearing. `offset` is the number of entries before the first item. */
  watch(window: ReaderWindow, offset: number): void {
    if (!this.pager || window.near.last < offset - 1) return;
    this.#watch?.open();
    this.pager.reach(window.near.last - offset, readerIndex(window, offset));
  }

  /** Stops loading for good, or until the next `watch`. */
  close(): void {
    this.#watch?.close();
  }

  /** The element has gone on to another row. Pages are kept; an array will be handed over again. */
  leave(): void {
    if (this.#watch) this.#watch.finish();
    else this.setSource(undefined, readId);
  }

  #refuse(source: unknown): void {
    const error = new TypeError(
      `items is ${describe(source)}, which is not a list. Set it to an array or a paged list.`,
    );
    if (this.length === 0 && !this.pager) this.#states = { ...COMPLETE, refresh: failed(error) };
    this.listener.load('refresh', failed(error));
  }

  #itemAt(index: number): unknown {
    return this.pager ? this.pager.peek(index) : this.#array[index];
  }

  #pagerChanged(): void {
    this.#indexNewItems();
    this.listener.changed();
  }

  #indexNewItems(): void {
    if (this.#generation !== this.pager?.generation) this.#keys = new KeyIndex();
    this.#generation = this.pager?.generation;
    const keys = this.#keys;
    const count = (this.pager ?? this.#array).length;
    for (let index = keys.length; index < count; index++) keys.push(this.#keyAt(index));
    if (keys.duplicate !== undefined) {
      this.#warnOnce(
        `the key ${describe(keys.duplicate)} is a duplicate. All the items are shown, but give each ` +
          'an id of its own, or set itemKey or key-path.',
      );
    }
  }

  #keyAt(index: number): Key | undefined {
    try {
      return toKey(this.#keyOf(this.#itemAt(index), index));
    } catch (error) {
      this.#warnOnce(
        `itemKey threw for item ${index} (${toError(error).message}), so its position is its key.`,
      );
      return undefined;
    }
  }

  #warnOnce(message: string): void {
    if (!this.#hasWarned) this.listener.warn(message);
    this.#hasWarned = true;
  }
}
