import type { Layout, LayoutSource, Placement } from '../../core/layout/layout.js';
import { clamp, hull, type Direction, type Range } from '../../util/range.js';
import { findGap } from './masonry-gaps.js';
import { Masonry, type MasonryItem } from './masonry.js';

/** A jump of more than this many lines from the placed items starts a new `Masonry`. A shorter jump extends the old. */
const MAX_LINES_TO_BRIDGE = 8;
/** Bounds the loops in `fill`, because entries of size 0 would never fill the requested distance. */
const MAX_ITEMS_PER_FILL = 2000;
/** Closing a gap may open another on screen, even at the same entry. This limit guarantees that the process ends. */
const MAX_GAPS_IN_A_ROW = 16;

/**
 * A masonry layout based on measured sizes. Only the entries around the reader are placed, outward from there, so that
 * measuring an entry never moves the entries on screen. All other positions are estimated.
 */
export class StaggeredLayout implements Layout {
  readonly #source: LayoutSource;
  readonly #closesGaps: boolean;
  #masonry = new Masonry(0, 1);
  #laneCount = 1;
  /** Set when the indices stored in `#masonry` are no longer valid. */
  #isOutdated = true;
  #laneByIdentity = new Map<unknown, number>();
  #resized: number[] = [];
  /** How many gaps have been closed one after another. */
  #closed = 0;
  /**
   * `offset` converts masonry coordinates to layout positions. All lanes are filled between `top` and `bottom`, and
   * `end` is where the longest lane ends.
   */
  #frame = { offset: 0, top: 0, bottom: 0, end: 0 };

  constructor(source: LayoutSource, closesGaps: boolean) {
    this.#source = source;
    this.#closesGaps = closesGaps;
  }

  get lanes(): number {
    return this.#laneCount;
  }

