import { clamp, type Direction, type Range } from '../../util/range.js';
import type { ListContent } from '../content/list-content.js';
import type { Geometry } from '../layout/geometry.js';
import { hasLayout } from './frames.js';

/** The most entries that a list draws at once, however small they are. */
const MAX_DRAWN = 1000;
/** How far a carousel draws past its viewport at once, in multiples of the overscan, and the most with wide tiles. */
const TILES_REACH = 4;
const WIDE_TILES_REACH = 13;
/**
 * The least and the most that rows are drawn past the overscan, in multiples of it. Rows cost more than tiles, and more
 * of them would cause a long frame.
 */
const ROWS_LEAD = 1.5;
const FAST_ROWS_LEAD = 2.5;
/** Between those limits, the lead of rows lasts for this many frames at the speed of the scroll. */
const LEAD_FRAMES = 4;
/** The most unmeasured entries that the first round of a draw may bind. Each further round doubles it. */
const FIRST_BATCH = 32;
/**
 * How many unmeasured entries a round may bind for each size that the estimate rests on. The first entries are often
 * smaller than the rest, such as a heading or a row of chips, and would make far too many seem to fit.
 */
const BATCH_PER_SAMPLE = 3;

/** An interval of the layout along the scroll axis, in pixels. */
export interface Span {
  readonly start: number;
  readonly size: number;
}

export function rangeAround(
  { layout }: Geometry,
  { start, size }: Span,
  before: number,
  after = before,
): Range {
  const { first, last } = layout.rangeBetween(start - before, start + size + after);
  return { first, last: Math.min(last, first + MAX_DRAWN - 1) };
}

/** How far the entries that the overscan touches reach behind a viewport that is moving in `direction`. */
function trailOf(geometry: Geometry, viewport: Span, overscan: number, direction: Direction | 0): number {
  const { first, last } = rangeAround(geometry, viewport, overscan);
  if (first > last) return overscan;
  return direction < 0
    ? geometry.startOf(last) + geometry.sizeOf(last) - viewport.start - viewport.size
    : viewport.start - geometry.startOf(first);
}

/**
 * How far past the overscan to draw rows, in a scroll of `step` pixels a frame. A fling that passes the overscan in one
 * frame gets the shortest lead: most of its frames draw anyway, and a longer lead would double the work of some.
 */
function leadOfRows(overscan: number, step: number): number {
  return Math.max(ROWS_LEAD * overscan, step > overscan ? 0 : LEAD_FRAMES * step);
}

/** Chooses the entries to draw. */
export class DrawWindow {
  /** The interval of the layout that the last draw covered. */
  #from = 0;
  #to = 0;
  /** Whether `lastOfBatch` last stopped short of its `end`. The rest follows once that part is measured. */
  isPartial = false;
  /** How many rounds of drawing and measuring this flush has taken. */
  round = 0;
  /** The direction in which the reader is expected to scroll first. It is 0 once they have scrolled. */
  expected: Direction | 0 = 0;
  readonly #holdsRows: boolean;

  constructor(holdsRows: boolean) {
    this.#holdsRows = holdsRows;
  }

  /**
   * How far past either edge of a viewport of `size` a draw may reach. Wide tiles would use up the usual lead one at a
   * time, so that each cost a draw of its own. They get a reach of three tiles, but at most two viewports.
   */
  reachOf(overscan: number, { typicalSize = 0 }: Geometry, size: number): number {
    if (this.#holdsRows) return overscan * (1 + FAST_ROWS_LEAD);
    const wanted = Math.min(3 * typicalSize, 2 * size);
    return clamp(wanted, overscan * TILES_REACH, overscan * WIDE_TILES_REACH);
  }

  /** Whether what is drawn still reaches `overscan` past both edges of the viewport. */
  covers({ start, size }: Span, overscan: number): boolean {
    return this.#from <= start - overscan && start + size + overscan <= this.#to;
  }

  /**
   * The range that should be drawn. Any change to the cells costs that frame a layout and a paint, however small it is.
   * So when a scroll uses up the overscan, the range reaches further ahead in `direction`, and the next few frames have
   * nothing to draw. `step` is how far the last frame scrolled.
   */
  wanted(
    geometry: Geometry,
    viewport: Span,
    overscan: number,
    direction: Direction | 0,
    step: number,
  ): Range {
    const { start, size } = viewport;
    const reach = this.reachOf(overscan, geometry, size);
    const leadSide = direction || this.expected;
    const isStillGood =
      this.covers(viewport, overscan) && this.#from >= start - reach && this.#to <= start + size + reach;
    if (!isStillGood || this.expected !== 0) {
      // The tiles on the trailing side are drawn whole. Taking what they overhang off the lead makes each draw need as
      // many cells as the one before, so that no cell has to be created, attached or detached. A row can overhang by
      // all of its shorter lead, so with rows this would only make draws more frequent.
      const lead = this.#holdsRows
        ? leadOfRows(overscan, step)
        : reach - trailOf(geometry, viewport, overscan, leadSide);
      const ahead = clamp(overscan + lead, overscan, reach);
      this.#from = start - (leadSide < 0 ? ahead : overscan);
      this.#to = start + size + (leadSide > 0 ? ahead : overscan);
    }
    return rangeAround(geometry, { start: this.#from, size: this.#to - this.#from }, 0);
  }

  /**
   * How far from `first` toward `end` this round may draw. It binds one batch of unmeasured entries, so that a wrong
   * estimate does not bind many, and request their pictures, for nothing. The estimate rests on `samples` sizes.
   */
  lastOfBatch(first: number, end: number, geometry: Geometry, content: ListContent, samples: number): number {
    const growth = 2 ** this.round;
    let budget = hasLayout() ? clamp(BATCH_PER_SAMPLE * samples, growth, FIRST_BATCH * growth) : Infinity;
    let last = end - first < budget ? end : first - 1;
    for (; last < end; last++) {
      const isNew =
        !geometry.knows(content.identityAt(last + 1)) && content.entryAt(last + 1).status === 'ready';
      if (isNew && budget-- === 0) break;
    }
    this.isPartial = last < end;
    return last;
  }
}
