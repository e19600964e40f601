import type { Range } from '../../util/range.js';
import { firstPassingNear } from '../../util/search.js';
import type { Layout, LayoutManager, LayoutSource, Placement } from './layout.js';

export const LINEAR: LayoutManager = { create: (source) => new LinearLayout(source) };

/** Places the entries one after another, in a single lane. */
export class LinearLayout implements Layout {
  readonly #source: LayoutSource;
  readonly #padding: number;
  #lastFound = 0;

  /** `padding` is the number of pixels left empty before the first entry and after the last. */
  constructor(source: LayoutSource, padding = 0) {
    this.#source = source;
    this.#padding = padding;
  }

  get extent(): number {
    const { count, gap } = this.#source;
    return count > 0 ? this.#startOf(count) - gap + this.#padding : 0;
  }

  placeOf(index: number): Placement {
    return { start: this.#startOf(index) };
  }

  rangeBetween(from: number, to: number): Range {
    const range = linesBetween(
      this.#source.count,
      this.#startOf,
      this.#source.gap,
      from,
      to,
      this.#lastFound,
    );
    this.#lastFound = range.first;
    return range;
  }

  readonly #startOf = (index: number): number =>
    this.#padding + this.#source.sizeBefore(index) + index * this.#source.gap;
}

/**
 * Finds which of `count` consecutive lines lie at least partly between two positions. `near` is a guess at the first of
 * them, where the search starts.
 */
export function linesBetween(
  count: number,
  startOf: (line: number) => number,
  gap: number,
  from: number,
  to: number,
  near = 0,
): Range {
  // A line of size 0 is included if its start is in the range, because it has to be drawn for its growth to be noticed.
  const first = firstPassingNear(near, count, (line) => startOf(line) >= from);
  const reachesIn = first > 0 && startOf(first) - gap > from;
  return {
    first: reachesIn ? first - 1 : first,
    last: firstPassingNear(first, count, (line) => startOf(line) >= to) - 1,
  };
}
