import { isObject } from '../../util/guards.js';
import { describe } from '../../util/messages.js';
import { readNamed } from '../../util/path.js';
import type { JsonResponse } from './fetch-json.js';
import { fieldsOf, type Field } from './fields.js';
import { nextInLinkHeader } from './link-header.js';

/** How to get from one page to the next, for an API that does not say so in a usual way. */
export interface NextLinkOptions {
  /** Where the answer holds the next URL or, with one of the parameters below, that parameter's next value. */
  nextPath?: string | undefined;
  /** The query parameter that takes a cursor. */
  cursorParam?: string | undefined;
  /** The query parameter that takes a page number. */
  pageParam?: string | undefined;
  /** The query parameter that takes the number of items to skip. */
  offsetParam?: string | undefined;
}

const LINKS = /^(next|next_?(page_?)?(url|link)|@?(odata\.)?nextLink|__next)$/i;
const CURSOR_PARAMS = new Map([
  ['nextPageToken', 'pageToken'],
  ['next_page_token', 'page_token'],
  ['next_cursor', 'cursor'],
  ['nextCursor', 'cursor'],
]);
const PAGE_COUNTS = ['total_pages', 'totalPages', 'page_count', 'pageCount', 'last_page'];
const TOTALS = ['total', 'total_count', 'totalCount'];

/** The URL of the next page, or nothing at the end. It throws if the response is ambiguous about the next page. */
export function findNext(response: JsonResponse, count: number, options: NextLinkOptions): URL | undefined {
  const { body } = response;
  const { nextPath, cursorParam, pageParam, offsetParam } = options;
  const page = new PageFacts(response, count);

  if (nextPath) {
    const next = readNamed(body, nextPath);
    const param = cursorParam ?? pageParam ?? offsetParam;
    if (next === undefined && page.pointsToNextPage)
      throw page.unclear(`has nothing at next-path "${nextPath}"`);
    return param ? page.withParam(param, next) : page.link(next, true);
  }
  if (pageParam) return page.nextByNumber(pageParam);
  if (offsetParam) return page.nextByOffset(offsetParam);

  const cursor = page.fields.find(({ name, value }) => CURSOR_PARAMS.has(name) && value != null);
  const link = page.fields.find(({ name, value }) => LINKS.test(name) && value != null);
  if (cursorParam && (cursor ?? link)) return page.withParam(cursorParam, (cursor ?? link)?.value);
  const header = nextInLinkHeader(response.headers.get('link') ?? '');
  if (header !== undefined) return page.resolve(header);
  if (link && (!cursor || toHref(link.value)))
    return page.link(link.value, /links\.|nextLink$/i.test(link.path));
  if (cursor)
    return page.withParam(CURSOR_PARAMS.get(cursor.name) as string, cursor.value === 0 ? null : cursor.value);
  // A response that has link fields but no next link is the last page, whatever its page numbers or totals say.
  if (page.fields.some(({ name }) => LINKS.test(name) || name === '_links')) return undefined;
  if (page.pageCount !== undefined) return page.nextByNumber('page');
  const offset = ['offset', 'skip', 'startAt'].find((name) => page.number(name) !== undefined);
  if (offset && page.number(...TOTALS) !== undefined) return page.nextByOffset(offset);
  if (page.hasMore || page.pointsToNextPage || (cursorParam && page.candidates.length > 0))
    throw page.unclear('says that there is more, but not how to get it');
  return undefined;
}

/** The pagination fields of one response. */
class PageFacts {
  readonly fields: Field[];
  readonly #url: string;
  readonly #count: number;

  constructor({ body, url }: JsonResponse, count: number) {
    // Links under HAL's `_embedded` page through the embedded resource, not through this list.
    this.fields = fieldsOf(body).filter(({ path }) => !path.startsWith('_embedded.'));
    this.#url = url;
    this.#count = count;
  }

  get hasMore(): boolean | undefined {
    const flag = this.fields.find(({ name }) => /^has_?(more|next(_?page)?)$/i.test(name))?.value;
    return typeof flag === 'boolean' ? flag : undefined;
  }

  /** The fields that might lead to the next page. */
  get candidates(): string[] {
    const mayLead = ({ name, value }: Field): boolean =>
      /cursor|token|next|after|marker|continu/i.test(name) &&
      !isEnd(value) &&
      (typeof value === 'string' || typeof value === 'number');
    return this.fields.filter(mayLead).map(({ path }) => path);
  }

