import type { Range } from '../../util/range.js';
import type { Masonry, MasonryItem } from './masonry.js';

/**
 * Looks for an avoidable gap next to a visible item, and returns the index from which to place the items again. A gap
 * is avoidable if a later item would have fitted into it, so that placing forward would not have left it. Other gaps
 * are caused by a wide item or by the end of the list.
 */
export function findGap(masonry: Masonry, { first, last }: Range, count: number): number | undefined {
  const top = masonry.first === 0 ? Math.min(...masonry.edges(-1)) : Infinity;
  // Where each lane ends so far. A lane's value becomes `Infinity` once the lane continues past the visible items.
  const reach = masonry.edgesBefore(first).map((edge) => edge ?? top);
  const narrow: MasonryItem[] = [];
  let from = Infinity;
  const noteGapAt = (edge: number): void => {
    from = Math.min(from, narrow.find(({ start }) => start > edge + 1)?.index ?? Infinity);
  };
  const head = masonry.at(first);
  if (!head) return undefined;
  // After a jump, items grow toward the start as they are measured, and each lane moves by a different distance. So an
  // item with an index before the visible range may lie beyond the screen, which leaves its lane empty on screen.
  const headEnd = head.start + head.pitch;
  for (let index = first; masonry.edgesBefore(index).some((edge = headEnd) => edge > headEnd);)
    from = --index;
  for (let index = first; index <= masonry.last && reach.some(Number.isFinite); index++) {
    const item = masonry.at(index);
    // Until every visible item has been measured, a gap may still close by itself.
    if (!item || (index <= last && !item.isFixed)) return undefined;
    const { lane, span, start, pitch } = item;
    const above = reach.slice(lane, lane + span);
    if (span === 1) narrow.push(item);
    if (start > Math.max(...above) + 1) from = Math.min(from, index);
    if (start > Math.min(...above) + 1) noteGapAt(Math.min(...above));
    // For the same reason an item after the visible range may lie before the screen. Its lane then goes on.
    reach.fill(index > last && start > head.start ? Infinity : start + pitch, lane, lane + span);
    if (index === count - 1) noteGapAt(Math.min(...reach));
  }
  if (from === Infinity) return undefined;
  return top < Infinity && masonry.edgesBefore(from).includes(undefined) ? 0 : from;
}
