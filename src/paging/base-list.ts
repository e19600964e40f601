import { isObject } from '../util/guards.js';
import type { Key, KeyReader } from '../util/keys.js';
import { describe, logFailure } from '../util/messages.js';
import { whenOnline } from '../util/online.js';
import { mapDemand, pageAt, type Batch, type Contents, type LoadedPage, type Demand } from './contents.js';
import { insertionOf, removalOf, updateOf, type Edit, type Splice } from './edits.js';
import { SIDES } from './load-state.js';
import type { InsertPosition, ItemChange, LoadState, LoadStates, PagedList, Transform } from './types.js';

/** A global symbol, so that a list made by a second copy of Jubako in the same document is recognised too. */
const BRAND = Symbol.for('jubako.list');

export function isPagedList(value: unknown): value is BaseList<unknown> {
  return isObject(value) && BRAND in value;
}

let listCount = 0;

/** How many paged lists have been created. Comparing it with `serial` tells which were created during some call. */
export function listsMade(): number {
  return listCount;
}

/** Goes up with each inserted item, so that `insertions` tells whether that came before or after another event. */
export let insertionCount = 0;

/** One listener's subscription. Each has its own demands, so two readers never cancel each other's loads. */
export interface Subscription {
  /** Sets the ranges that this subscriber needs, as indices. They replace its earlier demands. */
  want(demands: readonly Demand[]): void;
  close(this: void): void;
}

const emptyPage = (): LoadedPage<never> => ({ at: 0, items: [], keys: [] });

interface Subscriber {
  readonly listener: () => void;
  demands: readonly Demand[];
}

/**
 * What all paged lists share: reading, listening, and knowing where their readers are.
 *
 * @keepNames Another version of Jubako in the same document may show this list.
 */
export abstract class BaseList<T> implements PagedList<T> {
  readonly serial = listCount++;
  /** False until something has asked for items. */
  started = false;
  /** For the key of each inserted item, `insertionCount` just after its insertion. */
  readonly insertions = new Map<Key | undefined, number>();
  readonly #subscribers = new Set<Subscriber>();
  /** The demand made by the last call to `get`. */
  #ownDemands: readonly Demand[] = [];
  /** The edits that came before any page, or during a refresh, whose answer cannot know of them. */
  readonly #earlyEdits: Edit<T>[] = [];
  /**
   * The pages of the list's very last and very first item, in the order of `SIDES`, as last seen. Their items can be
   * edited even after they have been dropped.
   */
  #endPages: (LoadedPage<T> | undefined)[] = [];
  /**
   * In the same order, for each end that has been loaded once: a page that holds the items inserted there while that end
   * is not loaded. At the edge of the loaded pages they would end up in the middle of the list.
   */
  #waiting: (LoadedPage<T> | undefined)[] = [];
  #stopWaitingForNetwork: (() => void) | undefined;

  constructor() {
    // Vue wraps only untagged objects in its proxies, through which private fields cannot be reached. As fields with
    // computed names, these two would keep a bundler from dropping the class where only `isPagedList` is used.
    Object.assign(this, { [BRAND]: true, [Symbol.toStringTag]: 'PagedList' });
  }

  abstract get contents(): Contents<T>;
  abstract get loadStates(): LoadStates;
  abstract retry(): void;
  abstract refresh(): void;
  abstract invalidate(): void;
  /** Why the placeholder at `index` is not being filled, if a load has failed. */
  abstract faultAt(index: number): Error | undefined;
  /** Starts whatever loads the demands call for. */
  protected abstract advance(): void;
  /** Called when the last listener has unsubscribed, to stop the work in progress. */
  protected abstract suspend(): void;

  get length(): number {
    return this.contents.length;
  }

  /** The demands of all subscribers and of `get`, as positions, not indices. */
  protected get demands(): Demand[] {
    // This runs in every frame of a scroll, where `flatMap` is noticeably slower.
    return this.#ownDemands.concat(...[...this.#subscribers].map(({ demands }) => demands));
  }

  protected get hasListeners(): boolean {
    return this.#subscribers.size > 0;
  }

  /**
   * Passes in the `itemKey` of the element that shows the list. It is used if the source has no `itemKey` of its own.
   */
  abstract adoptKey(keyOf: KeyReader): void;

  /** Drops the loaded pages, unless the list has listeners or local edits. The next use loads as if for the first time. */
  abstract forget(): void;

  /** How many refreshes have replaced the pages. The first load replaces none. */
  abstract readonly refreshes: number;
  /** The key that an inserted item gets. */
  abstract keyOf(item: T): Key | undefined;
  /** The list that is offered this one's edits first. */
  editedSource?(): BaseList<unknown> | undefined;

  /** Replaces items of one of the pages. A list without this method takes no edits. */
  protected splice?(page: LoadedPage<T>, splice: Splice<T>): void;

  update(key: Key, change: ItemChange<T>): Promise<boolean> {
    return this.#tryEdit(() => updateOf(key, change));
  }

  remove(key: Key): Promise<boolean> {
    return this.#tryEdit(() => removalOf(key));
  }

  insert(items: readonly T[], where: InsertPosition = 'end'): Promise<boolean> {
    return this.#tryEdit(() => insertionOf(items, where));
  }

