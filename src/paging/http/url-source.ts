import type { PageSource } from '../types.js';
import { fetchJson, type Fetcher } from './fetch-json.js';
import { findItems } from './find-items.js';
import { findNext, type NextPageOptions } from './find-next.js';

export interface UrlOptions extends NextPageOptions {
  /** Where the answer holds its list, such as `data.films`. */
  itemsPath?: string | undefined;
  fetcher?: Fetcher | undefined;
}

/** The pages of a JSON API, each keyed by its URL. `options.fetcher` is read for each request. */
export function urlSource(src: string, base: string, options: UrlOptions): PageSource<unknown, string> {
  return {
    async load({ key, signal }) {
      const first = resolveUrl(src, base);
      const url = key ? new URL(key) : first;
      // The fetcher may add credentials, and those are meant for the origin that the author named.
      if (url.origin !== first.origin) {
        throw new Error(
          `The next page, ${url.href}, is on another origin than ${first.href}, so it was not loaded.`,
        );
      }
      const response = await fetchJson(url.href, signal, options.fetcher);
      const items = findItems(response.body, url.href, options.itemsPath);
      return { items, nextKey: findNext(response, items.length, options)?.href };
    },
  };
}

export function resolveUrl(src: string, base: string): URL {
  try {
    return new URL(src, base);
  } catch (error) {
    throw new TypeError(`src "${src}" is not a URL. Write a path such as /api/films, or a whole address.`, {
      cause: error,
    });
  }
}
