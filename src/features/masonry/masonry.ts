import type { Direction, Range } from '../../util/range.js';
import { firstPassing } from '../../util/search.js';

/** An entry that has been given its place. */
export interface MasonryItem {
  index: number;
  readonly identity: unknown;
  readonly lane: number;
  readonly span: number;
  start: number;
  /** The item's size plus the gap after it. */
  pitch: number;
  /** Set once the reader may have seen the item. Until then, the item can be removed and placed again. */
  isFixed: boolean;
}

/** A contiguous range of entries placed in lanes. It grows in both directions from its origin. Items never overlap. */
export class Masonry {
  first: number;
  last: number;
  /** Items from this index on were placed forward, and the items before it were placed backward. */
  origin: number;
  #items = new Map<number, MasonryItem>();
  readonly #lanes: MasonryItem[][];
  /** For each lane, the position at the origin, where the items placed forward meet the items placed backward. */
  readonly #originEdges: number[];

  constructor(index: number, lanes: number) {
    this.first = this.origin = index;
    this.last = index - 1;
    this.#originEdges = Array<number>(lanes).fill(0);
    this.#lanes = this.#originEdges.map(() => []);
  }

  get items(): Iterable<MasonryItem> {
    return this.#items.values();
  }

  at(index: number): MasonryItem | undefined {
    return this.#items.get(index);
  }

  /** The last item for direction 1, or the first item for -1. */
  end(direction: Direction): MasonryItem | undefined {
    return this.at(direction > 0 ? this.last : this.first);
  }

  /** Where each lane ends for direction 1, or where it starts for -1. */
  edges(direction: Direction): number[] {
    return this.#lanes.map((lane, n) => {
      const item = lane.at(direction > 0 ? -1 : 0);
      return item ? item.start + (direction > 0 ? item.pitch : 0) : (this.#originEdges[n] as number);
    });
  }

  /** Where each lane's last item before `index` ends; `undefined` for a lane with no such item. */
  edgesBefore(index: number): (number | undefined)[] {
    return this.#lanes.map((lane) => {
      const item = lane[countBefore(lane, index) - 1];
      return item && item.start + item.pitch;
    });
  }

  /** Adds `shift` to every index, after entries were added or removed before the items. */
  renumber(shift: number): void {
    this.first += shift;
    this.last += shift;
    this.origin += shift;
    this.#items = new Map([...this.items].map((item) => [(item.index += shift), item]));
  }

  /**
   * Places the next entry in the shortest lane, or in `preferred` if that lane is at most `tolerance` pixels longer.
   */
  add(
    direction: Direction,
    entry: Pick<MasonryItem, 'identity' | 'span' | 'pitch'>,
    preferred: number | undefined,
    tolerance: number,
  ): void {
    const { span, pitch } = entry;
    const edges = this.edges(direction).map((edge) => edge * direction);
    const reaches = edges.slice(span - 1).map((_, lane) => Math.max(...edges.slice(lane, lane + span)));
    const least = Math.min(...reaches);
    const isLeast = (reach: number): boolean => reach < least + 0.01;
    const best = direction > 0 ? reaches.findIndex(isLeast) : reaches.map(isLeast).lastIndexOf(true);
    const lane =
      preferred !== undefined && (reaches[preferred] ?? Infinity) <= least + tolerance ? preferred : best;
    const edge = (reaches[lane] as number) * direction;
    const index = direction > 0 ? ++this.last : --this.first;
    const item = { ...entry, index, lane, start: direction > 0 ? edge : edge - pitch, isFixed: false };
    this.#items.set(index, item);
    for (const each of this.#lanesOf(item)) each[direction > 0 ? 'push' : 'unshift'](item);
  }

  /** Removes items from one end for as long as they pass the test. */
  removeWhile(direction: Direction, passes: (item: MasonryItem) => boolean): void {
    for (let item = this.end(direction); item && passes(item); item = this.end(direction)) {
      this.#items.delete(direction > 0 ? this.last-- : this.first++);
      for (const each of this.#lanesOf(item)) each[direction > 0 ? 'pop' : 'shift']();
      if (this.#directionOf(item) === direction) continue;
      // An item beyond the origin was removed, so the origin moves too. Otherwise a lane that is left empty would
      // continue from where the reader was long ago.
      this.origin = item.index + (direction > 0 ? 0 : 1);
      this.#originEdges.fill(item.start + (direction > 0 ? 0 : item.pitch), item.lane, item.lane + item.span);
    }
  }

  /** Resizes an item toward one direction. The items beyond it in the affected lanes move; all others stay in place. */
  resize(item: MasonryItem, pitch: number, direction: Direction): void {
    if (direction < 0) item.start += item.pitch - pitch;
    item.pitch = pitch;
    const moved = new Set(this.#lanesOf(item));
    for (let next = this.at(item.index + direction); next; next = this.at(next.index + direction)) {
      const { index, pitch: own } = next;
      const lanes = this.#lanesOf(next);
      if (!lanes.some((lane) => moved.has(lane))) continue;
      const limits = lanes
        .flatMap((lane) => lane[countBefore(lane, index) - direction] ?? [])
        .map((neighbour) => (direction > 0 ? neighbour.start + neighbour.pitch : neighbour.start - own));
      // In a lane where `next` is the first item from the origin, it has no neighbour, so the origin's edge limits it.
      const originEdges = (this.#directionOf(next) === direction ? this.#originEdges : []).filter(
        (_, n) =>
          lanes.includes(this.#lanes[n] as MasonryItem[]) &&
          this.#lanes[n]?.at(direction > 0 ? 0 : -1) === next,
      );
      next.start =
        direction > 0
          ? Math.max(...limits, ...originEdges)
          : Math.min(...limits, ...originEdges.map((originEdge) => originEdge - own));
      for (const lane of lanes) moved.add(lane);
    }
  }

  /** The range of items that lie at least partly between two positions. */
  between(from: number, to: number, gap: number): Range | undefined {
    let first = Infinity;
    let last = -Infinity;
    for (const lane of this.#lanes) {
      const itemAt = (n: number): MasonryItem => lane[n] as MasonryItem;
      const low = firstPassing(
        lane.length,
        (n) => itemAt(n).start >= from || itemAt(n).start + itemAt(n).pitch - gap > from,
      );
      const high = firstPassing(lane.length, (n) => itemAt(n).start >= to) - 1;
      if (low > high) continue;
      first = Math.min(first, itemAt(low).index);
      last = Math.max(last, itemAt(high).index);
    }
    return first <= last ? { first, last } : undefined;
  }

  #directionOf({ index }: MasonryItem): Direction {
    return index < this.origin ? -1 : 1;
  }

  #lanesOf({ lane, span }: MasonryItem): MasonryItem[][] {
    return this.#lanes.slice(lane, lane + span);
  }
}

function countBefore(lane: readonly MasonryItem[], index: number): number {
  return firstPassing(lane.length, (n) => (lane[n] as MasonryItem).index >= index);
}
