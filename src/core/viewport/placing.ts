import type { Cell } from '../cells/cell.js';
import type { ListContent } from '../content/list-content.js';
import type { Geometry } from '../layout/geometry.js';
import type { Scroller } from '../scroll/scroller.js';
import type { Metrics } from './metrics.js';

/** Puts every cell where the layout says. Those that start at `unseenFrom` or later do not add to a carousel's height. */
export function placeCells(
  cells: readonly Cell[],
  geometry: Geometry,
  content: ListContent,
  scroller: Scroller,
  metrics: Metrics,
  unseenFrom: number,
): void {
  const { layout } = geometry;
  const { axis, gap, stickyInset } = metrics;
  const { shift, trackLength } = scroller;
  const hasLanes = (layout.lanes ?? 1) > 1;
  for (const cell of cells) {
    const { start, lane = 0, span = 1 } = layout.placeOf(cell.index);
    const section = content.stickyCount > 0 ? content.sectionAt(cell.index) : undefined;
    if (section?.first !== cell.index) {
      cell.placement.put(axis, start - shift, hasLanes ? lane : undefined, span);
      cell.placement.ignoreHeight(start >= unseenFrom && !cell.declaredBox);
      continue;
    }
    const end =
      section.last + 1 < content.dataLength ? geometry.startOf(section.last + 1) - gap : layout.extent;
    cell.placement.stick(
      axis,
      Math.max(0, start - shift),
      Math.max(0, trackLength - (end - shift)),
      stickyInset,
    );
  }
  for (const { declaredBox } of cells) declaredBox?.commit();
}
