import { isRenderer } from '../views/prepare-view.js';
import { Cell, type CellOwner } from './cell.js';
import { afterDraw } from '../viewport/scheduler.js';

/** Enough for a screen's worth of each of a few kinds. */
const MAX_PARKED = 48;

/**
 * A renderer's cells from lists that ended in this flush. They are dear to make, keep nothing of their content, and
 * where rows are mounted afresh a like list starts at once.
 */
const orphans: Cell[] = [];

function destroyOrphans(): void {
  for (const cell of orphans.splice(0)) cell.destroy();
}

/** The cells of a list that show nothing. */
export class CellPool {
  readonly #owner: CellOwner;
  /** Unbound during this draw and still in the document, so the cheapest to use again. */
  #free: Cell[] = [];
  #parked: Cell[] = [];

  constructor(owner: CellOwner) {
    this.#owner = owner;
  }

  /** Takes a cell off its entry. */
  release(cell: Cell): void {
    const isReusable = cell.unbind();
    if (isReusable && !cell.seat) this.#free.push(cell);
    else {
      cell.detach();
      if (isReusable) this.#parked.push(cell);
      else cell.destroy();
    }
  }

  /** A cell for a view of this kind that is still in place, if there is one. */
  takeInPlace(kind: unknown): Cell | undefined {
    return takeKind(this.#free, kind);
  }

  /** A cell for a view of this kind that has yet to be attached. */
  takeDetached(kind: unknown): Cell {
    return takeKind(this.#parked, kind) ?? this.#adopt(kind) ?? new Cell(kind, this.#owner);
  }

  #adopt(kind: unknown): Cell | undefined {
    const cell = orphans.at(-1);
    if (!cell || cell.kind !== kind || cell.owner === this.#owner) return undefined;
    cell.owner = this.#owner;
    cell.host.tabIndex = -1;
    return orphans.pop();
  }

  /** Takes what this draw had no use for out of the document, where queries and screen readers would find it. */
  park(): void {
    if (this.#free.length > 0) {
      for (const cell of this.#free) cell.detach();
      this.#parked.push(...this.#free.splice(0));
    }
    while (this.#parked.length > MAX_PARKED) this.#parked.shift()?.destroy();
  }

  clear(): void {
    this.park();
    for (const cell of this.#parked.splice(0)) {
      if (!isRenderer(cell.kind)) cell.destroy();
      else if (orphans.push(cell) === 1) afterDraw(destroyOrphans);
    }
  }
}

function takeKind(cells: Cell[], kind: unknown): Cell | undefined {
  const index = cells.findIndex((cell) => cell.kind === kind);
  return index < 0 ? undefined : cells.splice(index, 1)[0];
}
