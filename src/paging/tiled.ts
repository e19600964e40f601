import { throwIfAborted } from '../util/fallbacks.js';
import { expectList, isObject } from '../util/guards.js';
import { readId, toKey, type Key } from '../util/keys.js';
import { describe, toError } from '../util/messages.js';
import { clamp, type Range } from '../util/range.js';
import { BaseList } from './base-list.js';
import { NO_CONTENTS, pageAt, type Contents, type LoadedPage } from './contents.js';
import { editable } from './derived-list.js';
import { ENDED, failed, LOADING, NOTHING_TO_LOAD } from './load-state.js';
import { itemCount, wholeNumber } from './options.js';
import type { LoadState, LoadStates, PagedList } from './types.js';

export interface TiledOptions<T> {
  /** How many items there are. */
  count: (context: { signal: AbortSignal }) => number | PromiseLike<number>;
  /** Gives exactly `count` items from `start` on. */
  loadRange: (
    start: number,
    count: number,
    context: { signal: AbortSignal },
  ) => readonly T[] | PromiseLike<readonly T[]>;
  /** How many items load together. Default: 50. */
  tileSize?: number;
  /** Past this many tiles, those farthest from the reader are dropped. Default: 10. */
  maxTiles?: number;
  /** Default: the item's `id`, else its position. */
  itemKey?: (item: NoInfer<T>, index: number) => Key;
}

/** A list of known length that loads only the stretches being read, wherever they are. */
export function tiled<T>(options: TiledOptions<T>): PagedList<T> {
  const given: unknown = options;
  if (!isObject(given) || typeof given['count'] !== 'function' || typeof given['loadRange'] !== 'function') {
    throw new TypeError(
      `tiled() got ${describe(options)}. Give it the functions { count(), loadRange(start, count) }.`,
    );
  }
  return editable(new TiledList(options));
}

const LOADING_TILES: LoadState = { ...LOADING, endReached: true };

/** The `refresh` state reports the call to `count()`, and the `append` state reports the loading of tiles. */
class TiledList<T> extends BaseList<T> {
  contents: Contents<T> = NO_CONTENTS;
  loadStates: LoadStates = { refresh: LOADING, prepend: NOTHING_TO_LOAD, append: NOTHING_TO_LOAD };
  refreshes = 0;
  readonly #options: TiledOptions<T>;
  readonly #tileSize: number;
  readonly #maxTiles: number;
  #tiles = new Map<number, LoadedPage<T>>();
  readonly #requests = new Map<number, AbortController>();
  readonly #failures = new Map<number, LoadState>();
  #counting: AbortController | undefined;

  constructor(options: TiledOptions<T>) {
    super();
    this.#options = options;
    this.#tileSize = wholeNumber('tileSize', options.tileSize, 1, 50);
    this.#maxTiles = wholeNumber('maxTiles', options.maxTiles, 1, 10);
  }

  /** Tiles never overlap, so no key is needed to find duplicates. */
  adoptKey(): void {}

