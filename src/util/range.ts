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

/** Wraps a value into `0..length`, excluding `length`. Unlike `%`, it never gives a negative result. */
export function wrap(value: number, length: number): number {
  return ((value % length) + length) % length;
}

/** 1 is toward the end of a list, and -1 toward its start. */
export type Direction = 1 | -1;
