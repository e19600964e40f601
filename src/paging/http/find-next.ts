import { nextInLinkHeader } from './link-header.js';
import { toCount, toHref, type NextPage, type PageFacts } from './page-facts.js';
import {
  ANY_CURSOR,
  CURSOR,
  LINK,
  NEXT_VALUE,
  OBJECT_CURSOR,
  OFFSET,
  PAGE_COUNT,
  PAGE_SIZE,
} from './vocabulary.js';

/** How to get from one page to the next, for an API that does not say so in a usual way. */
export interface NextLinkOptions {
  /** Where the answer holds the next URL or, with one of the parameters below, that parameter's next value. */
  nextPath?: string | undefined;
  /** The parameter that takes a cursor. Like the next two, it is in the query or, with a JSON `body`, a path into that. */
  cursorParam?: string | undefined;
  /** The parameter that takes a page number. */
  pageParam?: string | undefined;
  /** The parameter that takes the number of items to skip. */
  offsetParam?: string | undefined;
}

/**
 * One way of paging. If the answer is of its kind, it returns the next page in an array, where `undefined` means the end
 * of the list. Otherwise it returns a falsy value.
 */
type Recogniser = (page: PageFacts) => [NextPage | undefined] | undefined | false;

/** The first that knows an answer is used. The names that they go by are in `vocabulary.ts`. */
const RECOGNISERS: Record<string, Recogniser> = {
  linkHeader(page) {
    const href = nextInLinkHeader(page.response.headers.get('link') ?? '');
    return href !== undefined && [page.byLink(href || '#', true)];
  },

  link(page) {
    const link = page.fields.find(
      ({ word, path, value }) =>
        LINK.test(word) && value && (toHref(value) ?? /links\.|nextLink$/i.test(path)),
    );
    return link && [page.byLink(link.value, true)];
  },

  /** `nextPageToken`, `next_cursor`, `X-Next-Page` and the like. */
  nextValue(page) {
    const field = page.find(NEXT_VALUE);
    const param = field?.name.replace(/^(x-)?next[_-]?(.)/i, (_, _x, first: string) =>
      field.name.startsWith('N') ? first : first.toLowerCase(),
    );
    return field && [page.byValue(param as string, unlessZero(field.value))];
  },

  /** MediaWiki's object of parameters. */
  continuation(page) {
    const [first, ...rest] = page.own.filter(({ parent }) => parent === 'continue.');
    const next = first && page.byValue(first.name, first.value);
    return (
      next && [
        {
          ...next,
          request: rest.reduce((request, { name, value }) => request.withParam(name, value), next.request),
        },
      ]
    );
  },

  /** A field with the name of its parameter. In `meta` it may be anything, and an `offset` of digits is no cursor. */
  cursor(page) {
    const field = page.own.find(
      ({ word, parent, value }) =>
        CURSOR.test(word) &&
        !/meta/.test(parent) &&
        typeof value === 'string' &&
        (word !== 'offset' || toCount(value) === undefined),
    );
    return (
      field && !page.own.some(({ word }) => NEXT_VALUE.test(word)) && [page.byValue(field.name, field.value)]
    );
  },

  /** Where links or cursors have led this far, or there is a field for one, their absence is the end, whatever a total says. */
  lastLink(page) {
    const hasEmptyField = page.fields.some(
      ({ word, value }) => !value && (LINK.test(word) || NEXT_VALUE.test(word)),
    );
    const wasLinked = page.arrival && !page.arrival.isByCount && !page.pointer;
    return (hasEmptyField || wasLinked) && page.flag?.value !== true && [undefined];
  },

  pageNumber(page) {
    const own = page.pageNumber;
    if (!page.numeric(PAGE_COUNT) && !(own && looksPaged(page))) return false;
    const known = page.arrival?.param ?? page.paramFor(own?.value ?? 1);
    const next = page.byNumber(known ?? 'page', true);
    // An answer's `pageNumber` is its parameter in some frameworks, where others take `page`.
    const alias = !known || known === 'page' ? /^page\w+$/i.exec(own?.name ?? '')?.[0] : undefined;
    return [
      next && alias
        ? { ...next, request: next.request.withParam(alias, Number(next.request.paramOf('page'))) }
        : next,
    ];
  },

  offset(page) {
    const own = page.numeric(OFFSET);
    return own && looksPaged(page) && [page.byOffset(own.name)];
  },
};

/** The next page, or nothing at the end. It throws if the answer shows that there is more, but not how to get it. */
export function findNext(page: PageFacts, options: NextLinkOptions): NextPage | undefined {
  const { nextPath, cursorParam, pageParam, offsetParam } = options;
  const param = cursorParam ?? pageParam ?? offsetParam;
  if (nextPath) {
    let next = page.valueAt(nextPath);
    // An item's id of 0 is no end.
    if (/next|cursor/i.test(nextPath)) next = unlessZero(next);
    if (next === undefined && page.count > 0 && (page.pointer ?? page.flag?.value ?? hasMoreInTotal(page)))
      throw page.unclear(`has nothing at next-path "${nextPath}"`);
    return param ? page.byValue(param, next) : page.byLink(next, true);
  }
  if (pageParam) return page.byNumber(pageParam);
  if (offsetParam) return page.byOffset(offsetParam);
  const cursor = cursorParam && (page.find(NEXT_VALUE) ?? page.find(LINK) ?? page.find(ANY_CURSOR));
  if (cursor) return page.byValue(cursorParam, unlessZero(cursor.value));

  for (const recognise of Object.values(RECOGNISERS)) {
    const known = recognise(page);
    if (known) return known[0];
  }
  const link = page.find(LINK);
  if (link && link.value !== true) return page.byLink(link.value, false);
  const { flag, pointer } = page;
  const sign = flag
    ? flag.value && flag.path
    : (pointer ??
      (cursorParam && page.candidates[0]) ??
      page.find(OBJECT_CURSOR)?.path ??
      hasMoreInTotal(page));
  if (sign) throw page.unclear(`says by ${sign as string} that there is more, but not how to get it`);
  return undefined;
}

/** A page number or an offset is trusted only beside a total, a flag or a full page. */
function looksPaged(page: PageFacts): boolean {
  return Boolean(page.total ?? page.flag ?? page.count >= (page.numeric(PAGE_SIZE)?.value ?? Infinity));
}

/** Some APIs end with a cursor of 0. */
function unlessZero(cursor: unknown): unknown {
  return cursor === 0 || cursor === '0' ? null : cursor;
}

/** The path of the total, if that is more than the first page has. */
function hasMoreInTotal({ arrival, total, count }: PageFacts): string | undefined {
  return !arrival && total && total.value > count && count > 0 ? total.path : undefined;
}
