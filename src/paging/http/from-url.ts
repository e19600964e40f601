import { isObject } from '../../util/guards.js';
import { readId, type Key, type KeyReader } from '../../util/keys.js';
import { describe } from '../../util/messages.js';
import type { SourceResult } from '../generation.js';
import { wholeNumber } from '../options.js';
import { Pager } from '../pager.js';
import type { PagedList } from '../types.js';
import {
  DEFAULT_MAX_RESPONSE_SIZE,
  DEFAULT_RETRIES,
  fetchJson,
  resolveUrl,
  type FetchOptions,
  type RequestOptions,
} from './fetch-json.js';
import type { NextLinkOptions } from './find-next.js';
import { withLateFetcher } from './late-fetcher.js';
import { PageLoader } from './page-loader.js';
import { PageRequest } from './page-request.js';
import { isAllowed, parsed, type Credentials, type Payload } from './request-init.js';

export interface FromUrlOptions<T = unknown> extends NextLinkOptions, FetchOptions, Credentials, Payload {
  /** Where the answer holds its list, such as `data.films`. */
  itemsPath?: string | undefined;
  /** Other origins that a next link may lead to and `headers` may go to, or `['*']` for any. */
  allowOrigins?: readonly string[] | undefined;
  /** Loading starts when the reader is within this many items of the end. Default: 1. */
  prefetchDistance?: number | undefined;
  /** Keeps places for the rest of a total. If pages are asked for by a number, a far jump loads there at once. */
  placeholders?: boolean | undefined;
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
  const base = scope.document?.baseURI ?? scope.location?.href;
  return urlPager(url, base, options, () => ({
    ...options,
    scopes: [{ ...options, origin: resolveUrl(url, base).origin }],
  }));
}

/** Creates the pager behind `fromUrl` and `src`. */
export function urlPager<T>(
  src: string | URL,
  base: string | undefined,
  options: FromUrlOptions<T>,
  requestOptions: () => RequestOptions,
): Pager<T, string> {
  const body = parsed(options.body);
  const firstRequest = (): PageRequest =>
    new PageRequest(resolveUrl(src, base).href, isObject(body) ? body : options.body || undefined);
  const loader = new PageLoader(options);
  let initialKey: string | undefined;
  try {
    initialKey = firstRequest().key;
  } catch {
    // The first load fails with the same error, where it can be shown.
  }
  return new Pager<T, string>({
    async load({ key, signal }) {
      const first = firstRequest();
      const request = PageRequest.of(key ?? first.key, first);
      const { origin } = new URL(request.url);
      // The fetcher may add credentials, and those are meant for the origin that the author named.
      if (origin !== new URL(first.url).origin && !isAllowed(origin, requestOptions().allowOrigins)) {
        throw new Error(
          `The next page, ${request.url}, is on another origin, so it was not loaded. To follow it, add ${origin} to allow-origins.`,
        );
      }
      return withLateFetcher(requestOptions, signal, (current) =>
        loader.load(request, request.key === initialKey, ({ url, body }) =>
          fetchJson(url, signal, current, { method: options.method, body }),
        ),
      ) as Promise<SourceResult<T, string>>;
    },
    initialKey,
    keyAt: (index) => loader.grid?.keyAt(index),
    defaultKey: createResourceKeys(),
    prefetchDistance: wholeNumber('prefetchDistance', options.prefetchDistance, 0, 1),
    maxSize: wholeNumber('maxSize', options.maxSize, 1, Infinity),
    itemKey: options.itemKey,
  });
}

/** In JSON:API, resources of two types may have the same id. The key is the id, with the type for any but the first. */
function createResourceKeys(): KeyReader {
  const types = new Map<unknown, unknown>();
  return (item, index) => {
    const id = readId(item, index);
    const type = typeof id === 'string' && (item as Record<string, unknown>)['type'];
    if (typeof type !== 'string') return id;
    if (!types.has(id)) types.set(id, type);
    return types.get(id) === type ? id : `${type}:${id as string}`;
  };
}
