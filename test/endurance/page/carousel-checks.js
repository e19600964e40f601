// What has to hold for a carousel that stands alone: it may go round, and it may snap.
import { demand, isClose, SLACK } from './screen.js';

/** The items in the order that the screen has to show them in, and whether that has no ends. */
export function unroll(screen, model, { loops, source, gap }) {
  const { items } = model;
  if (!loops) return { items, isRound: false };
  const pitches = items.map(({ size }) => size + gap);
  const fills = pitches.reduce((sum, pitch) => sum + pitch) - Math.max(...pitches) >= screen.size;
  const isRound = !screen.list.atStart && !screen.list.atEnd;
  demand(isRound || !fills || source !== 'array', screen, 'A loop has an end.');
  if (!isRound) return { items, isRound };
  const first = model.indexOf(screen.drawn.find(({ end }) => end > 0)?.id);
  const last = model.indexOf(screen.drawn.findLast(({ start }) => start < screen.size)?.id);
  // Pages may be missing, so only a screen that shows the seam is sure to have been turned.
  return { items: last < first ? [...items.slice(first), ...items.slice(0, first)] : items, isRound };
}

export function checkSnapping(screen, model, { snap }, { hasOwnIndices }, isRound) {
  const { visible, size, list } = screen;
  const [first, last] = [visible[0], visible.at(-1)];
  const isAtStart = first.id === model.items[0].id && first.start >= -SLACK;
  const isAtEnd = last.id === model.items.at(-1).id && last.end <= size + SLACK;
  if (!isRound && (isAtStart || isAtEnd)) return;
  const isInPlace = ({ start, end }) =>
    (start <= SLACK && end >= size - SLACK) ||
    isClose(snap === 'center' ? (start + end - size) / 2 : start, 0);
  const cell = visible.find(isInPlace);
  demand(cell, screen, 'A carousel rests between two tiles.');
  const isCurrent = hasOwnIndices || list.current === model.indexOf(cell.id);
  demand(isCurrent, screen, `current is wrong: ${list.current}, at ${cell.id}.`);
}
