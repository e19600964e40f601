import { clamp, type Direction } from '../../util/range.js';
import { minBy } from '../../util/search.js';
import type { PlacedEntries } from './layout.js';

/**
 * The viewport minus its scroll padding, as in CSS scroll snap. In this file, a position is the layout position at
 * which the snapport ("port") starts.
 */
export interface Snapport {
  readonly size: number;
  /** The least and the greatest position that scrolling can reach. */
  readonly min: number;
  readonly max: number;
  /** Whether the first entry's stop is at `min`, so that the padding before that entry is visible. */
  readonly opensAtMin: boolean;
}

/** Where scrolling may rest on an entry: one position, or a range of them if the entry is larger than the port. */
export interface Stop {
  readonly index: number;
  readonly from: number;
  readonly to: number;
}

/** Scroll offsets are rounded, so positions this close are the same. */
export const SLACK = 1;
/** Limits how many entries a search examines, so that it stays fast when entries have almost no size. */
const MAX_LOOKED_AT = 2000;

export function distanceTo({ from, to }: Stop, position: number): number {
  return Math.max(0, from - position, position - to);
}

/** Computes the positions where a list snaps, and the distance of a step by one viewport. */
export class Stops {
  readonly port: Snapport;
  readonly align: 'start' | 'center';
  readonly #entries: PlacedEntries;

  constructor(entries: PlacedEntries, port: Snapport, align: 'start' | 'center') {
    this.#entries = entries;
    this.port = port;
    this.align = align;
  }

  /** The position that aligns an entry, whether scrolling can reach it or not. */
  aligning(index: number): number {
    const { size, min, opensAtMin } = this.port;
    if (this.align === 'center') return (this.#startOf(index) + this.#endOf(index) - size) / 2;
    return index === 0 && opensAtMin ? min : this.#startOf(index);
  }

  of(index: number): Stop {
    const { size, min, max, opensAtMin } = this.port;
    const start = this.#startOf(index);
    const last = this.#endOf(index) - size;
    const isLarge = last > start + SLACK;
    const from = isLarge ? (index === 0 && opensAtMin ? min : start) : this.aligning(index);
    return { index, from: clamp(from, min, max), to: clamp(isLarge ? last : from, min, max) };
  }

  /** The stops of all entries that are visible at some point while scrolling between two positions. */
  between(from: number, to: number): Stop[] {
    return this.#indices(from, to + this.port.size).map((index) => this.of(index));
  }

  /** The nearest accepted stop. Stops can coincide, as at an end of the list; then the best-aligned entry wins. */
  nearest(position: number, accepts: (stop: Stop) => boolean = () => true): Stop | undefined {
    const { size } = this.port;
    const cost = (stop: Stop): number =>
      distanceTo(stop, position) + Math.abs(this.aligning(stop.index) - position) / 1e6;
    return minBy(this.between(position - size, position + size).filter(accepts), cost);
  }

  /** The next stop in a direction. This may be the stop of a large entry that the position is already inside. */
  beyond(position: number, direction: Direction): Stop | undefined {
    return this.nearest(
      position,
      ({ from, to }) => (direction > 0 ? to - position : position - from) > SLACK,
    );
  }

  /** Whether, at this position, the entry is fully visible or fills the whole port. */
  shows(index: number, position: number): boolean {
    const start = this.#startOf(index);
    const last = this.#endOf(index) - this.port.size;
    return position >= Math.min(start, last) - SLACK && position <= Math.max(start, last) + SLACK;
  }

  /** The index of the current entry at this position: the entry that fills the port, or else the best-aligned entry. */
  indexAt(position: number): number {
    const { size, min, max } = this.port;
    if (position <= min + SLACK) return 0;
    if (position >= max - SLACK && this.align === 'center') return this.#entries.count - 1;
    const cost = (index: number): number =>
      this.#startOf(index) <= position && this.#endOf(index) >= position + size - SLACK
        ? 0
        : Math.abs(this.aligning(index) - position);
    return minBy(this.#indices(position - size, position + 2 * size), cost) ?? 0;
  }

  /** The position after moving by as many whole entries as fit in the port. It may lie past an end of the list. */
  page(position: number, direction: Direction): number {
    const { size } = this.port;
    const near = this.#indices(position - 2 * size, position + 2 * size);
    const firstStart = (passes: (index: number) => boolean): number =>
      Math.min(...near.filter(passes).map((index) => this.#startOf(index)));
    const startsFrom = (limit: number) => (index: number) => this.#startOf(index) >= limit - SLACK;
    const firstWhole = firstStart(startsFrom(position));
    const lead = this.align === 'center' && firstWhole < position + size ? firstWhole : position;
    let start: number;
    if (direction > 0) {
      const isCut = (index: number): boolean => this.#endOf(index) > position + size + SLACK;
      const isPassed = (index: number): boolean => this.#startOf(index) <= lead + SLACK;
      const rest = near.filter((index) => isCut(index) && isPassed(index)).map((index) => this.#endOf(index));
      start = rest.length ? Math.min(position + size, Math.max(...rest) - size) : firstStart(isCut);
      if (start === Infinity) start = lead + size;
    } else {
      const before = near.filter((index) => !startsFrom(position)(index));
      const end = Math.max(...before.map((index) => this.#endOf(index)));
      const lastStart = Math.max(...before.map((index) => this.#startOf(index)));
      // Going backward, an entry larger than the port shows its end first, and is then scrolled one port at a time.
      const isLarge = end - lastStart > size + SLACK;
      if (before.length === 0) start = lead - size;
      else if (isLarge) start = Math.max(lastStart, Math.min(position, end) - size);
      else start = firstStart(startsFrom(end - size));
    }
    const next = position + start - lead;
    return direction < 0 && next <= SLACK && this.port.opensAtMin ? Math.min(next, this.port.min) : next;
  }

  #indices(from: number, to: number): number[] {
    const { first, last } = this.#entries.layout.rangeBetween(from, to);
    const count = last - first + 1;
    const skipped = Math.max(0, count - MAX_LOOKED_AT) >> 1;
    const indices: number[] = [];
    for (let i = 0; i < Math.min(count, MAX_LOOKED_AT); i++) indices.push(first + skipped + i);
    return indices;
  }

  #startOf(index: number): number {
    return this.#entries.layout.placeOf(index).start;
  }

  #endOf(index: number): number {
    return this.#startOf(index) + this.#entries.sizeOf(index);
  }
}
