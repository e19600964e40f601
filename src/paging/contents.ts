import type { Key } from '../util/keys.js';
import type { Range } from '../util/range.js';
import { firstPassing } from '../util/search.js';

/** A run of items, with their keys. */
export interface Batch<T> {
  /** Never mutated, so this array can be the cache key for anything computed from the page. */
  readonly items: readonly T[];
  readonly keys: readonly (Key | undefined)[];
}

/**
 * Pages are stored by position, which unlike an index stays the same when items are added or dropped in front. The
 * first item ever loaded is at position 0.
 */
export interface LoadedPage<T> extends Batch<T> {
  readonly at: number;
}

/**
 * A paged list's pages and length. Each change creates a new object. Any index that no page covers is a placeholder.
 */
export interface Contents<T> {
  readonly pages: readonly LoadedPage<T>[];
  /** The index of position 0. */
  readonly origin: number;
  readonly length: number;
  /** Keeps its identity while pages are only appended, so that a consumer need process only the new pages. */
  readonly revision: object;
}

export const NO_CONTENTS: Contents<never> = { pages: [], origin: 0, length: 0, revision: {} };

export interface ReaderRange extends Range {
  /** Whether the first item begins off screen. Even in the list's first item, the reader then has a place to lose. */
  readonly isCutOff?: boolean;
}

/** The ranges of items that one subscriber needs. */
export interface Demand {
  /** What should be loaded. It may reach one past either end, to ask for more. */
  readonly near: Range;
  /** What is on screen. A refresh has to load this range before its pages replace the old ones. */
  readonly visible: ReaderRange;
}

export function endOf({ at, items }: LoadedPage<unknown>): number {
  return at + items.length;
}

/** The number of the page that holds a position, or else of the first page after it. */
export function pageNumberAt(pages: readonly LoadedPage<unknown>[], position: number): number {
  return firstPassing(pages.length, (n) => endOf(pages[n] as LoadedPage<unknown>) > position);
}

export function pageAt<P extends LoadedPage<unknown>>(pages: readonly P[], position: number): P | undefined {
  const page = pages[pageNumberAt(pages, position)];
  return page && page.at <= position ? page : undefined;
}

/** Converts both ends of both ranges. `isLast` tells `convert` which end of a range it has been given. */
export function mapDemand(
  { near, visible }: Demand,
  convert: (index: number, isLast: boolean) => number,
): Demand {
  const map = (range: Range): Range => ({
    ...range,
    first: convert(range.first, false),
    last: convert(range.last, true),
  });
  return { near: map(near), visible: map(visible) };
}

/** The part of a page whose indices pass. `passes` is asked once for each, so it may report what it leaves out. */
export function keepIn<T>({ items, keys }: Batch<T>, passes: (index: number) => unknown): Batch<T> {
  const kept = items.map((_, i) => passes(i));
  return { items: items.filter((_, i) => kept[i]), keys: keys.filter((_, i) => kept[i]) };
}
