import { toKey, type Key, type KeyReader } from '../util/keys.js';
import { describe } from '../util/messages.js';
import type { Range } from '../util/range.js';
import { endOf, keepIn, type Batch, type Contents, type LoadedPage } from './contents.js';
import { replayOf, spliced, type Splice } from './edits.js';
import { SIDES, type PagingSide } from './load-state.js';
import { itemCount } from './options.js';
import type { LoadType, Page } from './types.js';

/** After this many pages in a row with nothing new, the source is taken to be stuck. */
const MAX_EMPTY_PAGES = 20;

/** @keepNames A source's `load` is given these. */
export interface PageRequest<K> {
  readonly key: K | undefined;
  readonly direction: LoadType;
}

/** A page as a source gives it. With `fault`, its items are valid, but paging cannot continue past it. */
export type SourceResult<T, K> = Page<T, K> & { readonly fault?: Error | undefined };

export interface SourcePage<T, K> extends LoadedPage<T> {
  at: number;
  readonly request: PageRequest<K>;
  /** The key of the page on each side. */
  readonly beyond: Record<PagingSide, K | null | undefined>;
}

export interface GenerationRules<T> {
  readonly keyOf: KeyReader<T>;
  readonly placeholders: boolean;
  /** Called for each item that is left out because another page has its key. */
  readonly onRepeat?: ((key: Key) => void) | undefined;
}

/** The paging state at one end of the loaded pages. */
class Edge<K> {
  placeholders = 0;
  emptyPages = 0;
  /**
   * Set when the outermost page gave no usable key to go on with. A retry requests that page again, only for its key.
   */
  isStuck = false;
  readonly usedKeys = new Set<unknown>();
  /** The requests that reload dropped pages to which no loaded page has a key. The nearest page is last. */
  readonly dropped: PageRequest<K>[] = [];
}

/** The pages of one run through a source. A refresh starts another. */
export class Generation<T, K> {
  readonly pages: SourcePage<T, K>[] = [];
  /** Whether the source has ever given a `prevKey`, in which case a refresh can start from any page. */
  isTwoWay = false;
  /** Whether the source gives item counts, so that unloaded items have placeholders. */
  isCounted = false;
  /** The position of the first page that this generation loaded. */
  head: number;
  readonly firstRequest: PageRequest<K>;
  /** The local edits, to be made again in each page that loads. */
  edits: ((page: Batch<T>) => Batch<T>)[] = [];
  readonly edges = { prepend: new Edge<K>(), append: new Edge<K>() };
  readonly #itemKeys = new Set<Key | undefined>();
  #revision = {};

  constructor(key: K | undefined, head = 0) {
    this.firstRequest = { key, direction: 'refresh' };
    this.head = head;
  }

  get start(): number {
    return this.pages[0]?.at ?? this.head;
  }

  get end(): number {
    const last = this.pages.at(-1);
    return last ? endOf(last) : this.head;
  }

  get contents(): Contents<T> {
    const { prepend, append } = this.edges;
    const origin = prepend.placeholders - this.start;
    return {
      pages: this.pages,
      origin,
      length: origin + this.end + append.placeholders,
      revision: this.#revision,
    };
  }

  /** The request for the next page on one side, or nothing if the source has ended there. */
  requestFor(side: PagingSide): PageRequest<K> | undefined {
    const page = this.#outermost(side);
    const { isStuck, dropped } = this.edges[side];
    if (!page) return this.firstRequest;
    if (isStuck) return page.request;
    const key = page.beyond[side];
    return dropped.at(-1) ?? (key == null ? undefined : { key, direction: side });
  }

