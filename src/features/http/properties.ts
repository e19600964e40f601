import type { List } from '../../core/list/list.js';
import type { Settings } from '../../core/list/settings.js';
import { boundSources } from '../../core/views/child-templates.js';
import type { Fetcher, RequestOptions } from '../../paging/http/fetch-json.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly src: string | undefined;
    readonly itemsPath: string | undefined;
    readonly nextPath: string | undefined;
    readonly cursorParam: string | undefined;
    readonly pageParam: string | undefined;
    readonly offsetParam: string | undefined;
    readonly headers: HeadersInit | string | undefined;
    readonly credentials: RequestCredentials | undefined;
    readonly method: string | undefined;
    readonly body: unknown;
    readonly keepPrevious: boolean;
    readonly placeholders: boolean;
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

/** Each option is the list's own, else that of the list around it. Headers are added to those of the lists around. */
export function requestOptionsOf(list: List, outerList = list.outer): RequestOptions {
  const { fetcher, retries, maxResponseSize, allowOrigins, headers, credentials } = list.element;
  const outer = outerList && requestOptionsOf(outerList);
  return {
    scopes:
      (headers ?? credentials)
        ? [...(outer?.scopes ?? []), { headers, credentials, origin: originOf(list, outerList) }]
        : outer?.scopes,
    fetcher: fetcher ?? outer?.fetcher,
    retries: retries ?? outer?.retries,
    maxResponseSize: maxResponseSize ?? outer?.maxResponseSize,
    // An array becomes a string with commas, so both forms are read alike.
    allowOrigins: allowOrigins?.toString().split(/[\s,]+/) ?? outer?.allowOrigins,
  };
}

/** The origin that the author has named for a list. A `src` whose origin a template has taken from data names none. */
function originOf({ element }: List, outer: List | undefined): string | undefined {
  if (boundSources.has(element)) return outer && originOf(outer, outer.outer);
  try {
    return new URL(element.src || element.ownerDocument.URL, element.baseURI).origin;
  } catch {
    return undefined;
  }
}
