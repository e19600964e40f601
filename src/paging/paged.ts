import { throwIfAborted } from '../util/fallbacks.js';
import { expectList, untilItThrows } from '../util/guards.js';
import type { Key } from '../util/keys.js';
import { describe } from '../util/messages.js';
import { wholeNumber } from './options.js';
import { Pager, type PagerConfig } from './pager.js';
import type { RefreshKey } from './renewal.js';
import type { LoadRequest, LoadResult, PagedList } from './types.js';

interface CommonOptions<T> {
  /** Loading starts when the reader is within this many items of an end. Default: `pageSize`, else 1. */
  prefetchDistance?: number;
  /** An item whose key another page has is left out. Default: the key of the list that shows it. */
  itemKey?: (item: T, index: number) => Key;
}

/** `Loaded` is `T` under a second name: were it `T` itself, TypeScript could not infer `T` from `nextPage`. */
export interface NextPageOptions<T, Loaded = T> extends CommonOptions<NoInfer<T>> {
  /** Gives the items that follow `loaded`, which is all that earlier calls gave. Do not change `loaded`. */
  nextPage: (
    loaded: readonly Loaded[],
    context: { signal: AbortSignal },
  ) => readonly T[] | PromiseLike<readonly T[]>;
  /** Asked after each page. Without it, an empty page ends the list. */
  hasMore?: (loaded: readonly Loaded[]) => boolean;
}

export interface PagedOptions<T, K> extends CommonOptions<NoInfer<T>> {
  load: (request: LoadRequest<K>) => LoadResult<T, NoInfer<K>> | PromiseLike<LoadResult<T, NoInfer<K>>>;
  /** The `size` that `load` is given. Default: 20. */
  pageSize?: number;
  /** The `size` for the first page and for a refresh. Default: `pageSize`. */
  initialLoadSize?: number;
  /** The key of the first page to load. */
  initialKey?: K;
  /** Past this many items, the pages farthest from the reader are dropped. Default: no limit. */
  maxSize?: number;
  /** With `false`, `itemsBefore` and `itemsAfter` are ignored. */
  placeholders?: boolean;
  /** The key of the page that has this index. With it and the counts, a far jump loads there at once. */
  keyAt?: (index: number) => NoInfer<K> | undefined;
  /** The key that a refresh starts from; nothing for `initialKey`. Default: that of the reader's page. */
  refreshKey?: RefreshKey<NoInfer<T>, NoInfer<K>>;
}

const DEFAULT_PAGE_SIZE = 20;

/** A list that loads a page whenever the reader nears one of its ends. */
export function paged<T, Loaded = T>(options: NextPageOptions<T, Loaded>): PagedList<T>;
/** The same for pages that keys lead to, in either direction. */
export function paged<T, K = unknown>(options: PagedOptions<T, K>): PagedList<T>;
export function paged<T, K>(options: NextPageOptions<T> | PagedOptions<T, K>): PagedList<T> {
  const given = options as Partial<NextPageOptions<T> & PagedOptions<T, K>> | undefined;
  if (typeof given?.load === 'function') return new Pager(keyedConfig(options as PagedOptions<T, K>));
  if (typeof given?.nextPage === 'function') return new Pager(shortConfig(options as NextPageOptions<T>));
  throw new TypeError(`paged() got ${describe(options)}. Give it { nextPage(loaded) } or { load({ key }) }.`);
}

function keyedConfig<T, K>(options: PagedOptions<T, K>): PagerConfig<T, K> {
  const option = (name: keyof typeof options, min: number, fallback: number): number =>
    wholeNumber(name, options[name], min, fallback);
  const pageSize = option('pageSize', 1, DEFAULT_PAGE_SIZE);
  return {
    load: (request) => options.load(request),
    pageSize,
    initialLoadSize: option('initialLoadSize', 1, pageSize),
    prefetchDistance: option('prefetchDistance', 0, pageSize),
    maxSize: option('maxSize', 1, Infinity),
    placeholders: options.placeholders,
    initialKey: options.initialKey,
    refreshKey: options.refreshKey,
    keyAt: options.keyAt && untilItThrows('keyAt', options.keyAt),
    itemKey: options.itemKey,
  };
}

/**
 * The page key for `nextPage`. All keys of a generation share one `loaded` array, so that no page has to copy the items
 * before it. `count` is the array's length when the key was made.
 */
interface Progress<T> {
  loaded: T[];
  count: number;
}

function shortConfig<T>(options: NextPageOptions<T>): PagerConfig<T, Progress<T>> {
  const keyAfter = (loaded: T[]): Progress<T> => ({ loaded, count: loaded.length });
  return {
    async load({ key: { loaded, count } = keyAfter([]), signal }) {
      loaded.length = count; // a failed attempt may have added its page
      const items = [...expectList(await options.nextPage(loaded, { signal }), 'nextPage', 'items')] as T[];
      throwIfAborted(signal);
      for (const item of items) loaded.push(item);
      const more = options.hasMore ? options.hasMore(loaded) : items.length;
      return { items, nextKey: more ? keyAfter(loaded) : undefined };
    },
    keyAfter,
    prefetchDistance: wholeNumber('prefetchDistance', options.prefetchDistance, 0, 1),
    itemKey: options.itemKey,
  };
}
