import type { Range } from '../../util/range.js';
import type { Masonry, MasonryItem } from './masonry.js';

/**
 * The index to lay again from, if there is a gap next to a visible brick that laying forward would not have left:
 * one that a brick further down had room in. The others are the price of a wide brick, or of the list's end.
 */
export function findGap(masonry: Masonry, { first, last }: Range, count: number): number | undefined {
  const top = masonry.first === 0 ? Math.min(...masonry.edges(-1)) : Infinity;
  // A lane is `Infinity` once it has gone on past the screen.
  const reach = masonry.edgesBefore(first).map((edge) => edge ?? top);
  const narrow: MasonryItem[] = [];
  let from = Infinity;
  const blameFor = (edge: number): void => {
    from = Math.min(from, narrow.find(({ start }) => start > edge + 1)?.index ?? Infinity);
  };
  for (let index = first; index <= masonry.last && reach.some(Number.isFinite); index++) {
    const item = masonry.at(index);
    // Until all that is on screen has its true size, a gap may yet close by itself.
    if (!item || (index <= last && !item.isFixed)) return undefined;
    const { lane, span, start, pitch } = item;
    const above = reach.slice(lane, lane + span);
    if (span === 1) narrow.push(item);
    if (start > Math.max(...above) + 1) from = Math.min(from, index);
    if (start > Math.min(...above) + 1) blameFor(Math.min(...above));
    reach.fill(index > last ? Infinity : start + pitch, lane, lane + span);
    if (index === count - 1) blameFor(Math.min(...reach));
  }
  if (from === Infinity) return undefined;
  return top < Infinity && masonry.edgesBefore(from).includes(undefined) ? 0 : from;
}
