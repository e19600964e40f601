import { clamp } from './range.js';

/**
 * Binary search for the first index from `low` on that passes, or `count` if none does. Once `passes` holds for an
 * index, it must hold for all later ones.
 */
export function firstPassing(count: number, passes: (index: number) => boolean, low = 0): number {
  let high = count;
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Like `firstPassing`, but searches outward from `guess`, so the cost depends on the guess's error, not on `count`. */
export function firstPassingNear(guess: number, count: number, passes: (index: number) => boolean): number {
  let low = clamp(guess, 0, count);
  let high = low;
  for (let step = 1; high < count && !passes(high); step *= 2) {
    low = high + 1;
    high = Math.min(count, high + step);
  }
  if (high === low && low <= guess)
    for (let step = 1; low > 0 && passes(low - 1); step *= 2) {
      high = low - 1;
      low = Math.max(0, high - step);
    }
  return firstPassing(high, passes, low);
}

/** The candidate with the lowest cost. On a tie, the first wins. */
export function minBy<T>(candidates: Iterable<T>, costOf: (candidate: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (const candidate of candidates) {
    const cost = costOf(candidate);
    if (cost < lowest) [best, lowest] = [candidate, cost];
  }
  return best;
}
