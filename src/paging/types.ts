import type { Key } from '../util/keys.js';

export type LoadStatus = 'idle' | 'loading' | 'loaded' | 'error';

export type LoadType = 'refresh' | 'prepend' | 'append';

/** How one kind of load stands. */
export interface LoadState {
  readonly status: LoadStatus;
  /** Why it failed, while the status is `error`. */
  readonly error: Error | undefined;
  /** True when there is nothing more to load in that direction. */
  readonly endReached: boolean;
}

export interface LoadStates {
  /** The first page, and loading afresh. */
  readonly refresh: LoadState;
  /** Pages before the first. */
  readonly prepend: LoadState;
  /** Pages after the last. */
  readonly append: LoadState;
}

/** Makes one paged list of another. */
export type Transform<T, U> = (list: PagedList<T>) => PagedList<U>;

/** The fields to change, or a function that gives them for the item as it is. */
export type ItemChange<T> = Partial<T> | ChangeMethod<T>['change'];

/** As a method, the function lets a `PagedList` of a narrower type still pass for one of a wider type. */
interface ChangeMethod<T> {
  change(item: T): Partial<T>;
}

/** `start` and `end` are the list's true ends. If that end has never loaded, they are the edges of what has. */
export type InsertPosition = 'start' | 'end' | { readonly before: Key } | { readonly after: Key };

/** A list that loads its items a page at a time, as they are asked for. */
export interface PagedList<out T> {
  /** How many items have loaded, plus the placeholders for those that have not. */
  readonly length: number;
  readonly loadStates: LoadStates;
  /** The item at `index`, if it has loaded. It also says that the reader is there, which may start a load. */
  get(index: number): T | undefined;
  /** The item at `index`, without loading anything. */
  peek(index: number): T | undefined;
  /** A copy of the loaded items, without placeholders. */
  snapshot(): T[];
  /**
   * Calls `listener` after every change of items or states, and starts the first load.
   * When the last listener leaves, the requests in flight are aborted.
   */
  subscribe(listener: () => void): () => void;
  /** Repeats the loads that failed, and no others. */
  retry(): void;
  /** Loads afresh around the reader. The old items stay until the new are there, and stay if that fails. */
  refresh(): void;
  /** Like `refresh`, but a list that nothing listens to waits until it is used again. */
  invalidate(): void;
  /**
   * Changes fields of a loaded item, at once and with no request. Like the next two, it lasts until a refresh has replaced
   * the item, never rejects, and resolves to false if it has changed nothing.
   */
  update(key: Key, change: ItemChange<T>): Promise<boolean>;
  /** Takes a loaded item out. */
  remove(key: Key): Promise<boolean>;
  /** Puts items in, except those whose keys the list has. Default: at the `end`. */
  insert(items: readonly T[], where?: InsertPosition): Promise<boolean>;
  /** A new list that shows this one through the transforms. They share their pages and requests. */
  pipe<A>(a: Transform<T, A>): PagedList<A>;
  pipe<A, B>(a: Transform<T, A>, b: Transform<A, B>): PagedList<B>;
  pipe<A, B, C>(a: Transform<T, A>, b: Transform<A, B>, c: Transform<B, C>): PagedList<C>;
  pipe<A, B, C, D>(
    a: Transform<T, A>,
    b: Transform<A, B>,
    c: Transform<B, C>,
    d: Transform<C, D>,
  ): PagedList<D>;
  pipe<A, B, C, D, E>(
    a: Transform<T, A>,
    b: Transform<A, B>,
    c: Transform<B, C>,
    d: Transform<C, D>,
    e: Transform<D, E>,
  ): PagedList<E>;
  pipe(...transforms: Transform<never, unknown>[]): PagedList<unknown>;
}

export interface LoadRequest<K> {
  /** `initialKey` at first, then a page's `nextKey` or `prevKey`. */
  readonly key: K | undefined;
  readonly direction: LoadType;
  /** How many items are wanted. A page may have more or fewer. */
  readonly size: number;
  readonly signal: AbortSignal;
}

export interface Page<T, K> {
  readonly items: readonly T[];
  /** The key of the page after this one; nothing at the end. */
  readonly nextKey?: K | null | undefined;
  /** The key of the page before this one; nothing at the start. */
  readonly prevKey?: K | null | undefined;
  /** How many items come before this page. They are shown as placeholders. */
  readonly itemsBefore?: number | undefined;
  /** How many items come after this page. */
  readonly itemsAfter?: number | undefined;
}

/** `{ invalid: true }` says that the pages so far no longer fit the source, so the list has to load afresh. */
export type LoadResult<T, K> = Page<T, K> | { readonly invalid: true };
