import { isArray, isObject } from '../../util/guards.js';
import { describe } from '../../util/messages.js';
import { readNamed } from '../../util/path.js';
import type { JsonResponse } from './fetch-json.js';
import { fieldOf, fieldsOf, type Field } from './fields.js';
import type { FoundItems } from './find-items.js';
import { PageRequest } from './page-request.js';
import {
  ANY_CURSOR,
  COUNT,
  ENVELOPE,
  HAS_MORE,
  IS_LAST,
  LINK,
  MATCHED,
  NEXT_VALUE,
  PAGE,
  PAGE_COUNT,
  PAGE_SIZE,
  TOTAL,
} from './vocabulary.js';

/** How a page was reached. It is absent for the first page. */
export interface Arrival {
  /** How many items came before it, if that is known. */
  readonly before?: number | undefined;
  /** The parameter that was set to get it. Absent for a link. */
  readonly param?: string | undefined;
  /** Whether that parameter is a page number or an offset. */
  readonly isByCount?: boolean;
  /** Whether the pages have turned out to be numbered from 0. */
  readonly isFromZero?: boolean | undefined;
  /** Set where nothing showed that this page exists. */
  readonly isBlind?: boolean;
  /** Set on page 2 if the first page had no number, and so may have been page 0. */
  readonly maySkip?: boolean;
}

export interface NextPage extends Arrival {
  readonly request: PageRequest;
}

type NumberField = Field & { readonly value: number };

/** What one answer says about paging, and the ways to go on from it. Each way gives nothing at the end of the list. */
export class PageFacts {
  readonly response: JsonResponse;
  readonly arrival: Arrival | undefined;
  readonly count: number;
  /** The fields that may lead on, those that belong to the list first. The last are the headers. */
  readonly fields: Field[];
  /** The fields that belong to the list, unlike the `total` of `_shards` or the `number` of a season. */
  readonly own: Field[];
  /** How many items the whole list has. */
  readonly total: NumberField | undefined;
  readonly #request: PageRequest;

  constructor(
    response: JsonResponse,
    request: PageRequest,
    { items, path }: FoundItems,
    arrival: Arrival | undefined,
  ) {
    const all = fieldsOf(response.body);
    // `parent` is split where it leaves the way to the items, and the rest of it has to be an envelope.
    const isOwn = ({ parent }: Field): boolean =>
      ENVELOPE.test(
        parent
          .split('.')
          .filter((step, i) => step !== path.split('.')[i] || !step)
          .join('.')
          .replace(/[:@-]/g, ''),
      );
    // Links beside another list, or under HAL's `_embedded`, page through something else.
    const isForOtherList = ({ parent }: Field): boolean =>
      parent.startsWith('_embedded.') || all.some((other) => other.parent === parent && isArray(other.value));
    const headers: Field[] = [];
    response.headers.forEach((value, name) => {
      const field =
        name === 'content-range'
          ? { ...fieldOf('', name, value.split('/')[1]), word: 'total' }
          : fieldOf('', name, value);
      if (
        [TOTAL, PAGE, PAGE_COUNT, PAGE_SIZE, NEXT_VALUE, HAS_MORE, ANY_CURSOR].some((pattern) =>
          pattern.test(field.word),
        )
      )
        headers.push(field);
      if (field.word === 'pagination') headers.push(...fieldsIn(value));
    });
    this.own = [...all.filter(isOwn), ...headers];
    this.fields = [...this.own, ...all.filter((field) => !isOwn(field) && !isForOtherList(field))];
    this.response = response;
    this.arrival = arrival;
    this.count = items.length;
    // A list of `pages` is left without a name, because `totalPages` is no total.
    this.total = this.#findTotal(path.toLowerCase().replace(/.*\.|[^a-z]|(page)?s$/g, ''));
    this.#request = new PageRequest(response.url, request.body);
  }

  /** What the body has at a path that a user wrote, or else the header by that name. */
  valueAt(path: string): unknown {
    const value = readNamed(this.response.body, path);
    // `headers.get` would throw for a path that is no header's name.
    return value ?? new Map(this.response.headers).get(path.toLowerCase()) ?? value;
  }

