import type { Key } from '../util/keys.js';
import { MAX_KEY_SEARCH } from '../util/limits.js';
import { clamp, type Range } from '../util/range.js';
import { pageAt, pageNumberAt, type ReaderRange } from './contents.js';
import { Generation, type SourcePage } from './generation.js';
import type { PagingSide } from './load-state.js';

/** Where the reader is when a list loads afresh. */
export interface RefreshPosition<T, K> {
  /** The index of the first visible item, or of the loaded one nearest to it. */
  readonly index: number;
  readonly item: T;
  /** The key that its page was loaded with. */
  readonly pageKey: K | undefined;
}

export type RefreshKey<T, K> = (position: RefreshPosition<T, K>) => K | null | undefined;

/** The generation that is to follow `old`, starting as near to the reader's position as the source allows. */
export function nextGeneration<T, K>(
  old: Generation<T, K>,
  reader: number,
  initialKey: K | undefined,
  refreshKey: RefreshKey<T, K> | undefined,
): Generation<T, K> {
  const position = clamp(reader, old.start, old.end - 1);
  const page = pageAt(old.pages, position);
  if (page && refreshKey) {
    const item = page.items[position - page.at] as T;
    const key = refreshKey({ index: position + old.contents.origin, item, pageKey: page.request.key });
    if (key != null) return new Generation(key, page.at);
  } else if (page && old.isTwoWay) {
    // A key that was used to prepend may mean "before this item", so prefer a key that leads forward.
    const number = pageNumberAt(old.pages, position);
    const forward = old.pages[number - 1]?.beyond.append;
    const following = old.pages[number + 1];
    if (page.request.direction !== 'prepend' || typeof page.request.key === 'number')
      return new Generation(page.request.key, page.at);
    if (forward != null) return new Generation(forward, page.at);
    if (following && page.beyond.append != null) return new Generation(page.beyond.append, following.at);
  }
  // Without a key near the reader, as with a source that has no `prevKey`, the refresh starts from the first page.
  return new Generation(initialKey, old.head);
}

/** The loaded positions that are on screen. */
export interface Seen extends Range {
  /** False at the very start of the list. The first page is then enough, and it need not have the same items. */
  readonly hasPlace: boolean;
}

/** One item may have been moved on its own, so it takes this many to show where the reader's place has gone. */
const WITNESSES = 3;

/** Follows the reader's items from an old generation into a fresh one, in which they may lie elsewhere. */
export class Alignment<T, K> {
  readonly #old: Generation<T, K>;
  /** The old position of each key that the fresh generation has not had yet. */
  readonly #unmet = new Map<Key | undefined, number>();
  /** The old positions of the keys that it has had. */
  readonly #met: number[] = [];

  constructor(old: Generation<T, K>) {
    this.#old = old;
    for (const page of old.pages) page.keys.forEach((key, i) => this.#unmet.set(key, page.at + i));
    this.#unmet.delete(undefined);
  }

  /** Whether the reader's items, or those after them, have yet to turn up. */
  isLost(seen: Seen | undefined): boolean {
    if (!seen?.hasPlace) return false;
    const page = pageAt(this.#old.pages, seen.first);
    return (
      page?.keys[seen.first - page.at] !== undefined &&
      this.#met.filter((position) => position >= seen.first).length <
        Math.min(WITNESSES, seen.last - seen.first + 1)
    );
  }

  /** Shifts `fresh` so that the old items in its newest page, which is on `side`, keep their positions. */
  align(fresh: Generation<T, K>, side: PagingSide): void {
    const page = fresh.pages.at(side === 'append' ? -1 : 0) as SourcePage<T, K>;
    const shifts: number[] = [];
    page.keys.forEach((key, i) => {
      const position = this.#unmet.get(key);
      if (position === undefined) return;
      // Each key counts once, so that pages which are dropped and loaded again cannot shift `fresh` to and fro for ever.
      this.#unmet.delete(key);
      this.#met.push(position);
      shifts.push(position - page.at - i);
    });
    // The median, because one item that has moved far says nothing about the rest.
    fresh.moveBy(shifts.sort((a, b) => a - b)[shifts.length >> 1] ?? 0);
  }
}

export function widen({ first, last }: Range, reach: number): Range {
  return { first: first - reach, last: last + reach };
}

/** The side on which `fresh` must load more in search of the reader's items. The nearer pages come first. */
export function sideToSearch<T, K>(fresh: Generation<T, K>, seen: Range): PagingSide | undefined {
  let side: PagingSide | undefined;
  for (let reach = 0; !side && reach <= MAX_KEY_SEARCH; reach++)
    side = sideToCatchUp(fresh, widen(seen, reach));
  return side;
}

/** The visible range clamped to the positions that `old` has loaded. */
export function seenOf<T, K>(old: Generation<T, K>, visible: ReaderRange | undefined): Seen | undefined {
  if (!visible || old.end === old.start) return undefined;
  const first = clamp(visible.first, old.start, old.end - 1);
  const hasPlace = visible.first + (visible.isCutOff ? 1 : 0) > old.start || !!old.requestFor('prepend');
  return { first, last: hasPlace ? clamp(visible.last, first, old.end - 1) : first, hasPlace };
}

/** The side on which `fresh` must load more to cover `seen`, the visible part of the old generation. */
export function sideToCatchUp<T, K>(
  fresh: Generation<T, K>,
  seen: Range | undefined,
): PagingSide | undefined {
  if (seen && fresh.start > seen.first && fresh.requestFor('prepend')) return 'prepend';
  return seen && fresh.end <= seen.last && fresh.requestFor('append') ? 'append' : undefined;
}
