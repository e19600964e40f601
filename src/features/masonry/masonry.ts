import type { Direction, Range } from '../../util/range.js';
import { firstPassing } from '../../util/search.js';

/** An entry that has been given its place. */
export interface MasonryItem {
  readonly index: number;
  readonly identity: unknown;
  readonly lane: number;
  readonly span: number;
  start: number;
  /** Its size and the gap after it. */
  pitch: number;
  /** Set once the reader may have seen it. Until then it can be taken off and laid again. */
  isFixed: boolean;
}

/** A run of entries laid in lanes. It grows both ways from where it was begun, and nothing in it ever overlaps. */
export class Masonry {
  first: number;
  last: number;
  /** Bricks from this index on were laid forward, and those before it backward. */
  origin: number;
  readonly #items = new Map<number, MasonryItem>();
  readonly #lanes: MasonryItem[][];
  /** Where each lane stands at the origin. */
  readonly #originEdges: number[];

  constructor(index: number, originEdge: readonly number[]) {
    this.first = this.origin = index;
    this.last = index - 1;
    this.#originEdges = [...originEdge];
    this.#lanes = originEdge.map(() => []);
  }

  get items(): Iterable<MasonryItem> {
    return this.#items.values();
  }

  at(index: number): MasonryItem | undefined {
    return this.#items.get(index);
  }

  /** The outermost brick one way. */
  end(direction: Direction): MasonryItem | undefined {
    return this.at(direction > 0 ? this.last : this.first);
  }

  /** How far each lane reaches one way. */
  edges(direction: Direction): number[] {
    return this.#lanes.map((lane, n) => {
      const item = lane.at(direction > 0 ? -1 : 0);
      return item ? item.start + (direction > 0 ? item.pitch : 0) : (this.#originEdges[n] as number);
    });
  }

  /** Where each lane's last brick before `index` ends, if it has one. */
  edgesBefore(index: number): (number | undefined)[] {
    return this.#lanes.map((lane) => {
      const item = lane[countBefore(lane, index) - 1];
      return item && item.start + item.pitch;
    });
  }

  /** Where each lane goes on from `index`. */
  edgesAt(index: number): number[] {
    const edges = this.edges(1);
    const before = this.edgesBefore(index);
    return this.#lanes.map((lane, n) => {
      const next = lane[countBefore(lane, index)];
      return next?.span === 1 ? next.start : (before[n] ?? next?.start ?? (edges[n] as number));
    });
  }

  /** Lays the next entry where there is most room, or in `preferred` if that lane is within `tolerance` of it. */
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
    const best = direction > 0 ? reaches.findIndex(isLeast) : reaches.findLastIndex(isLeast);
    const lane =
      preferred !== undefined && (reaches[preferred] ?? Infinity) <= least + tolerance ? preferred : best;
    const edge = (reaches[lane] as number) * direction;
    const index = direction > 0 ? ++this.last : --this.first;
    const item = { ...entry, index, lane, start: direction > 0 ? edge : edge - pitch, isFixed: false };
    this.#items.set(index, item);
    for (const each of this.#lanesOf(item)) each[direction > 0 ? 'push' : 'unshift'](item);
  }

  /** Takes bricks off one end for as long as they pass. */
  removeWhile(direction: Direction, passes: (item: MasonryItem) => boolean): void {
    for (let item = this.end(direction); item && passes(item); item = this.end(direction)) {
      this.#items.delete(direction > 0 ? this.last-- : this.first++);
      for (const each of this.#lanesOf(item)) each[direction > 0 ? 'pop' : 'shift']();
      if (this.#directionOf(item) === direction) continue;
      // The seam comes along, or a lane that is left empty would go on from where the reader was long ago.
      this.origin = item.index + (direction > 0 ? 0 : 1);
      this.#originEdges.fill(item.start + (direction > 0 ? 0 : item.pitch), item.lane, item.lane + item.span);
    }
  }

  /** Lets a brick grow or shrink one way. What lies beyond it in its lanes follows; the rest stays. */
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
      // In a lane where it is the first, it has only the seam to rest on.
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

  /** The run of bricks that lie at least partly between two positions. */
  between(from: number, to: number, gap: number): Range | undefined {
    let [first, last] = [Infinity, -Infinity];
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
