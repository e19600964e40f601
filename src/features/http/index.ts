import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { fetchJson, resolveUrl } from '../../paging/http/fetch-json.js';
import { paging } from '../paging/index.js';
import { HTTP_SETTINGS, requestOptionsOf } from './properties.js';
import { UrlItems } from './url-items.js';

const api = {
  /** Fetches one JSON document with a list's request options. */
  async fetchDocument(list: List, src: string, base: string, signal: AbortSignal): Promise<unknown> {
    return (await fetchJson(resolveUrl(src, base).href, signal, requestOptionsOf(list))).body;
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
  properties: ['src', 'itemsPath', 'nextPath', 'cursorParam', 'pageParam', 'offsetParam'],
  api,
  update(list) {
    if (list.element.src) list.behaviors.use(UrlItems);
    list.invalidateItems();
  },
};
