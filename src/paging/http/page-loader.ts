import { isArray, isObject } from '../../util/guards.js';
import { readId, toKey } from '../../util/keys.js';
import { toError } from '../../util/messages.js';
import type { SourceResult } from '../generation.js';
import type { JsonResponse } from './fetch-json.js';
import { findItems, type FoundItems } from './find-items.js';
import { findNext, type NextLinkOptions } from './find-next.js';
import { PageFacts, type Arrival } from './page-facts.js';
import { gridOf, type PageGrid } from './page-grid.js';
import type { PageRequest } from './page-request.js';

export type FetchPage = (request: PageRequest) => Promise<JsonResponse>;

/** What a page's own answer does not tell. */
interface Trail extends Arrival {
  /** Where the page before had its items. */
  readonly path?: string;
  /** The fingerprints of the first page, and of the page before. */
  readonly first?: string | undefined;
  readonly previous?: string;
}

/** A first page of fewer items is taken not to be full, so if there is no page 2, there is no page 1 either. */
const MIN_PAGE_SIZE = 3;

interface LoaderOptions extends NextLinkOptions {
  readonly itemsPath?: string | undefined;
  readonly placeholders?: boolean | undefined;
}

/** Reads the pages of one API, and remembers how each was reached. */
export class PageLoader {
  /** With `placeholders`, present once the answers have shown how pages are numbered. */
  grid: PageGrid | undefined;
  #first!: PageRequest;
  readonly #options: LoaderOptions;
  /** By page key. A page whose key comes from a cache has none. */
  readonly #trails = new Map<string, Trail>();

  constructor(options: LoaderOptions) {
    this.#options = options;
  }

  async load(
    request: PageRequest,
    isFirst: boolean,
    fetchPage: FetchPage,
  ): Promise<SourceResult<unknown, string>> {
    let trail = isFirst ? undefined : (this.#trails.get(request.key) ?? { isByCount: true });
    const { param = '', before = 0, first, previous, isBlind, maySkip } = trail ?? {};
    const read = async (each: PageRequest): Promise<FoundItems & { readonly response: JsonResponse }> => {
      const answer = await fetchPage(each);
      const response = { ...answer, body: asEnvelope(answer.body) };
      try {
        return { response, ...findItems(response.body, each.url, this.#options.itemsPath, trail?.path) };
      } catch (error) {
        throw Object.assign(toError(error), { status: response.status });
      }
    };
    // Where nothing showed that a page exists, a server may say that it does not by these statuses.
    const orEnd = (error: unknown): undefined => {
      if (!(isObject(error) && (error['status'] === 404 || error['status'] === 416) && (isBlind || maySkip)))
        throw error;
    };
    const found = await read(request).catch(orEnd);
    let items = found?.items ?? [];
    const own = fingerprintOf(items);

    // Most APIs count from 1, so page 2 comes first. If page 1 is not the first page again, they count from 0.
    if (maySkip && own !== first && (items.length || !isBlind || before >= MIN_PAGE_SIZE)) {
      const skipped = (await read(request.withParam(param, 1)).catch(orEnd))?.items ?? [];
      if (skipped.length && fingerprintOf(skipped) !== first) {
        trail = { ...trail, isFromZero: true, before: before + skipped.length };
        items = [...skipped, ...items];
      }
    }
    if (!found) return { items };
    const page = new PageFacts(found.response, request, found, trail);
    if (param && items.length && own === first)
      return {
        items: [],
        fault: page.unclear(`brought page 1 again, so the server ignores the parameter ${param}`),
      };
    // Some servers answer any number past the end with their last page.
    if (isBlind && own === previous) return { items: [] };
    try {
      const next = findNext(page, this.#options);
      const nextKey = next?.request.key;
      if (nextKey)
        this.#trails.set(nextKey, { ...next, path: found.path, first: isFirst ? own : first, previous: own });
      const total = this.#options.placeholders ? page.total?.value : undefined;
      if (isFirst) this.#first = request;
      const itemsBefore = isFirst ? 0 : (this.grid?.startOf(request) ?? (maySkip ? before : NaN));
      if (total === undefined || !(itemsBefore >= 0)) return { items, nextKey };
      const end = itemsBefore + items.length;
      if (next && !next.maySkip)
        this.grid ??= gridOf(this.#first, next, end, page.count, Boolean(this.#options.offsetParam));
      return { items, nextKey, itemsBefore, itemsAfter: Math.max(0, total - end) };
    } catch (error) {
      return { items, fault: toError(error) };
    }
  }
}

/** Some APIs answer with a pair: the paging fields, then the items. That is read as one object, with the items at `1`. */
function asEnvelope(body: unknown): unknown {
  const [facts, items, more] = isArray(body) ? (body as unknown[]) : [];
  return isArray(items) && isObject(facts) && !isArray(facts) && !more ? { ...facts, 1: items } : body;
}

/** Tells a page from others, by its length and the items at its ends. */
function fingerprintOf(items: readonly unknown[]): string {
  const ends = [items[0], items.at(-1)].map((item) =>
    toKey(readId(item, 0)) === undefined ? item : [readId(item, 0), (item as { type?: unknown }).type],
  );
  return items.length + JSON.stringify(ends);
}
