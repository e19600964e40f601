import type { Cell } from '../cells/cell.js';
import type { ListMemory } from '../content/list-memory.js';
import { SLACK } from '../layout/stops.js';
import { measureCells } from '../viewport/measuring.js';
import { pixels, styleOf, type Metrics } from '../viewport/metrics.js';

/**
 * A script or a link may open part of an entry and scroll to it at once. By the sizes on record that scroll ends in a later
 * entry, which the growth would then push away. So if a cell has grown over the viewport's `start`, it becomes the anchor.
 * Only declared rows and cells that the reader has used are looked at. Returns whether one had grown.
 */
export function anchorInGrownCell(
  memory: ListMemory,
  start: number,
  cells: readonly Cell[],
  metrics: Metrics,
): boolean {
  const offsetIn = (cell: Cell): number => start - memory.geometry.startOf(cell.index);
  const grown = cells.find(
    (cell) =>
      (cell.touched || cell.declaredBox) &&
      offsetIn(cell) >= (cell.size ?? Infinity) &&
      offsetIn(cell) < pixels(styleOf(cell.box)[metrics.axis.size]),
  );
  // A scroll that ends just at a cell's start was meant for that cell.
  if (!grown || cells.some((cell) => Math.abs(offsetIn(cell) + metrics.scrollPaddingStart) < SLACK))
    return false;
  const { binding, index } = grown;
  memory.anchor = { identity: binding.entry.identity, index, offset: offsetIn(grown), isInside: true };
  // A draw by the old size would release the cell.
  grown.needsMeasuring = true;
  measureCells([grown], memory.geometry, () => false);
  return true;
}
