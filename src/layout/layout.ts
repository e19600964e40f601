import type { Range } from '../core/range.js';

export interface LayoutInput {
  readonly count: number;
  /** The size of an entry that has not been measured. */
  readonly estimate: number;
  /** The space between two entries. */
  readonly gap: number;
}

/**
 * Sizes in, positions out, in pixels from the start of the scrolling axis. A layout knows neither keys nor
 * direction, and its answers depend on what it has been told, never on how the reader got there.
 */
export interface Layout {
  /** The length of all the entries together. */
  readonly extent: number;
  configure(input: LayoutInput): void;
  /** Records an entry's measured size, or with `undefined` returns it to the estimate. */
  setSize(index: number, size: number | undefined): void;
  clearSizes(): void;
  startOf(index: number): number;
  sizeOf(index: number): number;
  /** The entries that lie at least partly between two positions. */
  rangeBetween(from: number, to: number): Range;
}
