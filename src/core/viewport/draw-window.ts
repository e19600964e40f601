import { clamp, type Direction, type Range } from '../../util/range.js';
import type { ListContent } from '../content/list-content.js';
import type { Geometry } from '../layout/geometry.js';
import { hasLayout } from './frames.js';

/** No size of entry, however small, makes a list draw more than this. */
const MAX_DRAWN = 1000;
/** The stretch drawn ahead in one go, in overscans. A row costs more than a tile, and must not make one frame long. */
const LEAD = { rows: 1.5, tiles: 3 };
/** How many unmeasured entries the first round of a draw may bind. Each further round doubles it. */
const FIRST_BATCH = 32;

/** A stretch of the layout. */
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

/** Chooses the entries to draw. */
export class DrawWindow {
  /** The stretch of the layout that the last draw was for. */
  #from = 0;
  #to = 0;
  /** Whether the last choice was cut short, to be carried on once its entries are measured. */
  isPartial = false;
  /** How many rounds of drawing and measuring this flush has taken. */
  round = 0;
  /** Which way the reader is expected to set off, until they do. */
  expected: Direction | 0 = 0;
  readonly #lead: number;

  constructor(holdsRows: boolean) {
    this.#lead = holdsRows ? LEAD.rows : LEAD.tiles;
  }

  /** How far past either edge of the viewport a draw may reach. */
  reachOf(overscan: number): number {
    return overscan * (1 + this.#lead);
  }

  /** Whether what is drawn still reaches `overscan` past both edges of the viewport. */
  covers({ start, size }: Span, overscan: number): boolean {
    return this.#from <= start - overscan && start + size + overscan <= this.#to;
  }

  /**
   * Any change to a frame's cells costs a layout and a paint, however small it is. So a scroll that runs out of
   * overscan draws a further stretch the way that it is `direction`, and the next few frames have nothing to do.
   */
  wanted(geometry: Geometry, viewport: Span, overscan: number, direction: Direction | 0): Range {
    const leadSide = direction || this.expected;
    const lead = (side: Direction): number => (leadSide === side ? this.reachOf(overscan) : overscan);
    this.#from = viewport.start - lead(-1);
    this.#to = viewport.start + viewport.size + lead(1);
    return rangeAround(geometry, viewport, lead(-1), lead(1));
  }

  /**
   * Binds unmeasured entries a batch at a time, so that a wrong estimate does not bind hundreds for nothing.
   * `isBlind` says that there is no estimate at all yet, and `lastDrawn` is how far cells reach already.
   */
  choose(
    wanted: Range,
    geometry: Geometry,
    content: ListContent,
    isBlind: boolean,
    lastDrawn: number | undefined,
  ): Range {
    let budget = hasLayout() ? (isBlind ? 1 : FIRST_BATCH) * 2 ** this.round : Infinity;
    let last = wanted.last - wanted.first < budget ? wanted.last : wanted.first - 1;
    for (; last < wanted.last; last++) {
      const isNew =
        !geometry.knows(content.identityAt(last + 1)) && content.entryAt(last + 1).status === 'ready';
      if (isNew && budget-- === 0) break;
    }
    this.isPartial = last < wanted.last;
    return { first: wanted.first, last: clamp(lastDrawn ?? last, last, wanted.last) };
  }
}
