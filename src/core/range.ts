/** The indices from `first` to `last`, both included. It is empty where `last < first`. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

export const EMPTY_RANGE: Range = { first: 0, last: -1 };

/** How many places `index` lies outside the range; 0 inside it. */
export function distanceFrom(range: Range, index: number): number {
  return Math.max(0, range.first - index, index - range.last);
}

/** The smallest range that holds all of these. */
export function hull(ranges: readonly Range[]): Range | undefined {
  if (ranges.length < 2) return ranges[0];
  return {
    first: Math.min(...ranges.map(({ first }) => first)),
    last: Math.max(...ranges.map(({ last }) => last)),
  };
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Brings a value into `0..length` by going round. */
export function wrap(value: number, length: number): number {
  return ((value % length) + length) % length;
}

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

/** 1 is toward the end of a list, and -1 toward its start. */
export type Way = 1 | -1;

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