  /** Whether a field clearly points to a next page. A sync token, or a cursor for the previous page, does not count. */
  get pointsToNextPage(): boolean {
    const isForward = (path: string): boolean =>
      /(^|\.)(next|after|cursor$|continu)[^.]*$/i.test(path) && !/sync/i.test(path);
    return this.#count > 0 && this.hasMore !== false && this.candidates.some(isForward);
  }

  get pageCount(): number | undefined {
    const [total, perPage] = [
      this.number(...TOTALS),
      this.number('per_page', 'perPage', 'page_size', 'pageSize'),
    ];
    const isNumbered = total !== undefined && perPage && this.number('page') !== undefined;
    return this.number(...PAGE_COUNTS) ?? (isNumbered ? Math.ceil(total / perPage) : undefined);
  }

  number(...names: string[]): number | undefined {
    return this.fields
      .filter(({ name }) => names.includes(name))
      .map(({ value }) => toNumber(value))
      .find((value) => value !== undefined);
  }

  nextByNumber(param: string): URL | undefined {
    // Spring Data calls the page number `number`, and counts from 0.
    const fromZero = this.number('number');
    const page =
      fromZero ??
      this.number(param, 'page', 'current_page', 'currentPage', 'pageNumber') ??
      this.#inQuery(param) ??
      1;
    const pages = this.pageCount;
    const hasMore = pages === undefined ? this.#count > 0 : page + (fromZero === undefined ? 0 : 1) < pages;
    return hasMore ? this.withParam(param, page + 1) : undefined;
  }

  nextByOffset(param: string): URL | undefined {
    const offset = (this.#inQuery(param) ?? this.number(param) ?? 0) + this.#count;
    return this.#count > 0 && offset < (this.number(...TOTALS) ?? Infinity)
      ? this.withParam(param, offset)
      : undefined;
  }

  withParam(param: string, value: unknown): URL | undefined {
    if (isEnd(value) || this.hasMore === false) return undefined;
    if (isObject(value)) throw this.unclear(`gives ${describe(value)} as the next value of ${param}`);
    const url = new URL(this.#url);
    url.searchParams.set(param, String(value));
    return url;
  }

  /** Reads a value as the next URL. With `isTrusted`, the field is known to hold a link, so any string is accepted. */
  link(value: unknown, isTrusted: boolean): URL | undefined {
    if (isEnd(value) || (isObject(value) && (value['href'] === null || value['length'] === 0)))
      return undefined;
    const href = isTrusted && typeof value === 'string' ? value : toHref(value);
    if (href) return this.resolve(href);
    throw this.unclear(`gives ${describe(value)} as its next page, which is not a URL`);
  }

  resolve(href: string): URL {
    try {
      return new URL(href, this.#url);
    } catch {
      throw this.unclear(`gives ${describe(href)} as its next page, which is not a URL`);
    }
  }

  unclear(problem: string): Error {
    const { candidates } = this;
    const where = candidates.length > 0 ? `, and next-path to one of: ${candidates.join(', ')}` : '';
    return new Error(
      `${this.#url} ${problem}. Set cursor-param, page-param or offset-param to the query parameter that it takes${where}.`,
    );
  }

  #inQuery(param: string): number | undefined {
    return toNumber(new URL(this.#url).searchParams.get(param));
  }
}

/**
 * Extracts the URL from a link. A JSON:API link may be an object. A HAL link always is, and may also be in an array or
 * be a URI template. A string that does not look like a URL, such as a bare token, gives nothing.
 */
function toHref(value: unknown): string | undefined {
  const link: unknown = Array.isArray(value) ? value[0] : value;
  if (isObject(link) && typeof link['href'] === 'string')
    return link['templated'] ? link['href'].replace(/\{[^{}]*\}/g, '') : link['href'];
  return typeof link === 'string' && /^(https?:|\.{0,2}\/)|\?|\.(nd)?jsonl?$/i.test(link) ? link : undefined;
}

function isEnd(next: unknown): boolean {
  return next == null || next === '' || next === false;
}

function toNumber(value: unknown): number | undefined {
  if (typeof value === 'string' && /^\d+$/.test(value)) return Number(value);
  return typeof value === 'number' ? value : undefined;
}
