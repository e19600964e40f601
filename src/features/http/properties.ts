import type { List } from '../../core/list/list.js';
import type { Settings } from '../../core/list/settings.js';
import type { Fetcher } from '../../paging/http/fetch-json.js';
import type { RequestOptions } from '../../paging/http/from-url.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly src: string | undefined;
    readonly itemsPath: string | undefined;
    readonly nextPath: string | undefined;
    readonly cursorParam: string | undefined;
    readonly pageParam: string | undefined;
    readonly offsetParam: string | undefined;
    readonly fetcher: Fetcher | undefined;
    readonly retries: number | undefined;
    readonly maxResponseSize: number | undefined;
    readonly allowOrigins: string | readonly string[] | undefined;
  }
}

export const HTTP_SETTINGS: Settings = {
  retries: {
    attribute: 'retries',
    fallback: undefined,
    expected: 'a whole number, 0 or more',
    accepts: (value) => Number.isInteger(value) && value >= 0,
  },
  maxResponseSize: {
    attribute: 'max-response-size',
    fallback: undefined,
    expected: 'a number of bytes above 0',
    accepts: (value) => value > 0,
  },
};

/** Each option is the list's own, else that of the list around it. */
export function requestOptionsOf(list: List, outerList = list.outer): RequestOptions {
  const { fetcher, retries, maxResponseSize, allowOrigins } = list.element;
  const outer = outerList && requestOptionsOf(outerList);
  return {
    fetcher: fetcher ?? outer?.fetcher,
    retries: retries ?? outer?.retries,
    maxResponseSize: maxResponseSize ?? outer?.maxResponseSize,
    // An array becomes a string with commas, so both forms are read alike.
    allowOrigins: allowOrigins?.toString().split(/[\s,]+/) ?? outer?.allowOrigins,
  };
}
