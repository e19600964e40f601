import type { Key } from '../../util/keys.js';
import { describe, toError } from '../../util/messages.js';
import { wholeNumber } from '../options.js';
import { Pager } from '../pager.js';
import type { PagedList } from '../types.js';
import {
  DEFAULT_MAX_RESPONSE_SIZE,
  DEFAULT_RETRIES,
  fetchJson,
  resolveUrl,
  type FetchOptions,
} from './fetch-json.js';
import { findItems } from './find-items.js';
import { findNext, type NextLinkOptions } from './find-next.js';
import { withLateFetcher } from './late-fetcher.js';

export interface FromUrlOptions<T = unknown> extends NextLinkOptions, FetchOptions {
  /** Where the answer holds its list, such as `data.films`. */
  itemsPath?: string | undefined;
  /** Other origins that a next link may lead to, or `['*']` for any. */
  allowOrigins?: readonly string[] | undefined;
  /** Loading starts when the reader is within this many items of the end. Default: 1. */
  prefetchDistance?: number | undefined;
  /** Past this many items, the pages farthest from the reader are dropped. Default: no limit. */
  maxSize?: number | undefined;
  itemKey?: ((item: T, index: number) => Key) | undefined;
}

/** The items of a JSON API, however it pages. It is what `src` uses. */
export function fromUrl<T = unknown>(url: string | URL, options: FromUrlOptions<T> = {}): PagedList<T> {
  if (!(url instanceof URL) && (typeof url !== 'string' || url === '')) {
    throw new TypeError(`fromUrl() got ${describe(url)}. Give it the URL of a JSON list.`);
  }
  wholeNumber('retries', options.retries, 0, DEFAULT_RETRIES);
  if (options.maxResponseSize !== Infinity)
    wholeNumber('maxResponseSize', options.maxResponseSize, 1, DEFAULT_MAX_RESPONSE_SIZE);
  const scope = globalThis as { document?: { baseURI: string }; location?: { href: string } };
  return urlPager(url, scope.document?.baseURI ?? scope.location?.href, options, () => options);
}

/** The options that can change while a list is shown, and so are read again before each request. */
export type RequestOptions = FetchOptions & Pick<FromUrlOptions, 'allowOrigins'>;

/** Creates the pager behind `fromUrl` and `src`. Each page's key is its URL. */
export function urlPager<T>(
  src: string | URL,
  base: string | undefined,
  options: FromUrlOptions<T>,
  requestOptions: () => RequestOptions,
): Pager<T, string> {
  let first: string | undefined;
  try {
    first = resolveUrl(src, base).href;
  } catch {
    // The first load fails with the same error, where it can be shown.
  }
  return new Pager<T, string>({
    async load({ key, signal }) {
      const { origin } = resolveUrl(src, base);
      const url = resolveUrl(key ?? src, base);
      // The fetcher may add credentials, and those are meant for the origin that the author named.
      const isAllowed = (allowed: string): boolean =>
        allowed === '*' || allowed.replace(/\/$/, '') === url.origin;
      if (url.origin !== origin && !requestOptions().allowOrigins?.some(isAllowed)) {
        throw new Error(
          `The next page, ${url.href}, is on another origin, so it was not loaded. To follow it, add ${url.origin} to allow-origins.`,
        );
      }
      return withLateFetcher(requestOptions, signal, async (request) => {
        const response = await fetchJson(url.href, signal, request);
        const items = findItems(response.body, url.href, options.itemsPath) as T[];
        try {
          return { items, nextKey: findNext(response, items.length, options)?.href };
        } catch (error) {
          return { items, fault: toError(error) };
        }
      });
    },
    initialKey: first,
    prefetchDistance: wholeNumber('prefetchDistance', options.prefetchDistance, 0, 1),
    maxSize: wholeNumber('maxSize', options.maxSize, 1, Infinity),
    itemKey: options.itemKey,
  });
}
