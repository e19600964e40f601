import { clamp } from './range.js';

/** The first of `low..count` for which `passes` holds, given that it also holds for all after that. */
export function firstPassing(count: number, passes: (index: number) => boolean, low = 0): number {
  let high = count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Like `firstPassing`, in steps that grow with the distance from a guess, and not with the count. */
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

/** The first of the candidates that cost least. */
export function least<T>(candidates: Iterable<T>, costOf: (candidate: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (const candidate of candidates) {
    const cost = costOf(candidate);
    if (cost < lowest) [best, lowest] = [candidate, cost];
  }
  return best;
}
