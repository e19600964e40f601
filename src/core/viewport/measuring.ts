import type { Cell } from '../cells/cell.js';
import type { ListContent } from '../content/list-content.js';
import type { Geometry } from '../layout/geometry.js';
import { hasLayout } from './frames.js';

/** How many entries away from a drawn cell a provisional size is still kept. */
const NEAR_DRAWN = 50;

/**
 * Measures the cells that need it, and returns true if a size has changed so that the layout must run again. When a
 * cell has no layout box, it asks `isHidden` whether the whole list is hidden, and stops if so.
 */
export function measureCells(cells: readonly Cell[], geometry: Geometry, isHidden: () => boolean): boolean {
  let hasChanged = false;
  for (const cell of cells) {
    if (!cell.needsMeasuring || !hasLayout()) continue;
    const before = cell.size;
    if (!cell.measure() && isHidden()) return false;
    const { size } = cell;
    if (size === undefined) continue;
    if (cell.showsData)
      hasChanged = geometry.record(cell.binding.entry.identity, cell.index, size) || hasChanged;
    else hasChanged ||= size !== before;
  }
  return hasChanged;
}

/**
 * The sizes of the cells that show no data, such as spinners and errors, by index. An entry that has just left the
 * drawn range keeps its `former` size, because going back to the estimate could bring it into range again, in an
 * endless loop.
 */
export function provisionalSizes(
  cells: readonly Cell[],
  content: ListContent,
  estimate: number,
  former: ReadonlyMap<number, number> | undefined,
): Map<number, number> | undefined {
  let sizes: Map<number, number> | undefined;
  for (const [index, size] of former ?? []) {
    const isNear = cells.some((cell) => Math.abs(cell.index - index) <= NEAR_DRAWN);
    if (isNear && index < content.length && content.entryAt(index).status !== 'ready')
      (sizes ??= new Map()).set(index, size);
  }
  for (const { showsData, size, index, binding } of cells) {
    if (showsData || size === undefined || content.entryAt(index).status !== binding.entry.status) continue;
    // A row or item that is loading takes up at least the estimated size, however small its spinner is.
    const holdsPlace = binding.entry.status === 'loading' && binding.entry.key !== undefined;
    (sizes ??= new Map()).set(index, holdsPlace ? Math.max(size, estimate) : size);
  }
  return sizes;
}
