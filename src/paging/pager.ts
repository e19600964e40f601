import { isObject } from '../core/guards.js';
import { readId, type Key, type KeyReader } from '../core/keys.js';
import { logFailure, toError } from '../core/messages.js';
import { Generation } from './generation.js';
import { ABOUT_TO_LOAD, ENDED, failed, IDLE, LOADED, LOADING } from './load-state.js';
import type { LoadStates, PagedList, PageSource } from './types.js';

/** Registered, so that a list made by a second copy of Jubako on the page is recognised too. */
const BRAND = Symbol.for('jubako.pager');

export function isPager(value: unknown): value is Pager<unknown> {
  return isObject(value) && BRAND in value;
}

export interface PagerOptions<T> {
  itemKey?: KeyReader<T> | undefined;
  /** Hears of each item that was left out because an earlier page had its key. */
  onRepeat?: (key: Key) => void;
}

/** The one paging mechanism, behind `paged`, `src` and assemblers. It has one request in flight at most. */
export class Pager<T, K = unknown> implements PagedList<T> {
  readonly [BRAND] = true;
  /** The key of the list element that shows the items, used where the source names none. */
  fallbackKey: KeyReader<T> = readId;
  /** False until something has asked for the first page. */
  started = false;

  readonly #source: PageSource<T, K>;
  readonly #options: PagerOptions<T>;
  readonly #listeners = new Set<{ listener: () => void }>();
  #shown = new Generation<T, K>();
  /** Takes the place of `#shown` once it reaches the reader. */
  #incoming: Generation<T, K> | undefined = new Generation();
  #states = ABOUT_TO_LOAD;
  #request: AbortController | undefined;
  #wanted = -1;
  #reader = 0;

  constructor(source: PageSource<T, K>, options: PagerOptions<T> = {}) {
    this.#source = source;
    this.#options = options;
  }

  get length(): number {
    return this.#shown.items.length;
  }

  get loadStates(): LoadStates {
    return this.#states;
  }

  get keyOf(): KeyReader<T> {
    return this.#options.itemKey ?? this.fallbackKey;
  }

  /** The same value for as long as items are only appended. */
  get generation(): object {
    return this.#shown;
  }

  /** The number of the page that is loading, or is next to, from 0. */
  get nextPage(): number {
    return (this.#incoming ?? this.#shown).pages;
  }

  peek(index: number): T | undefined {
    return this.#shown.items[index];
  }

  get(index: number): T | undefined {
    this.reach(index, index);
    return this.peek(index);
  }

  snapshot(): T[] {
    return this.slice(0);
  }

  slice(start: number): T[] {
    return this.#shown.items.slice(start);
  }

  /** Loads until there is an item after `wanted`. A refresh has to get as far as `reader` before it shows. */
  reach(wanted: number, reader: number): void {
    this.#wanted = wanted;
    this.#reader = reader;
    this.#advance();
  }

  subscribe(listener: () => void): () => void {
    const subscription = { listener };
    this.#listeners.add(subscription);
    this.#advance();
    return () => {
      if (this.#listeners.delete(subscription) && this.#listeners.size === 0) this.#abort();
    };
  }

  retry(): void {
    if (this.#states.refresh.status === 'error') this.#beginRefresh(this.#incoming ?? new Generation());
    else if (this.#states.append.status === 'error') void this.#load(this.#shown);
  }

  refresh(): void {
    this.#beginRefresh(new Generation());
  }

  invalidate(): void {
    if (!this.started) return;
    if (this.#listeners.size > 0) return this.refresh();
    this.#abort();
    this.#incoming = new Generation();
    this.#states = { ...this.#states, refresh: LOADING };
  }

  #beginRefresh(generation: Generation<T, K>): void {
    this.#abort();
    this.#incoming = generation;
    void this.#load(generation);
  }

  #abort(): void {
    const request = this.#request;
    this.#request = undefined;
    this.#wanted = -1;
    if (this.#states.append.status === 'loading') this.#states = { ...this.#states, append: IDLE };
    request?.abort();
  }

  #advance(): void {
    if (this.#request) return;
    const { refresh, append } = this.#states;
    if (this.#incoming && refresh.status === 'loading') void this.#load(this.#incoming);
    else if (this.#shown.pages === 0 || this.#shown.ended || append.status === 'error') return;
    else if (this.length === 0 || this.#wanted >= this.length - 1) void this.#load(this.#shown);
  }

  async #load(generation: Generation<T, K>): Promise<void> {
    const request = (this.#request = new AbortController());
    const type = generation === this.#shown ? 'append' : 'refresh';
    this.started = true;
    this.#publish({ [type]: LOADING });
    let changes: Partial<LoadStates>;
    try {
      request.signal.throwIfAborted();
      const page = await this.#source.load({ key: generation.nextKey, signal: request.signal });
      request.signal.throwIfAborted();
      const fault = generation.add(page, this.keyOf, this.#options.onRepeat);
      if (type === 'refresh') changes = this.#showIfCaughtUp(generation, fault);
      else changes = { append: fault ? failed(fault) : generation.ended ? ENDED : LOADED };
    } catch (error) {
      if (request.signal.aborted) return;
      changes = { [type]: failed(toError(error)) };
    }
    this.#request = undefined;
    this.#publish(changes);
    // A listener may have been the last to leave, and then nobody wants the next page.
    if (this.#listeners.size > 0 || this.#wanted >= 0 || this.#incoming) this.#advance();
  }

  #showIfCaughtUp(generation: Generation<T, K>, fault: Error | undefined): Partial<LoadStates> {
    const { ended, items } = generation;
    const behindReader = this.length > 0 && items.length <= Math.min(this.#reader, this.length - 1);
    if (behindReader && !ended) return fault ? { refresh: failed(fault) } : {};
    this.#shown = generation;
    this.#incoming = undefined;
    return {
      refresh: ended ? ENDED : LOADED,
      append: fault ? failed(fault) : { ...IDLE, endReached: ended },
    };
  }

  #publish(changes: Partial<LoadStates>): void {
    this.#states = { ...this.#states, ...changes };
    for (const { listener } of [...this.#listeners]) {
      try {
        listener();
      } catch (error) {
        logFailure('a listener of a paged list threw', error);
      }
    }
  }
}
