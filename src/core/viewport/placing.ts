import type { Cell } from '../cells/cell.js';
import type { Geometry } from '../layout/geometry.js';
import type { Behaviors } from '../list/behavior.js';
import type { Axis } from '../scroll/axis.js';

/** Puts every cell where the layout says. Those that start at `unseenFrom` or later do not add to a carousel's height. */
export function placeCells(
  cells: readonly Cell[],
  geometry: Geometry,
  axis: Axis,
  shift: number,
  unseenFrom: number,
  behaviors: Behaviors,
): void {
  const { layout } = geometry;
  const hasLanes = (layout.lanes ?? 1) > 1;
  const placeCell = behaviors.first('placeCell');
  for (const cell of cells) {
    if (placeCell?.(cell, geometry)) continue;
    const { start, lane = 0, span = 1 } = layout.placeOf(cell.index);
    cell.placement.put(axis, start - shift, hasLanes ? lane : undefined, span);
    cell.placement.ignoreHeight(start >= unseenFrom && !cell.declaredBox);
  }
  for (const { declaredBox } of cells) declaredBox?.commit?.();
}
