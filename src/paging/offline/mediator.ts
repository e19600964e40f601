import { ignoreRejection } from '../../util/guards.js';
import { toError } from '../../util/messages.js';
import { endOf } from '../contents.js';
import { Generation, type SourceResult } from '../generation.js';
import type { PagerConfig } from '../pager.js';
import { CachePager } from './cache-pager.js';
import type { StoredPage } from './format.js';
import type { CacheUser, SharedCache } from './shared-cache.js';

export interface MediatorListener {
  /** Called once the first read of the store has ended, whether or not it succeeded. */
  opened(): void;
  failed(error: Error): void;
}

/** Keeps a pager and the stored pages in step: it shows what is stored, and stores what the network gives. */
export class Mediator<T, K> {
  readonly pager: CachePager<T, K>;
  readonly #cache: SharedCache;
  readonly #user: CacheUser & MediatorListener;
  readonly #maxItems: number;
  #opening: Promise<void> | undefined;
  /** The generation whose first pages have been stored, and how far storing has got in it. */
  #stored:
    | { generation: object; end: number; pages: StoredPage[]; count: number; last?: object | undefined }
    | undefined;
  /** What the store holds, each page with the key of its last item. */
  #known: { page: StoredPage; lastKey: unknown }[] = [];
  #isAdopting = false;
  /** Set from a clearing of the store until a refresh begins. Whatever was asked for before belongs to the old user. */
  #isCleared = false;
  #clearings = 0;