  /** Adds the answer to `requestFor(side)`. Returns an error if paging cannot continue, or would never end. */
  add(side: PagingSide, result: SourceResult<T, K>, rules: GenerationRules<T>): Error | undefined {
    const edge = this.edges[side];
    const counts = {
      prepend: itemCount('itemsBefore', result.itemsBefore),
      append: itemCount('itemsAfter', result.itemsAfter),
    };
    const isFirst = !this.pages.length;
    const added = edge.isStuck ? 0 : this.#addPage(side, result, rules);
    const key = side === 'append' ? result.nextKey : result.prevKey;
    (this.#outermost(side) as SourcePage<T, K>).beyond[side] = key;
    this.isTwoWay ||= result.prevKey != null;
    this.isCounted ||= rules.placeholders && Math.max(counts.prepend, counts.append) >= 0;
    const fault =
      result.fault ?? (key != null && edge.usedKeys.has(key) ? repeatedKey(side, key) : undefined);
    edge.isStuck = fault !== undefined;

    // Placeholders follow the source's count. If this page gives none, the new items use up existing placeholders.
    for (const each of this.isCounted ? (isFirst ? SIDES : [side]) : []) {
      const left = counts[each] >= 0 ? counts[each] : Math.max(0, this.edges[each].placeholders - added);
      this.edges[each].placeholders = this.requestFor(each) ? left : 0;
    }
    edge.emptyPages = added ? 0 : edge.emptyPages + 1;
    // An edit can empty a page too, as when the server brings again the messages that a chat has inserted.
    if (fault || edge.emptyPages < MAX_EMPTY_PAGES + this.edits.length || !this.requestFor(side))
      return fault;
    edge.emptyPages = 0;
    return new Error(
      `${MAX_EMPTY_PAGES} pages in a row were empty or repeated, so paging stopped. At the end, let hasMore return false or give no next key.`,
    );
  }

  /** Drops the pages farthest outside `keep` until at most `maxSize` items are left. Returns the side of each. */
  trim(maxSize: number, keep: Range): PagingSide[] {
    const cut: PagingSide[] = [];
    while (this.end - this.start > maxSize && this.pages.length > 1) {
      const before = keep.first - endOf(this.pages[0] as SourcePage<T, K>);
      const after = (this.pages.at(-1) as SourcePage<T, K>).at - keep.last - 1;
      if (before < 0 && after < 0) break;
      const side = before > after ? 'prepend' : 'append';
      this.#drop(side);
      cut.push(side);
    }
    return cut;
  }

  /** Makes a local edit. The later pages move along, except that items before the first take new positions of their own. */
  splice(page: SourcePage<T, K>, splice: Splice<T>): void {
    const { index, count, items, keys } = splice;
    const number = this.pages.indexOf(page);
    this.edits.push(replayOf(page, splice));
    Object.assign(page, spliced(page, splice));
    // For a page that has been dropped or is yet to come, the replay is enough.
    if (number < 0) return;
    for (const key of keys) this.#itemKeys.add(key);
    if (number + index + count === 0) page.at -= items.length;
    else for (const later of this.pages.slice(number + 1)) later.at += items.length - count;
    this.#revision = {};
  }

  /** Shifts the positions of all pages. Only for a generation that is not shown yet. */
  moveBy(distance: number): void {
    this.head += distance;
    for (const page of this.pages) page.at += distance;
  }

  #outermost(side: PagingSide): SourcePage<T, K> | undefined {
    return this.pages.at(side === 'append' ? -1 : 0);
  }

  /**
   * Adds a page and returns how many items were new. Items that another page has are left out, because offset-based
   * pages overlap when the server gains an item.
   */
  #addPage(side: PagingSide, result: Page<T, K>, { keyOf, onRepeat }: GenerationRules<T>): number {
    const request = this.requestFor(side) as PageRequest<K>;
    const from = side === 'append' ? this.end : this.start - result.items.length;
    const given: Batch<T> = {
      items: result.items,
      keys: result.items.map((item, i) => toKey(keyOf(item, from + i))),
    };
    const edited = this.edits.reduce((page, replay) => replay(page), given);
    const kept = keepIn(edited, (i) => {
      const key = edited.keys[i];
      const isRepeat = key !== undefined && this.#itemKeys.has(key);
      if (isRepeat) onRepeat?.(key);
      return !isRepeat;
    });
    for (const key of kept.keys) this.#itemKeys.add(key);
    this.edges[side].dropped.pop();
    this.#usedKeysOf(request).add(request.key);

    const page = { ...kept, request, beyond: { prepend: result.prevKey, append: result.nextKey } };
    if (side === 'append') this.pages.push({ ...page, at: from });
    else {
      this.pages.unshift({ ...page, at: this.start - kept.items.length });
      this.#revision = {};
    }
    return kept.items.length;
  }

  #drop(side: PagingSide): void {
    const edge = this.edges[side];
    const page = (side === 'append' ? this.pages.pop() : this.pages.shift()) as SourcePage<T, K>;
    for (const key of page.keys) this.#itemKeys.delete(key);
    this.#usedKeysOf(page.request).delete(page.request.key);
    if (edge.dropped.length || this.#outermost(side)?.beyond[side] == null) edge.dropped.push(page.request);
    if (this.isCounted) edge.placeholders += page.items.length;
    edge.isStuck = false;
    this.#revision = {};
  }

  /** Keys are tracked per direction, because a key may mean "before this" in one and "after this" in the other. */
  #usedKeysOf({ direction }: PageRequest<K>): Set<unknown> {
    return this.edges[direction === 'prepend' ? 'prepend' : 'append'].usedKeys;
  }
}

function repeatedKey(side: PagingSide, key: unknown): Error {
  const name = side === 'append' ? 'next' : 'previous';
  return new Error(
    `The ${name} key ${describe(key)} repeats a page, so paging stopped. Give every page a new key.`,
  );
}
