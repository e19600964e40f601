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

/** A list that loads its items a page at a time, as they are asked for. */
export interface PagedList<T> {
  /** How many items have loaded. */
  readonly length: number;
  readonly loadStates: LoadStates;
  /** The item at `index`, if it has loaded. Asking at or past the end loads more. */
  get(index: number): T | undefined;
  /** The item at `index`, without loading anything. */
  peek(index: number): T | undefined;
  /** A copy of the loaded items. */
  snapshot(): T[];
  /**
   * Calls `listener` after every change of items or states, and starts the first load.
   * When the last listener leaves, the request in flight is aborted.
   */
  subscribe(listener: () => void): () => void;
  /** Repeats the load that failed. */
  retry(): void;
  /** Loads afresh as far as the reader has come. The old items stay until then, and stay if it fails. */
  refresh(): void;
  /** Like `refresh`, but a list that nothing listens to waits until something does. */
  invalidate(): void;
}

export interface Page<T, K> {
  readonly items: readonly T[];
  /** What to ask for next; nothing at the end. */
  readonly nextKey?: K | undefined;
}

/** Where pages come from. The first request has no key. */
export interface PageSource<T, K> {
  load(request: { key: K | undefined; signal: AbortSignal }): Promise<Page<T, K>>;
}
