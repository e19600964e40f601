import type { Cell } from '../cells/cell.js';
import { SLACK } from '../layout/stops.js';
import type { List } from '../list/list.js';

/** The cells that are fully visible or, if there are none, those that are partly visible. */
export function cellsInView({ viewport, scope }: List): Cell[] {
  const { span, cells } = viewport;
  const geometry = scope?.memory.geometry;
  const whole: Cell[] = [];
  const partial: Cell[] = [];
  if (!geometry) return whole;
  for (const cell of cells.all) {
    const start = geometry.startOf(cell.index) - span.start;
    const size = geometry.sizeOf(cell.index);
    if (start + size <= SLACK || start >= span.size - SLACK) continue;
    const isWhole = (start >= -SLACK && start + size <= span.size + SLACK) || size > span.size + SLACK;
    (isWhole ? whole : partial).push(cell);
  }
  return whole.length ? whole : partial;
}