  /** The first field by one of these names that has a value. */
  find(words: RegExp): Field | undefined {
    return this.fields.find(({ word, value }) => words.test(word) && value != null);
  }

  /** The first of the list's own fields by one of these names that is a whole number. Elasticsearch wraps it in `value`. */
  numeric(words: RegExp): NumberField | undefined {
    for (const field of this.own) {
      const value = words.test(field.word)
        ? toCount(readNamed(field.value, 'value') ?? field.value)
        : undefined;
      if (value !== undefined) return { ...field, value };
    }
    return undefined;
  }

  /** The field that says outright whether there is more, with that answer as its value. */
  get flag(): Field | undefined {
    const isFlag = ({ word, value }: Field): boolean =>
      [true, false, 'true', 'false'].includes(value as string) && (HAS_MORE.test(word) || IS_LAST.test(word));
    const flag = this.fields.find(isFlag);
    return flag && { ...flag, value: (String(flag.value) === 'true') !== IS_LAST.test(flag.word) };
  }

  /** The fields that might lead to the next page. */
  get candidates(): string[] {
    const mayLead = ({ name, value }: Field): boolean =>
      /cursor|token|next|after|marker|continu/i.test(name) &&
      !isEnd(value) &&
      (typeof value === 'string' || typeof value === 'number');
    return this.fields.filter(mayLead).map(({ path }) => path);
  }

  /** The path of a field that clearly points to a next page. A sync token, or a cursor for the previous page, does not count. */
  get pointer(): string | undefined {
    const isForward = (path: string): boolean =>
      /(^|\.)(next|after|(end_?)?cursor$|continu)[^.]*$/i.test(path) && !/sync/i.test(path);
    return this.count > 0 && this.flag?.value !== false ? this.candidates.find(isForward) : undefined;
  }

  /** The page's own number. Spring Data calls it `number`, and counts from 0. */
  get pageNumber(): NumberField | undefined {
    const isSpring = this.numeric(PAGE_COUNT) ?? this.numeric(PAGE_SIZE);
    return (isSpring && this.numeric(/^number$/)) || this.numeric(PAGE);
  }

  /** The query parameter that has a page's number already, such as `_page` or `page[number]`. */
  paramFor(page: number): string | undefined {
    const isPage = ([name, value]: string[]): boolean =>
      value === String(page) && /page(\W*number)?\W*$/i.test(name as string) && !/per/i.test(name as string);
    return [...new URL(this.response.url).searchParams].find(isPage)?.[0];
  }

  byNumber(param: string, isGuess = false): NextPage | undefined {
    const own = this.pageNumber;
    const asked = toCount(this.#request.paramOf(param));
    const page = asked ?? own?.value ?? 1;
    const isFromZero = this.arrival?.isFromZero || page === 0 || own?.word === 'number';
    const pages = this.numeric(PAGE_COUNT)?.value;
    const pagesBefore = isFromZero ? page : page - 1;
    const before = this.arrival?.before ?? pagesBefore * (this.numeric(PAGE_SIZE)?.value ?? this.count);
    const next = this.#counted(
      param,
      page + 1,
      before,
      pages === undefined ? undefined : pagesBefore + 1 < pages,
    );
    return next && { ...next, isFromZero, maySkip: !isGuess && (asked ?? own) === undefined };
  }

  byOffset(param: string): NextPage | undefined {
    const asked = toCount(this.#request.paramOf(param));
    const offset = asked ?? this.numeric(RegExp(`^${fieldOf('', param, 0).word}$`))?.value ?? 0;
    return this.#counted(
      param,
      offset + this.count,
      this.arrival?.before ?? asked ?? (offset > 1 ? offset : 0),
      undefined,
    );
  }

