import { isObject } from '../../core/guards.js';
import { describe } from '../../core/messages.js';
import { parsePath, readPath, type Path } from '../../core/path.js';
import type { JsonResponse } from './fetch-json.js';
import { nextInLinkHeader } from './link-header.js';

/** How to get from one page to the next, for an API that does not say so in a usual way. */
export interface NextPageOptions {
  /** Where the answer holds the next URL or, with one of the parameters below, that parameter's next value. */
  nextPath?: string | undefined;
  /** The query parameter that takes a cursor. */
  cursorParam?: string | undefined;
  /** The query parameter that takes a page number. */
  pageParam?: string | undefined;
  /** The query parameter that takes the number of items to skip. */
  offsetParam?: string | undefined;
}

const LINK_PATHS: Path[] = [['next'], ['links', 'next'], ['_links', 'next'], ['@odata.nextLink']];
const CURSOR_PARAMS = { nextPageToken: 'pageToken', next_cursor: 'cursor', nextCursor: 'cursor' };

/** The URL of the page after this one, or nothing at the end. */
export function findNext(response: JsonResponse, count: number, options: NextPageOptions): URL | undefined {
  const { body, url } = response;
  const { nextPath, cursorParam, pageParam, offsetParam } = options;
  const field = (name: string): unknown => readPath(body, [name]);

  if (nextPath) {
    const next = field(nextPath) ?? readPath(body, parsePath(nextPath));
    const param = cursorParam ?? pageParam ?? offsetParam;
    return param ? withParam(url, param, next) : link(url, next);
  }
  if (pageParam) return nextByNumber(response, pageParam, count);
  if (offsetParam) return nextByOffset(response, offsetParam, count);

  const cursor = Object.entries(CURSOR_PARAMS).find(([name]) => field(name) != null);
  if (cursorParam) return withParam(url, cursorParam, field(cursor?.[0] ?? 'next'));
  const linked =
    nextInLinkHeader(response.headers.get('link') ?? '') ??
    LINK_PATHS.map((path) => readPath(body, path)).find((value) => value != null);
  if (linked != null) return link(url, linked);
  if (cursor) return withParam(url, cursor[1], field(cursor[0]));
  if (numberIn(body, 'total_pages', 'totalPages') !== undefined) return nextByNumber(response, 'page', count);
  const offset = ['offset', 'skip'].find((name) => numberIn(body, name) !== undefined);
  return offset && numberIn(body, 'total') !== undefined ? nextByOffset(response, offset, count) : undefined;
}

function nextByNumber({ body, url }: JsonResponse, param: string, count: number): URL | undefined {
  const page = numberIn(body, param, 'page') ?? numberInQuery(url, param) ?? 1;
  const pages = numberIn(body, 'total_pages', 'totalPages');
  return (pages === undefined ? count > 0 : page < pages) ? withParam(url, param, page + 1) : undefined;
}

function nextByOffset({ body, url }: JsonResponse, param: string, count: number): URL | undefined {
  const offset = (numberInQuery(url, param) ?? numberIn(body, param) ?? 0) + count;
  return count > 0 && offset < (numberIn(body, 'total') ?? Infinity)
    ? withParam(url, param, offset)
    : undefined;
}

function link(base: string, value: unknown): URL | undefined {
  const href = isObject(value) ? value['href'] : value;
  if (isEnd(href)) return undefined;
  if (typeof href === 'string') return new URL(href, base);
  throw new Error(
    `${base} gives ${describe(href)} as its next page, which is not a URL. ` +
      'Set cursor-param, page-param or offset-param to the query parameter that takes it.',
  );
}

function withParam(base: string, param: string, value: unknown): URL | undefined {
  if (isEnd(value)) return undefined;
  const url = new URL(base);
  url.searchParams.set(param, String(value));
  return url;
}

function isEnd(next: unknown): boolean {
  return next == null || next === '' || next === false;
}

function numberIn(body: unknown, ...names: string[]): number | undefined {
  return names.map((name) => toNumber(readPath(body, [name]))).find((value) => value !== undefined);
}

function numberInQuery(url: string, param: string): number | undefined {
  return toNumber(new URL(url).searchParams.get(param));
}

function toNumber(value: unknown): number | undefined {
  if (typeof value === 'string' && /^\d+$/.test(value)) return Number(value);
  return typeof value === 'number' ? value : undefined;
}