  /** Returns false if the edit has changed nothing. */
  edit(edit: Edit<T>): boolean {
    const { key, change, items = [], after } = edit;
    this.#noteEnds();
    const pages = this.contents.pages;
    const indexIn = (page: Batch<T>, wanted: Key | undefined): number =>
      page.items.findIndex((item, i) => page.keys[i] === wanted || this.keyOf(item) === wanted);
    const pageWith = (wanted: Key | undefined): LoadedPage<T> | undefined =>
      [...pages, ...this.#endPages, ...this.#waiting].find(
        (page) => page && wanted !== undefined && indexIn(page, wanted) >= 0,
      );
    const isAtEnd = !change && key === undefined;
    const page = isAtEnd
      ? (pages.find((page) => page === this.#endPages[after ? 0 : 1]) ??
        this.#waiting[after ? 0 : 1] ??
        pages.at(after ? -1 : 0))
      : pageWith(key);
    if (!this.splice || !(pages.length ? page : isAtEnd || this.insertions.has(key))) return false;
    for (const item of items) this.insertions.set(this.keyOf(item), ++insertionCount);
    if (!page) return this.#earlyEdits.push(edit) > 0;
    const index = isAtEnd ? (after ? page.items.length : 0) : indexIn(page, key) + (after ? 1 : 0);
    const added = change?.(page.items[index] as T) ?? items.filter((item) => !pageWith(this.keyOf(item)));
    if (!change && !added.length) return false;
    const keys = added.map((item) => (change ? page.keys[index] : this.keyOf(item)));
    // Making an edit twice is harmless, unless it inserts items that have no key.
    if (this.loadStates.refresh.status === 'loading' && !keys.includes(undefined))
      this.#earlyEdits.push(edit);
    this.splice(page, { index, count: change ? 1 : 0, items: added, keys, change });
    return true;
  }

  /** Notes the page at each end that is loaded, and moves the items that have waited for that end into it. */
  #noteEnds(): void {
    SIDES.forEach((side, i) => {
      const { pages, origin, length } = this.contents;
      const page = pageAt(pages, (i ? 0 : length - 1) - origin);
      const items = this.#waiting[i]?.items;
      // The outermost item may be a placeholder even so: in `tiled`, or after a jump onto a page that edits have emptied.
      if (!this.loadStates[side].endReached || (length && !page)) return;
      this.#endPages[i] = page;
      this.#waiting[i] = page && emptyPage();
      if (items?.length) this.edit({ items, after: !i });
    });
  }

  /** Called when the pages have been replaced or forgotten, which ends the edits made so far. */
  protected resetEnds(): void {
    this.#endPages = [];
    this.#waiting = this.#waiting.map(emptyPage);
  }

  /** Makes the edits that have waited for a load to end. Those that still find no page go on waiting. */
  protected makeEarlyEdits(): void {
    this.#noteEnds();
    if (this.loadStates.refresh.status !== 'loading')
      for (const edit of this.#earlyEdits.splice(0)) void this.#tryEdit(() => edit);
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- The result is a promise, as that of a stored edit has to be.
  async #tryEdit(make: () => Edit<T>): Promise<boolean> {
    try {
      return this.edit(make());
    } catch (error) {
      logFailure('an edit threw', error);
      return false;
    }
  }

  peek(index: number): T | undefined {
    const { pages, origin } = this.contents;
    const page = pageAt(pages, index - origin);
    return page?.items[index - origin - page.at];
  }

  get(index: number): T | undefined {
    if (!Number.isSafeInteger(index)) return undefined;
    const range = { first: index, last: index };
    this.#ownDemands = this.#toPositions([{ near: range, visible: range }]);
    this.#start();
    return this.peek(index);
  }

  snapshot(): T[] {
    return this.contents.pages.flatMap(({ items }) => items);
  }

  subscribe(listener: () => void): () => void {
    return this.follow(listener).close;
  }

  follow(listener: () => void): Subscription {
    const subscriber: Subscriber = { listener, demands: [] };
    this.#subscribers.add(subscriber);
    this.#start();
    this.#waitForNetwork();
    return {
      want: (demands) => {
        subscriber.demands = this.#toPositions(demands);
        if (demands.length) this.#ownDemands = [];
        if (this.#subscribers.has(subscriber)) this.advance();
      },
      close: () => {
        if (!this.#subscribers.delete(subscriber) || this.hasListeners) return;
        this.#ownDemands = [];
        this.#waitForNetwork();
        this.suspend();
      },
    };
  }

  pipe<U>(...transforms: Transform<never, unknown>[]): PagedList<U> {
    return transforms.reduce<PagedList<unknown>>((list, transform) => {
      if (typeof transform !== 'function') {
        throw new TypeError(`pipe() got ${describe(transform)}. Give it transforms.`);
      }
      return transform(list as PagedList<never>);
    }, this) as PagedList<U>;
  }

  protected notify(): void {
    this.#waitForNetwork();
    for (const subscriber of [...this.#subscribers]) {
      try {
        if (this.#subscribers.has(subscriber)) subscriber.listener();
      } catch (error) {
        logFailure('a listener threw', error);
      }
    }
  }

  #start(): void {
    this.started = true;
    this.advance();
  }

  #toPositions(demands: readonly Demand[]): Demand[] {
    return demands.map((demand) => mapDemand(demand, (index) => index - this.contents.origin));
  }

  #waitForNetwork(): void {
    this.#stopWaitingForNetwork?.();
    const states = this.hasListeners ? (Object.values(this.loadStates) as LoadState[]) : [];
    this.#stopWaitingForNetwork = whenOnline(states, () => this.retry());
  }
}
