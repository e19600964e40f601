import { holdRejection } from '../../util/guards.js';
import { toError } from '../../util/messages.js';
import { endOf } from '../contents.js';
import type { SourceResult } from '../generation.js';
import { Pager, type PagerConfig } from '../pager.js';
import type { StoredPage } from './format.js';
import type { CacheUser, SharedCache } from './shared-cache.js';

export interface MediatorListener {
  /** The store has been read, or has failed to be. */
  opened(): void;
  failed(error: Error): void;
}

/** Keeps a pager and the stored pages in step: it shows what is stored, and stores what the network gives. */
export class Mediator<T, K> {
  readonly pager: Pager<T, K>;
  readonly #cache: SharedCache;
  readonly #user: CacheUser & MediatorListener;
  readonly #maxItems: number;
  #opening: Promise<void> | undefined;
  /** The generation that the store holds the start of, and how far into it. */
  #stored:
    | { generation: object; end: number; pages: StoredPage[]; count: number; last?: object | undefined }
    | undefined;
  /** What the store holds, each page with the key of its last item. */
  #known: { page: StoredPage; lastKey: unknown }[] = [];
  #isAdopting = false;

  constructor(
    config: PagerConfig<T, K>,
    maxItems: number,
    cache: SharedCache,
    user: CacheUser & MediatorListener,
  ) {
    this.#cache = cache;
    this.#user = user;
    this.#maxItems = maxItems;
    this.pager = new Pager({
      ...config,
      // The store and the network start together, but an answer, or a failure, waits for the stored pages.
      load: async (request) => {
        this.#opening ??= this.#open();
        const answer = (async () => config.load(request))();
        holdRejection(answer);
        await this.#opening;
        return answer;
      },
      onChange: () => this.#save(),
    });
  }

  /** Takes over what another list has stored, unless that would take the reader's place away. */
  async follow(): Promise<void> {
    if (!this.#opening) return;
    const isCutOff = this.pager.loadStates.refresh.error !== undefined;
    const pages = (await this.#read()).filter(({ isStale }) => isCutOff || !isStale);
    const count = pages.reduce((sum, { items }) => sum + items.length, 0);
    const { shown, reader, loadStates } = this.pager;
    const reachesReader = !reader || Math.min(reader.last, shown.end - 1) < shown.head + count;
    if (pages.length > 0 && reachesReader && loadStates.refresh.status !== 'loading') this.#adopt(pages);
  }

  /** The store has been emptied. */
  forget(): void {
    this.#known = [];
    this.#stored = { generation: this.pager.shown, end: NaN, pages: [], count: 0 };
  }

  async #open(): Promise<void> {
    const edits = this.#cache.readEdits().catch((error: unknown) => this.#user.failed(toError(error)));
    const pages = await this.#read();
    await edits;
    if (pages.length > 0) this.#adopt(pages);
    this.#user.opened();
  }

  #read(): Promise<readonly StoredPage[]> {
    return this.#cache.readPages().catch((error: unknown) => (this.#user.failed(toError(error)), []));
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
    try {
      this.pager.adopt(results.map(resumed));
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

  /** Stores the pages from the list's first on, as far as `maxItems`: that is where the next visit begins. */
  #save(): void {
    const { shown, config } = this.pager;
    // A refresh in the middle of a list counts once the reader has come back to its start.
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
      const isStuck = isLast && shown.isStuck('append');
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
      this.#learn(stored.pages, page.keys.at(-1));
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

  /** Where a fresh page ends on the same item as the stored one, the stored pages after it still follow on. */
  #learn(fresh: readonly StoredPage[], lastKey: unknown): void {
    const number = fresh.length - 1;
    const page = fresh[number] as StoredPage;
    const joins = lastKey !== undefined && page.nextKey != null && this.#known[number]?.lastKey === lastKey;
    const rest = joins
      ? this.#known.slice(number + 1).map((old) => ({ ...old, page: { ...old.page, isStale: true } }))
      : [];
    this.#known = [...this.#known.slice(0, number), { page, lastKey }, ...rest];
  }
}