  keyOf(item: T, index = 0): Key | undefined {
    return toKey((this.#options.itemKey ?? readId)(item, index));
  }

  faultAt(index: number): Error | undefined {
    return this.#failures.get(Math.floor(index / this.#tileSize))?.error;
  }

  retry(): void {
    if (this.loadStates.refresh.error) return this.refresh();
    const tiles = [...this.#failures.keys()];
    this.#failures.clear();
    for (const tile of tiles) void this.#load(tile);
  }

  refresh(): void {
    this.suspend();
    void this.#recount();
  }

  invalidate(): void {
    if (this.hasListeners) return this.refresh();
    this.suspend();
    this.loadStates = { ...this.loadStates, refresh: LOADING };
  }

  forget(): void {
    if (this.hasListeners) return;
    this.invalidate();
    this.#tiles.clear();
    this.contents = NO_CONTENTS;
  }

  protected advance(): void {
    if (this.loadStates.refresh.status === 'loading') {
      if (!this.#counting && (this.hasListeners || this.demands.length)) void this.#recount();
      return;
    }
    const wanted = this.#wantedTiles(this.contents.length);
    for (const tile of wanted) {
      const isKnown = this.#tiles.has(tile) || this.#requests.has(tile) || this.#failures.has(tile);
      if (!isKnown && !this.#counting) void this.#load(tile);
    }
    // Keep the latest two requests that are no longer wanted, so that `get` calls for two distant indices both load.
    const passed = [...this.#requests.keys()].filter((tile) => !wanted.has(tile));
    for (const tile of passed.slice(0, -Math.min(2, this.#maxTiles))) this.#abort(tile);
  }

  protected suspend(): void {
    this.#counting?.abort();
    this.#counting = undefined;
    for (const tile of this.#requests.keys()) this.#abort(tile);
    this.loadStates = { ...this.loadStates, append: this.#tileState(NOTHING_TO_LOAD) };
  }

  #abort(tile: number): void {
    this.#requests.get(tile)?.abort();
    this.#requests.delete(tile);
  }

  /** The numbers of the tiles that should be loaded, the visible ones first. */
  #wantedTiles(count: number): Set<number> {
    const tiles = new Set<number>();
    const { demands } = this;
    const tileOf = (index: number): number => Math.floor(clamp(index, 0, count - 1) / this.#tileSize);
    const ranges: Range[] =
      count > 0 ? [...demands.map(({ visible }) => visible), ...demands.map(({ near }) => near)] : [];
    for (const { first, last } of ranges)
      for (let tile = tileOf(first); tile <= tileOf(last); tile++) tiles.add(tile);
    return tiles;
  }

  /** The old tiles stay until the new count and the tiles being read are all there. */
  async #recount(): Promise<void> {
    const request = (this.#counting = new AbortController());
    const { signal } = request;
    this.started = true;
    this.#publish({ refresh: LOADING });
    try {
      const count = itemCount('The result of count()', (await this.#options.count({ signal })) ?? NaN);
      throwIfAborted(signal);
      const moved = this.#tilesOfMovedReader(count);
      const wanted = this.#tiles.size ? [...new Set([...this.#wantedTiles(count), ...moved])] : [];
      const tiles = await Promise.all(
        wanted.map(async (tile) => [tile, await this.#fetch(tile, count, signal)] as const),
      );
      throwIfAborted(signal);
      this.#counting = undefined;
      if (this.contents !== NO_CONTENTS) this.refreshes++;
      this.#tiles = new Map(tiles);
      this.#failures.clear();
      this.#show(count, moved);
      this.#publish({ refresh: ENDED, append: NOTHING_TO_LOAD });
    } catch (error) {
      if (signal.aborted) return;
      request.abort();
      this.#counting = undefined;
      this.#publish({ refresh: failed(toError(error)) });
    }
    this.advance();
  }

  /** The tiles that have the reader's items if all that the list has gained or lost lies before them. */
  #tilesOfMovedReader(count: number): number[] {
    const { first = 0, last = 0 } = this.demands[0]?.visible ?? {};
    const page = first > 0 && count > 0 ? pageAt(this.contents.pages, first) : undefined;
    if (page?.keys[first - page.at] === undefined) return [];
    const tileOf = (index: number): number =>
      Math.floor(clamp(index + count - this.contents.length, 0, count - 1) / this.#tileSize);
    const tiles: number[] = [];
    for (let tile = tileOf(first); tile <= tileOf(last); tile++) tiles.push(tile);
    return tiles;
  }

  async #load(tile: number): Promise<void> {
    const request = new AbortController();
    const { length } = this.contents;
    this.#requests.set(tile, request);
    this.#publish({ append: LOADING_TILES });
    try {
      const page = await this.#fetch(tile, length, request.signal);
      throwIfAborted(request.signal);
      this.#tiles.set(tile, page);
      this.#show(length);
    } catch (error) {
      if (request.signal.aborted) return;
      this.#failures.set(tile, { ...failed(toError(error)), endReached: true });
      this.#evict(this.#failures);
    }
    this.#requests.delete(tile);
    this.#publish({ append: this.#failures.get(tile) ?? this.#tileState(ENDED) });
  }

  async #fetch(tile: number, total: number, signal: AbortSignal): Promise<LoadedPage<T>> {
    const at = tile * this.#tileSize;
    const count = Math.min(this.#tileSize, total - at);
    throwIfAborted(signal);
    const given = expectList(
      await this.#options.loadRange(at, count, { signal }),
      'loadRange',
      'items',
    ) as T[];
    if (given.length < count) {
      throw new RangeError(
        `loadRange(${at}, ${count}) gave only ${given.length} items. Give them all, or call refresh() when the count changes.`,
      );
    }
    const items = given.slice(0, count);
    return { at, items, keys: items.map((item, i) => this.keyOf(item, at + i)) };
  }

  /** Trims a map keyed by tile number to `maxTiles` entries, dropping the farthest first. Wanted tiles always stay. */
  #evict(byTile: Map<number, unknown>, alsoWanted: number[] = []): void {
    const wanted = [...this.#wantedTiles(this.contents.length), ...alsoWanted];
    const distance = (tile: number): number =>
      Math.min(...wanted.map((each) => Math.abs(each - tile)), Number.MAX_SAFE_INTEGER);
    const nearestFirst = [...byTile.keys()].sort((a, b) => distance(a) - distance(b));
    for (const tile of nearestFirst.slice(this.#maxTiles)) if (distance(tile) > 0) byTile.delete(tile);
  }

  #show(length: number, alsoWanted?: number[]): void {
    this.contents = { ...this.contents, length };
    this.#evict(this.#tiles, alsoWanted);
    this.contents = {
      // An empty list has a page too, for items to be inserted into.
      pages:
        length > 0 ? [...this.#tiles.values()].sort((a, b) => a.at - b.at) : [{ at: 0, items: [], keys: [] }],
      origin: 0,
      length,
      revision: {},
    };
  }

  #tileState(otherwise: LoadState): LoadState {
    return this.#requests.size ? LOADING_TILES : ([...this.#failures.values()].at(-1) ?? otherwise);
  }

  #publish(changes: Partial<LoadStates>): void {
    this.loadStates = { ...this.loadStates, ...changes };
    this.notify();
  }
}
