import type { Range, Way } from '../../util/range.js';
import { firstPassing } from '../../util/search.js';

/** An entry that has been given its place. */
export interface Brick {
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
  readonly #bricks = new Map<number, Brick>();
  readonly #lanes: Brick[][];
  /** Where each lane stands at the origin. */
  readonly #seam: number[];

  constructor(index: number, seam: readonly number[]) {
    this.first = this.origin = index;
    this.last = index - 1;
    this.#seam = [...seam];
    this.#lanes = seam.map(() => []);
  }

  get bricks(): Iterable<Brick> {
    return this.#bricks.values();
  }

  at(index: number): Brick | undefined {
    return this.#bricks.get(index);
  }

  /** The outermost brick one way. */
  end(way: Way): Brick | undefined {
    return this.at(way > 0 ? this.last : this.first);
  }

  /** How far each lane reaches one way. */
  edges(way: Way): number[] {
    return this.#lanes.map((lane, n) => {
      const brick = lane.at(way > 0 ? -1 : 0);
      return brick ? brick.start + (way > 0 ? brick.pitch : 0) : (this.#seam[n] as number);
    });
  }

  /** Where each lane's last brick before `index` ends, if it has one. */
  edgesBefore(index: number): (number | undefined)[] {
    return this.#lanes.map((lane) => {
      const brick = lane[countBefore(lane, index) - 1];
      return brick && brick.start + brick.pitch;
    });
  }

  /** Where each lane goes on from `index`. */
  seamAt(index: number): number[] {
    const edges = this.edges(1);
    const before = this.edgesBefore(index);
    return this.#lanes.map((lane, n) => {
      const next = lane[countBefore(lane, index)];
      return next?.span === 1 ? next.start : (before[n] ?? next?.start ?? (edges[n] as number));
    });
  }

  /** Lays the next entry where there is most room, or in `preferred` if that lane is within `tolerance` of it. */
  add(
    way: Way,
    entry: Pick<Brick, 'identity' | 'span' | 'pitch'>,
    preferred: number | undefined,
    tolerance: number,
  ): void {
    const { span, pitch } = entry;
    const edges = this.edges(way).map((edge) => edge * way);
    const reaches = edges.slice(span - 1).map((_, lane) => Math.max(...edges.slice(lane, lane + span)));
    const least = Math.min(...reaches);
    const isLeast = (reach: number): boolean => reach < least + 0.01;
    const best = way > 0 ? reaches.findIndex(isLeast) : reaches.findLastIndex(isLeast);
    const lane =
      preferred !== undefined && (reaches[preferred] ?? Infinity) <= least + tolerance ? preferred : best;
    const edge = (reaches[lane] as number) * way;
    const index = way > 0 ? ++this.last : --this.first;
    const brick = { ...entry, index, lane, start: way > 0 ? edge : edge - pitch, isFixed: false };
    this.#bricks.set(index, brick);
    for (const each of this.#lanesOf(brick)) each[way > 0 ? 'push' : 'unshift'](brick);
  }

  /** Takes bricks off one end for as long as they pass. */
  removeWhile(way: Way, passes: (brick: Brick) => boolean): void {
    for (let brick = this.end(way); brick && passes(brick); brick = this.end(way)) {
      this.#bricks.delete(way > 0 ? this.last-- : this.first++);
      for (const each of this.#lanesOf(brick)) each[way > 0 ? 'pop' : 'shift']();
      if (this.#wayOf(brick) === way) continue;
      // The seam comes along, or a lane that is left empty would go on from where the reader was long ago.
      this.origin = brick.index + (way > 0 ? 0 : 1);
      this.#seam.fill(brick.start + (way > 0 ? 0 : brick.pitch), brick.lane, brick.lane + brick.span);
    }
  }

  /** Lets a brick grow or shrink one way. What lies beyond it in its lanes follows; the rest stays. */
  resize(brick: Brick, pitch: number, way: Way): void {
    if (way < 0) brick.start += brick.pitch - pitch;
    brick.pitch = pitch;
    const moved = new Set(this.#lanesOf(brick));
    for (let next = this.at(brick.index + way); next; next = this.at(next.index + way)) {
      const { index, pitch: own } = next;
      const lanes = this.#lanesOf(next);
      if (!lanes.some((lane) => moved.has(lane))) continue;
      const limits = lanes
        .flatMap((lane) => lane[countBefore(lane, index) - way] ?? [])
        .map((neighbour) => (way > 0 ? neighbour.start + neighbour.pitch : neighbour.start - own));
      // In a lane where it is the first, it has only the seam to rest on.
      const seams = (this.#wayOf(next) === way ? this.#seam : []).filter(
        (_, n) => lanes.includes(this.#lanes[n] as Brick[]) && this.#lanes[n]?.at(way > 0 ? 0 : -1) === next,
      );
      next.start =
        way > 0 ? Math.max(...limits, ...seams) : Math.min(...limits, ...seams.map((seam) => seam - own));
      for (const lane of lanes) moved.add(lane);
    }
  }

  /** The run of bricks that lie at least partly between two positions. */
  between(from: number, to: number, gap: number): Range | undefined {
    let [first, last] = [Infinity, -Infinity];
    for (const lane of this.#lanes) {
      const brickAt = (n: number): Brick => lane[n] as Brick;
      const low = firstPassing(
        lane.length,
        (n) => brickAt(n).start >= from || brickAt(n).start + brickAt(n).pitch - gap > from,
      );
      const high = firstPassing(lane.length, (n) => brickAt(n).start >= to) - 1;
      if (low > high) continue;
      first = Math.min(first, brickAt(low).index);
      last = Math.max(last, brickAt(high).index);
    }
    return first <= last ? { first, last } : undefined;
  }

  #wayOf({ index }: Brick): Way {
    return index < this.origin ? -1 : 1;
  }

  #lanesOf({ lane, span }: Brick): Brick[][] {
    return this.#lanes.slice(lane, lane + span);
  }
}

function countBefore(lane: readonly Brick[], index: number): number {
  return firstPassing(lane.length, (n) => (lane[n] as Brick).index >= index);
}
