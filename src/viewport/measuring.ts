import type { ListContent } from '../content/list-content.js';
import type { Cell } from './cell.js';
import { hasLayout } from './frames.js';
import type { Geometry } from './geometry.js';

/** Measures the cells that need it. Returns true if the layout has to hear of a size. It stops where `isHidden` says so. */
export function measureCells(cells: readonly Cell[], geometry: Geometry, isHidden: () => boolean): boolean {
  let isNews = false;
  for (const cell of cells) {
    if (!cell.needsMeasuring || !hasLayout()) continue;
    const before = cell.size;
    if (!cell.measure() && isHidden()) return false;
    const { size } = cell;
    if (size === undefined) continue;
    if (cell.showsData) isNews = geometry.record(cell.binding.entry.identity, cell.index, size) || isNews;
    else isNews ||= size !== before;
  }
  return isNews;
}

/** The sizes of the cells that show no data, by index. */
export function provisionalSizes(
  cells: readonly Cell[],
  content: ListContent,
  estimate: number,
): Map<number, number> | undefined {
  let sizes: Map<number, number> | undefined;
  for (const { showsData, size, index, binding } of cells) {
    if (showsData || size === undefined || content.entryAt(index).status !== binding.entry.status) continue;
    // The spinner of a row or item holds its whole place.
    const holdsPlace = binding.entry.status === 'loading' && binding.entry.key !== undefined;
    (sizes ??= new Map()).set(index, holdsPlace ? Math.max(size, estimate) : size);
  }
  return sizes;
}
