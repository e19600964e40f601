import type { Cell } from '../cells/cell.js';
import type { ListContent } from '../content/list-content.js';
import type { Geometry } from '../layout/geometry.js';
import { hasLayout } from './frames.js';

/** In entries. */
const NEAR_DRAWN = 50;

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

/**
 * The sizes of the cells that show no data, by index. One that has just left keeps its `former` size: going back to
 * the estimate could bring it into the drawn range again, and so on for ever.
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
    // The spinner of a row or item holds its whole place.
    const holdsPlace = binding.entry.status === 'loading' && binding.entry.key !== undefined;
    (sizes ??= new Map()).set(index, holdsPlace ? Math.max(size, estimate) : size);
  }
  return sizes;
}
