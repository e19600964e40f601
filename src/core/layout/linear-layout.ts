import type { Range } from '../../util/range.js';
import { firstPassingNear } from '../../util/search.js';
import type { Layout, LayoutManager, LayoutSource, Placement } from './layout.js';

export const LINEAR: LayoutManager = { create: (source) => new LinearLayout(source) };

/** One entry after another. */
export class LinearLayout implements Layout {
  readonly #source: LayoutSource;
  readonly #room: number;
  #lastFound = 0;

  /** `room` is left empty before the first entry and after the last. */
  constructor(source: LayoutSource, room = 0) {
    this.#source = source;
    this.#room = room;
  }

  get extent(): number {
    const { count, gap } = this.#source;
    return count > 0 ? this.#startOf(count) - gap + this.#room : 0;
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
    this.#room + this.#source.sizeBefore(index) + index * this.#source.gap;
}

/** Which of `count` lines that follow each other lie at least partly between two positions. `near` is a guess at the first. */
export function linesBetween(
  count: number,
  startOf: (line: number) => number,
  gap: number,
  from: number,
  to: number,
  near = 0,
): Range {
  // A line of no size counts where it starts: it has to be drawn to be seen growing.
  const first = firstPassingNear(near, count, (line) => startOf(line) >= from);
  const reachesIn = first > 0 && startOf(first) - gap > from;
  return {
    first: reachesIn ? first - 1 : first,
    last: firstPassingNear(first, count, (line) => startOf(line) >= to) - 1,
  };
}
