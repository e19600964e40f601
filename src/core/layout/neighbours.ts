import type { Direction } from '../../util/range.js';
import { minBy } from '../../util/search.js';
import type { PlacedEntries } from './layout.js';

export interface Box {
  readonly index: number;
  readonly start: number;
  readonly end: number;
  readonly lane: number;
  /** One past its last lane. */
  readonly laneEnd: number;
}

/** How many lines' worth of entries are searched each way. Masonry puts a neighbour further off than a grid does. */
const LINES_SEARCHED = 12;

export function boxOf(entries: PlacedEntries, index: number): Box {
  const { start, lane = 0, span = 1 } = entries.layout.placeOf(index);
  return { index, start, end: start + entries.sizeOf(index), lane, laneEnd: lane + span };
}

/** The next entry along the scroll axis: in the same lane or, if that lane has no more entries, in the nearest lane. */
export function neighbourAlong(
  entries: PlacedEntries,
  index: number,
  direction: Direction,
): number | undefined {
  if ((entries.layout.lanes ?? 1) === 1)
    return index + direction >= 0 && index + direction < entries.count ? index + direction : undefined;
  const from = boxOf(entries, index);
  const gapTo = ({ start, end }: Box): number => (direction > 0 ? start - from.end : from.start - end);
  const lanesTo = ({ lane, laneEnd }: Box): number =>
    Math.max(0, lane - from.laneEnd + 1, from.lane - laneEnd + 1);
  const ahead = boxesAround(entries, index).filter((box) => gapTo(box) > -1);
  const next = minBy(ahead, gapTo);
  const inLane = minBy(
    ahead.filter((box) => lanesTo(box) === 0),
    gapTo,
  );
  // If the next line of a grid has no entry in this lane, go to that line's nearest entry instead of skipping the line.
  const skipsLine = inLane && next && gapTo(inLane) >= gapTo(next) + next.end - next.start;
  return (inLane && !skipsLine ? inLane : minBy(ahead, (box) => gapTo(box) + lanesTo(box)))?.index;
}

/** The entry beside the one at `index`, in the next higher or lower lane. */
export function neighbourAcross(
  entries: PlacedEntries,
  index: number,
  direction: Direction,
): number | undefined {
  if ((entries.layout.lanes ?? 1) === 1) return undefined;
  const from = boxOf(entries, index);
  const lanesTo = ({ lane, laneEnd }: Box): number =>
    direction > 0 ? lane - from.laneEnd : from.lane - laneEnd;
  const overlapOf = ({ start, end }: Box): number => Math.min(end, from.end) - Math.max(start, from.start);
  const beside = boxesAround(entries, index).filter((box) => lanesTo(box) >= 0 && overlapOf(box) > 0);
  return minBy(beside, (box) => lanesTo(box) * 1e6 - overlapOf(box))?.index;
}

function boxesAround(entries: PlacedEntries, index: number): Box[] {
  const reach = LINES_SEARCHED * (entries.layout.lanes ?? 1);
  const boxes: Box[] = [];
  for (let other = Math.max(0, index - reach); other <= Math.min(entries.count - 1, index + reach); other++)
    if (other !== index) boxes.push(boxOf(entries, other));
  return boxes;
}