  constructor(
    config: PagerConfig<T, K>,
    maxItems: number,
    cache: SharedCache,
    user: CacheUser & MediatorListener,
  ) {
    this.#cache = cache;
    this.#user = user;
    this.#maxItems = maxItems;
    // The store is read while the request runs, but the response, or its failure, waits for the stored pages.
    const load: PagerConfig<T, K>['load'] = async (request) => {
      if (request.direction === 'refresh') this.#isCleared = false;
      this.#opening ??= this.#open();
      const answer = (async () => config.load(request))();
      ignoreRejection(answer);
      await this.#opening;
      return answer;
    };
    this.pager = new CachePager({ ...config, load }, () => this.#save());
  }

  /** Shows the pages that another list has stored, unless they end before the reader's position. */
  async follow(): Promise<void> {
    if (!this.#opening) return;
    const hasRefreshFailed = this.pager.loadStates.refresh.error !== undefined;
    const pages = (await this.#read()).filter(({ isStale }) => hasRefreshFailed || !isStale);
    const count = pages.reduce((sum, { items }) => sum + items.length, 0);
    const { shown, reader, loadStates } = this.pager;
    const reachesReader = !reader || Math.min(reader.last, shown.end - 1) < shown.head + count;
    if (pages.length > 0 && reachesReader && loadStates.refresh.status !== 'loading') this.#adopt(pages);
  }

  /** Called when the store has been cleared. */
  forget(): void {
    this.#known = [];
    this.#isCleared = true;
    this.#clearings++;
    this.#skip();
  }

  /** The shown pages stay while a later refresh loads. `end: NaN` keeps them from being stored even then. */
  #skip(): void {
    this.#stored = { generation: this.pager.shown, end: NaN, pages: [], count: 0 };
  }

  async #open(): Promise<void> {
    const edits = this.#cache.readEdits().catch((error: unknown) => this.#user.failed(toError(error)));
    const pages = await this.#read();
    await edits;
    if (pages.length > 0) this.#adopt(pages);
    this.#user.opened();
  }

  async #read(): Promise<readonly StoredPage[]> {
    const clearings = this.#clearings;
    const pages = await this.#cache
      .readPages()
      .catch((error: unknown) => (this.#user.failed(toError(error)), []));
    return clearings === this.#clearings ? pages : [];
  }

  #adopt(pages: readonly StoredPage[]): void {
    const { keyAfter } = this.pager.config;
    const results = pages as readonly SourceResult<T, K>[];
    const resumed = (page: SourceResult<T, K>, n: number): SourceResult<T, K> => {
      const isLast = n === pages.length - 1;
      if (!keyAfter || page.nextKey == null) return page;
      return { ...page, nextKey: keyAfter(isLast ? results.flatMap(({ items }) => items) : []) };
    };
    this.#isAdopting = true;
    this.#isCleared &&= this.pager.loadStates.refresh.status === 'loading';
    try {
      const generation = new Generation<T, K>(this.pager.config.initialKey, this.pager.shown.head);
      for (const result of results.map(resumed)) generation.add('append', result, this.pager.rules);
      this.pager.adopt(generation);
      const { shown } = this.pager;
      this.#known = pages.map((page, n) => ({ page, lastKey: shown.pages[n]?.keys.at(-1) }));
      this.#stored = {
        generation: shown,
        end: shown.end,
        pages: [...pages],
        count: shown.end - shown.start,
        last: shown.pages.at(-1)?.request,
      };
    } catch (error) {
      this.#user.failed(
        new Error(`The stored pages could not be shown: ${toError(error).message}`, { cause: error }),
      );
    } finally {
      this.#isAdopting = false;
    }
  }

  /** Stores pages from the start of the list, up to `maxItems`, because the next visit begins at the start. */
  #save(): void {
    const { shown, config } = this.pager;
    if (this.#isCleared) return this.#skip();
    // After a refresh in the middle of the list, nothing is stored until the pages back to its start have loaded.
    const isFromFirstKey = Object.is(shown.firstRequest.key, config.initialKey);
    if (this.#isAdopting || shown.pages.length === 0 || (!isFromFirstKey && shown.requestFor('prepend')))
      return;
    const isNew = this.#stored?.generation !== shown;
    if (isNew && (shown.pages[0]?.items.length ?? 0) > this.#maxItems) this.#known = [];
    if (isNew)
      this.#stored = {
        generation: shown,
        end: isFromFirstKey ? shown.head : shown.start,
        pages: [],
        count: 0,
      };
    const stored = this.#stored;
    if (!stored) return;
    const before = stored.pages.length;
    const { origin, length } = shown.contents;
    for (const page of shown.pages) {
      const isLast = page === shown.pages.at(-1);
      const isStuck = isLast && shown.edges.append.isStuck;
      const isNext =
        page.at === stored.end && page.request !== stored.last && (page.items.length > 0 || isLast);
      if (!isNext || isStuck || stored.count + page.items.length > this.#maxItems) continue;
      const { prepend, append } = page.beyond;
      const counts = shown.isCounted
        ? { itemsBefore: origin + page.at, itemsAfter: length - origin - endOf(page) }
        : {};
      stored.pages.push({
        items: page.items,
        prevKey: prepend,
        nextKey: config.keyAfter && append ? true : append,
        ...counts,
      });
      this.#recordPage(stored.pages, page.keys.at(-1));
      stored.last = page.request;
      stored.end = endOf(page);
      stored.count += page.items.length;
    }
    if (!isNew && stored.pages.length === before) return;
    this.#cache
      .writePages(
        this.#known.map(({ page }) => page),
        this.#user,
      )
      .catch((error: unknown) => this.#user.failed(toError(error)));
  }

  /**
   * Records the last of the `fresh` pages in `#known`. If it ends on the same item as the stored page that it replaces,
   * the stored pages after it still follow on, and are kept as stale. Otherwise they are dropped.
   */
  #recordPage(fresh: readonly StoredPage[], lastKey: unknown): void {
    const number = fresh.length - 1;
    const page = fresh[number] as StoredPage;
    const joins = lastKey !== undefined && page.nextKey != null && this.#known[number]?.lastKey === lastKey;
    const rest = joins
      ? this.#known.slice(number + 1).map((old) => ({ ...old, page: { ...old.page, isStale: true } }))
      : [];
    this.#known = [...this.#known.slice(0, number), { page, lastKey }, ...rest];
  }
}
