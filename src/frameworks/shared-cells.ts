import { MAX_DETACHED, type SharedCells } from '../core/cells/cell-pool.js';
import type { Cell, CellOwner } from '../core/cells/cell.js';
import { delay } from '../util/timers.js';

/** In milliseconds. It bridges the frames between one row of a scroll and the next. */
const LIFETIME = 500;

const cells: Cell[] = [];
let cancelExpiry: (() => void) | undefined;

function destroyAll(): void {
  for (const cell of cells.splice(0)) cell.destroy();
}

/**
 * The cells of a framework's renderer, left by lists that have just been destroyed. Other lists may take them: they are
 * expensive to create and keep none of their content, and where a framework remounts rows, similar lists follow soon.
 */
export const sharedCells: SharedCells = {
  put(cell: Cell): void {
    if (cells.push(cell) > MAX_DETACHED) cells.shift()?.destroy();
    cancelExpiry?.();
    cancelExpiry = delay(LIFETIME, destroyAll);
  },

  take(owner: CellOwner): Cell | undefined {
    const cell = cells.at(-1);
    if (!cell || cell.owner === owner) return undefined;
    cell.owner = owner;
    cell.host.tabIndex = -1;
    cell.host.inert = false;
    return cells.pop();
  },
};
