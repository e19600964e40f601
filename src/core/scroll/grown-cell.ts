import type { Cell } from '../cells/cell.js';
import type { ListMemory } from '../content/list-memory.js';
import { SLACK } from '../layout/stops.js';
import { pixels, type Metrics } from '../viewport/metrics.js';

/**
 * A script or a link may open part of an entry and scroll to it at once. By the sizes on record that scroll ends in a later
 * entry, which the growth would then push away. So if a cell has grown over the viewport's `start`, it becomes the anchor,
 * and is returned. Only declared rows and cells that the reader has used are looked at.
 */
export function anchorInGrownCell(
  memory: ListMemory,
  start: number,
  cells: readonly Cell[],
  metrics: Metrics,
): Cell | undefined {
  const offsetIn = (cell: Cell): number => start - memory.geometry.startOf(cell.index);
  // A scroll that ends just at a cell's start was meant for that cell.
  if (cells.some((cell) => Math.abs(offsetIn(cell) + metrics.scrollPaddingStart) < SLACK)) return undefined;
  return cells.find((cell) => {
    const offset = offsetIn(cell);
    const hasGrown =
      (cell.touched || cell.declaredBox) &&
      offset >= (cell.size ?? Infinity) &&
      offset < pixels(getComputedStyle(cell.box)[metrics.axis.size]);
    if (hasGrown)
      memory.anchor = { identity: cell.binding.entry.identity, index: cell.index, offset, isInside: true };
    return hasGrown;
  });
}
