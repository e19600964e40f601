import type { Key } from '../util/keys.js';
import type { Range } from '../util/range.js';
import { firstPassing } from '../util/search.js';

/**
 * Pages are filed by position, which unlike an index stays the same when items are added or dropped in front.
 * The first item ever loaded is at position 0.
 */
export interface LoadedPage<T> {
  readonly at: number;
  /** Never changed, so what is worked out from a page can be kept under this array. */
  readonly items: readonly T[];
  readonly keys: readonly (Key | undefined)[];
}

/** What a list holds. Each change makes a new one. Any place that no page covers is a placeholder. */
export interface Contents<T> {
  readonly pages: readonly LoadedPage<T>[];
  /** The index of position 0. */
  readonly origin: number;
  readonly length: number;
  /** The same for as long as pages are only added at the end, so that a follower need look at just those. */
  readonly revision: object;
}

export const NO_CONTENTS: Contents<never> = { pages: [], origin: 0, length: 0, revision: {} };

/** What one reader needs. */
export interface Demand {
  /** What should be loaded. It may reach one past either end, to ask for more. */
  readonly near: Range;
  /** What a refresh has to reach before it is shown. */
  readonly visible: Range;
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

/** `convert` is told whether it has the last index of a range or the first. */
export function mapDemand(
  { near, visible }: Demand,
  convert: (index: number, isLast: boolean) => number,
): Demand {
  const map = ({ first, last }: Range): Range => ({
    first: convert(first, false),
    last: convert(last, true),
  });
  return { near: map(near), visible: map(visible) };
}
