import { clamp, type Range } from '../util/range.js';
import { pageAt, pageNumberAt } from './contents.js';
import { Generation, type PagingSide, type SourcePage } from './generation.js';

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
    return key == null ? new Generation(initialKey, old.head) : new Generation(key, page.at);
  }
  // A source without `prevKey` cannot page backward, so the refresh has to start from the first page.
  if (!page || !old.isTwoWay) return new Generation(initialKey, old.head);

  // A key that was used to prepend may mean "before this item", so prefer a key that leads forward.
  const number = pageNumberAt(old.pages, position);
  const forward = old.pages[number - 1]?.beyond.append;
  const following = old.pages[number + 1];
  if (page.request.direction !== 'prepend' || typeof page.request.key === 'number') {
    return new Generation(page.request.key, page.at);
  }
  if (forward != null) return new Generation(forward, page.at);
  if (following && page.beyond.append != null) return new Generation(page.beyond.append, following.at);
  return new Generation(initialKey, old.head);
}

/** Shifts `fresh`, once it has its first page, so that the items it shares with `old` keep their positions. */
export function align<T, K>(fresh: Generation<T, K>, old: Generation<T, K>): void {
  const { at, keys } = fresh.pages[0] as SourcePage<T, K>;
  const positions = new Map(keys.map((key, i) => [key, at + i]));
  positions.delete(undefined);
  const shifts: number[] = [];
  for (const page of old.pages) {
    page.keys.forEach(
      (key, i) => positions.has(key) && shifts.push(page.at + i - (positions.get(key) as number)),
    );
  }
  // The median, because one item that has moved far says nothing about the rest.
  fresh.moveBy(shifts.sort((a, b) => a - b)[shifts.length >> 1] ?? 0);
}

/** The visible range clamped to the positions that `old` has loaded. */
export function seenOf<T, K>(old: Generation<T, K>, visible: Range | undefined): Range | undefined {
  if (!visible || old.end === old.start) return undefined;
  const first = clamp(visible.first, old.start, old.end - 1);
  // At the very start of the list, the first page is enough, because there is no scroll position to lose.
  const isAtStart = first === old.start && !old.requestFor('prepend');
  return { first, last: isAtStart ? first : clamp(visible.last, first, old.end - 1) };
}

/** The side on which `fresh` must load more to cover `seen`, the visible part of the old generation. */
export function sideToCatchUp<T, K>(
  fresh: Generation<T, K>,
  seen: Range | undefined,
): PagingSide | undefined {
  if (seen && fresh.start > seen.first && fresh.requestFor('prepend')) return 'prepend';
  return seen && fresh.end <= seen.last && fresh.requestFor('append') ? 'append' : undefined;
}