  get extent(): number {
    const { count, gap } = this.#source;
    const { offset, bottom, end } = this.#frame;
    const estimated = bottom + Math.ceil((count - 1 - this.#masonry.last) / this.lanes) * this.#pitch;
    return count > 0 ? Math.max(0, offset + Math.max(end, estimated) - gap) : 0;
  }

  update(resized: readonly number[], isAfresh: boolean): void {
    this.#isOutdated ||= isAfresh;
    this.#resized = isAfresh ? [] : [...this.#resized, ...resized];
  }

  placeOf(index: number): Placement {
    const { first, last } = this.#masonry;
    const { offset, top, bottom } = this.#frame;
    const { lanes } = this;
    const item = this.#masonry.at(index);
    if (item) return { start: item.start + offset, lane: item.lane, span: item.span };
    const start =
      index > last
        ? bottom + Math.floor((index - last - 1) / lanes) * this.#pitch
        : top - Math.ceil((first - index) / lanes) * this.#pitch;
    // Outside the placed range only a focused entry is drawn. The estimate keeps it clear of the placed items.
    return { start: start + offset, lane: 0, span: this.#spanOf(index) };
  }

  rangeBetween(from: number, to: number): Range {
    const { count, gap } = this.#source;
    const { first, last } = this.#masonry;
    const { offset, top, bottom } = this.#frame;
    const lineAt = (position: number, origin: number): number =>
      Math.floor((position - offset - origin) / this.#pitch);
    const estimated = (origin: number, base: number, min: number, max: number): Range => ({
      first: Math.max(min, base + lineAt(from, origin) * this.lanes),
      last: Math.min(max, base + (lineAt(to - 0.01, origin) + 1) * this.lanes - 1),
    });
    const parts = [
      estimated(top, first, 0, first - 1),
      this.#masonry.between(from - offset, to - offset, gap),
      estimated(bottom, last + 1, last + 1, count - 1),
    ];
    const nearest = from > 0 ? count : 0;
    return (
      hull(parts.filter((part): part is Range => part !== undefined && part.first <= part.last)) ?? {
        first: nearest,
        last: nearest - 1,
      }
    );
  }

  fill(pivot: number, before: number, after: number): void {
    const { count } = this.#source;
    const index = clamp(pivot, 0, Math.max(0, count - 1));
    if (this.#isOutdated) this.#carryOver(index);
    else this.#applyChanges(index);
    const reach = MAX_LINES_TO_BRIDGE * this.lanes;
    if (index < this.#masonry.first - reach || index > this.#masonry.last + reach) this.#beginAt(index);

    const masonry = this.#masonry;
    while (masonry.last < index && count > 0) this.#place(1);
    while (masonry.first > index) this.#place(-1);
    const start = masonry.at(index)?.start ?? 0;
    let budget = MAX_ITEMS_PER_FILL;
    while (masonry.last < count - 1 && Math.min(...masonry.edges(1)) < start + after && budget-- > 0)
      this.#place(1);
    budget = MAX_ITEMS_PER_FILL;
    while (masonry.first > 0 && Math.max(...masonry.edges(-1)) > start - before && budget-- > 0)
      this.#place(-1);

    const tops = masonry.edges(-1);
    const bottoms = masonry.edges(1);
    const top = Math.max(...tops);
    const offset = -Math.min(...tops, top - Math.ceil(masonry.first / this.lanes) * this.#pitch);
    this.#frame = { offset, top, bottom: Math.min(...bottoms), end: Math.max(...bottoms) };
  }

  settle(visible: Range, isAtRest: boolean): boolean {
    const masonry = this.#masonry;
    for (let index = visible.first; index <= visible.last; index++) {
      const item = masonry.at(index);
      if (!item || item.isFixed || !this.#source.isMeasured(index)) continue;
      item.isFixed = true;
      this.#laneByIdentity.set(item.identity, item.lane);
    }
    const from = isAtRest && this.#closesGaps ? findGap(masonry, visible, this.#source.count) : undefined;
    const closes = from !== undefined && this.#closed < MAX_GAPS_IN_A_ROW;
    this.#closed = closes ? this.#closed + 1 : 0;
    if (!closes) return false;
    const { last } = masonry;
    for (const item of masonry.items) {
      if (item.index >= from) this.#laneByIdentity.delete(item.identity);
      // The items placed next depend on these earlier items, so removing these would open the gap again.
      else item.isFixed = true;
    }
    if (from === 0) this.#beginAt(0);
    else masonry.removeWhile(1, ({ index }) => index >= from);
    // Place as many items as before. The list may be anchored to an entry beyond the screen, and if the placed range
    // fell short of that entry, `fill` would start a new masonry.
    while (this.#masonry.last < last) this.#place(1);
    return true;
  }

  get #pitch(): number {
    return Math.max(1, this.#source.estimate + this.#source.gap);
  }

  #spanOf(index: number): number {
    return Math.min(this.#source.spanOf(index), this.lanes);
  }

  #place(direction: Direction): void {
    const source = this.#source;
    const index = direction > 0 ? this.#masonry.last + 1 : this.#masonry.first - 1;
    const identity = source.identityOf(index);
    const lane = this.#laneByIdentity.get(identity);
    // An entry returns to its previous lane, unless that lane is more than a viewport longer than the shortest lane.
    this.#masonry.add(
      direction,
      { identity, span: this.#spanOf(index), pitch: source.sizeOf(index) + source.gap },
      lane,
      source.viewportSize,
    );
  }

  #beginAt(index: number): void {
    this.#masonry = new Masonry(index, this.lanes);
  }

  /**
   * Follows a change of the entries. The unchanged items on both sides of the reader's entry stay exactly where they
   * are. From the first change on, items are placed again, in their previous lanes.
   */
  #carryOver(index: number): void {
    const source = this.#source;
    const masonry = this.#masonry;
    const items = this.#laneCount === source.lanes ? [...masonry.items] : [];
    const identity = index > 0 ? source.identityOf(index) : undefined;
    const pivot = identity === undefined ? undefined : items.find((item) => item.identity === identity);
    this.#isOutdated = false;
    this.#resized = [];
    this.#laneCount = source.lanes;
    this.#laneByIdentity = new Map(
      items.filter(({ isFixed }) => isFixed).map((item) => [item.identity, item.lane]),
    );
    if (!pivot) return this.#beginAt(index);
    masonry.renumber(index - pivot.index);
    const isUnchanged = (at: number): boolean => {
      const item = at >= 0 && at < source.count && masonry.at(at);
      return (
        !!item &&
        item.identity === source.identityOf(at) &&
        item.span === this.#spanOf(at) &&
        item.pitch === source.sizeOf(at) + source.gap
      );
    };
    let [before, after] = [index - 1, index];
    while (isUnchanged(before)) before--;
    while (isUnchanged(after)) after++;
    masonry.removeWhile(1, (item) => item.index >= after);
    masonry.removeWhile(-1, (item) => item.index <= before);
  }

  /**
   * Removes the items that the reader has not seen, so that they are placed again with the sizes known now. The other
   * items are resized in place, and push their neighbours away from the reader.
   */
  #applyChanges(pivot: number): void {
    const source = this.#source;
    const masonry = this.#masonry;
    const isGone = ({ index, span }: MasonryItem): boolean =>
      index >= source.count || span !== this.#spanOf(index);
    const canPlaceAgain = (item: MasonryItem): boolean =>
      !item.isFixed || isGone(item) || item.identity !== source.identityOf(item.index);
    masonry.removeWhile(1, (item) => isGone(item) || (item.index > pivot && canPlaceAgain(item)));
    // Only items that were placed backward are removed here. The others would come out ragged if placed again backward.
    masonry.removeWhile(-1, ({ index, isFixed }) => index < Math.min(pivot, masonry.origin) && !isFixed);
    for (const index of new Set(this.#resized.splice(0))) {
      const item = masonry.at(index);
      const pitch = source.sizeOf(index) + source.gap;
      if (item && item.pitch !== pitch) masonry.resize(item, pitch, index < pivot ? -1 : 1);
    }
  }
}