  byValue(param: string, value: unknown): NextPage | undefined {
    const isSpent = this.count === 0 && value === this.#request.paramOf(param);
    if (isEnd(value) || isSpent || this.flag?.value === false) return undefined;
    if (isObject(value) && !isObject(this.#request.body))
      throw this.unclear(`gives ${describe(value)} as the next value of ${param}`);
    return { request: this.#request.withParam(param, value), param };
  }

  /** Reads a value as the next URL. With `isTrusted`, the field is known to hold a link, so any string is accepted. */
  byLink(value: unknown, isTrusted: boolean): NextPage | undefined {
    // A flag may be about something else, so it overrules a link only once the pages are empty.
    if (this.count === 0 && this.flag?.value === false) return undefined;
    if (isEnd(value) || (isObject(value) && (value['href'] === null || value['length'] === 0)))
      return undefined;
    const href = isTrusted && typeof value === 'string' ? value : toHref(value);
    // OData's links are relative to its context. JSON-LD has a `@context` too, which is no such thing.
    const context = this.find(/^context$/)?.value;
    const base = typeof context === 'string' && context.includes('$metadata') ? context : '';
    try {
      if (href)
        return {
          request: new PageRequest(new URL(href, new URL(base, this.response.url)).href, this.#request.body),
        };
    } catch {
      // It is reported below.
    }
    throw this.unclear(`gives ${describe(href ?? value)} as its next page, which is not a URL`);
  }

  unclear(problem: string): Error {
    const { candidates } = this;
    const where = candidates.length ? `, and next-path to one of: ${candidates.join(', ')}` : '';
    return new Error(
      `${this.response.url} ${problem}. Set cursor-param, page-param or offset-param to the parameter that it takes${where}.`,
    );
  }

  /** `noun` is what the answer calls one item, by the name of its list: `post` for `posts`. */
  #findTotal(noun: string): NumberField | undefined {
    // A total that names the items, such as `totalProducts`, comes before a plain one, which may be a price.
    const count =
      this.numeric(MATCHED) ??
      this.numeric(RegExp(`^total${noun}s$`)) ??
      this.numeric(TOTAL) ??
      this.numeric(COUNT);
    if (count && count.word !== 'count') return count;
    // These may count only the page, so they are totals only if they are more than that.
    const vague = count ?? this.numeric(RegExp(`^(hits|${noun}s?count)$`));
    return vague && vague.value > this.count ? vague : undefined;
  }

  /** Goes on by a page number or an offset, unless the answer shows in any way that it is the last. */
  #counted(
    param: string,
    value: number,
    before: number,
    hasPagesLeft: boolean | undefined,
  ): NextPage | undefined {
    const { total, count } = this;
    const link = this.own.find(({ word }) => LINK.test(word) || NEXT_VALUE.test(word));
    const links = this.response.headers.get('link') ?? '';
    const hasMore =
      this.flag?.value ??
      (link && !isEnd(link.value)) ??
      hasPagesLeft ??
      (total && before + count < total.value) ??
      (/rel="?(next|prev|first)/.test(links) ? links.includes('next') : undefined);
    if (hasMore === false || (count === 0 && !hasPagesLeft)) return undefined;
    const request = this.#request.withParam(param, value);
    return { request, param, before: before + count, isByCount: true, isBlind: !hasMore };
  }
}

/**
 * Extracts the URL from a link. A JSON:API link may be an object. A HAL link always is, and may also be in an array or
 * be a URI template. A string that does not look like a URL, such as a bare token, gives nothing.
 */
export function toHref(value: unknown): string | undefined {
  const link: unknown = isArray(value) ? value[0] : value;
  if (isObject(link) && typeof link['href'] === 'string')
    return link['templated'] ? link['href'].replace(/\{[^{}]*\}/g, '') : link['href'];
  return typeof link === 'string' && /^(https?:|\.{0,2}\/)|\?|\.(nd)?jsonl?$/i.test(link) ? link : undefined;
}

/** The fields of a header that holds JSON. */
function fieldsIn(header: string): Field[] {
  try {
    return fieldsOf(JSON.parse(header));
  } catch {
    return [];
  }
}

function isEnd(next: unknown): boolean {
  return next == null || next === '' || next === false;
}

export function toCount(value: unknown): number | undefined {
  return !isObject(value) && /^\d+$/.test(String(value)) ? Number(value) : undefined;
}
