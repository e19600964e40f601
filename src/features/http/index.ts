import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import {
  fetchJson,
  resolveUrl,
  type JsonResponse,
  type RequestOptions,
} from '../../paging/http/fetch-json.js';
import { lackedFetcher, withLateFetcher } from '../../paging/http/late-fetcher.js';
import { paging } from '../paging/index.js';
import { HTTP_SETTINGS, requestOptionsOf } from './properties.js';
import { retryWithFetcher, UrlItems } from './url-items.js';

/** The recyclers in which the `src` of a row has failed without a `fetcher`. */
const withFailedRows = new WeakSet<List>();

/** Repeats the requests that failed without a `fetcher`, in a list that has one now and in the lists drawn inside it. */
function retryFailures(list: List): void {
  if (withFailedRows.delete(list)) for (const behavior of list.behaviors.all) behavior.retry?.();
  retryWithFetcher(list.scope?.memory.pages);
  list.nested().forEach(retryFailures);
}

const api = {
  /** Fetches one JSON document with a list's request options. */
  async fetchDocument(list: List, src: string, base: string, signal: AbortSignal): Promise<unknown> {
    const { href } = resolveUrl(src, base);
    const request = (options: RequestOptions): Promise<JsonResponse> => fetchJson(href, signal, options);
    try {
      return (await withLateFetcher(() => requestOptionsOf(list), signal, request)).body;
    } catch (error) {
      if (lackedFetcher(error)) withFailedRows.add(list);
      throw error;
    }
  },
};

declare module '../../core/list/list.js' {
  interface FeatureApis {
    http: typeof api;
  }
}

/** `src` and its options: a list or a `<jubako-row>` loads from a JSON API. It brings `paging`. */
export const http: Feature = {
  name: 'http',
  needs: [paging],
  settings: HTTP_SETTINGS,
  properties: [
    'src',
    'itemsPath',
    'nextPath',
    'cursorParam',
    'pageParam',
    'offsetParam',
    'method',
    'body',
    'placeholders',
    'fetcher',
  ],
  api,
  update(list) {
    if (list.element.src) list.behaviors.use(UrlItems);
    if (list.behaviors.find(UrlItems)) list.invalidateItems();
    if (list.element.fetcher) retryFailures(list);
  },
};
