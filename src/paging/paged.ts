import { expectList, isObject } from '../core/guards.js';
import type { Key } from '../core/keys.js';
import { describe } from '../core/messages.js';
import { Pager } from './pager.js';
import type { PagedList } from './types.js';

/** `Loaded` is `T` under a second name: were it `T` itself, TypeScript could not infer `T` from `nextPage`. */
export interface PagedOptions<T, Loaded = T> {
  /** Gives the items that follow `loaded`, which is all that earlier calls gave. Do not change `loaded`. */
  nextPage: (
    loaded: readonly Loaded[],
    context: { signal: AbortSignal },
  ) => readonly T[] | PromiseLike<readonly T[]>;
  /** Asked after each page. Without it, an empty page ends the list. */
  hasMore?: (loaded: readonly Loaded[]) => boolean;
  /** An item whose key an earlier page had is left out. Default: the key of the list that shows it. */
  itemKey?: (item: NoInfer<T>, index: number) => Key;
}

/** One array serves a whole generation, so a page costs the same however many came before. */
interface Progress<T> {
  loaded: T[];
  count: number;
}

/** A list that calls `nextPage` whenever the reader nears its end. */
export function paged<T, Loaded = T>(options: PagedOptions<T, Loaded>): PagedList<T>;
export function paged<T>(options: PagedOptions<T>): PagedList<T> {
  if (!isObject(options) || typeof options.nextPage !== 'function') {
    throw new TypeError(`paged() got ${describe(options)}. Call it as paged({ nextPage(loaded) { … } }).`);
  }
  return new Pager<T, Progress<T>>(
    {
      async load({ key: { loaded, count } = { loaded: [], count: 0 }, signal }) {
        loaded.length = count; // a failed attempt may have added its page
        const items = expectList(await options.nextPage(loaded, { signal }), 'nextPage', 'items') as T[];
        signal.throwIfAborted();
        for (const item of items) loaded.push(item);
        const more = options.hasMore ? options.hasMore(loaded) : items.length > 0;
        return { items, nextKey: more ? { loaded, count: loaded.length } : undefined };
      },
    },
    { itemKey: options.itemKey },
  );
}
