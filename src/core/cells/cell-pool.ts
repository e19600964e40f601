import { delay } from '../../util/timers.js';
import { isRenderer } from '../views/prepare-view.js';
import { Cell, type CellOwner } from './cell.js';

/** Enough for a screen's worth of each of a few kinds. */
const MAX_DETACHED = 48;

/**
 * Cells of a framework's renderer, left by lists that have just been destroyed. Other lists may take them: they are
 * expensive to create and keep none of their content, and where a framework remounts rows, similar lists follow soon.
 */
const sharedCells: Cell[] = [];
/** In milliseconds. It bridges the frames between one row of a scroll and the next. */
const SHARED_LIFETIME = 500;
let cancelExpiry: (() => void) | undefined;

function share(cell: Cell): void {
  if (sharedCells.push(cell) > MAX_DETACHED) sharedCells.shift()?.destroy();
}

function destroySharedCells(): void {
  for (const cell of sharedCells.splice(0)) cell.destroy();
}

/** The unbound cells of one list, kept for reuse. */
export class CellPool {
  readonly #owner: CellOwner;
  /** Unbound during this draw and still in the document, so the cheapest to use again. */
  #free: Cell[] = [];
  #detached: Cell[] = [];

  constructor(owner: CellOwner) {
    this.#owner = owner;
  }

  /** Unbinds a cell, and keeps it for reuse or else destroys it. */
  release(cell: Cell): void {
    const isReusable = cell.unbind();
    if (isReusable && !cell.declaredBox) this.#free.push(cell);
    else {
      cell.detach();
      if (isReusable) this.#detached.push(cell);
      else cell.destroy();
    }
  }

  /** Takes a free cell of this kind that is still in the document, if there is one. */
  takeInPlace(kind: unknown): Cell | undefined {
    return takeKind(this.#free, kind);
  }

  /** Takes or creates a cell of this kind. The caller has to attach it. */
  takeDetached(kind: unknown): Cell {
    return takeKind(this.#detached, kind) ?? this.#adopt(kind) ?? new Cell(kind, this.#owner);
  }

  #adopt(kind: unknown): Cell | undefined {
    const cell = sharedCells.at(-1);
    if (!cell || cell.kind !== kind || cell.owner === this.#owner) return undefined;
    cell.owner = this.#owner;
    cell.host.tabIndex = -1;
    cell.host.inert = false;
    return sharedCells.pop();
  }

  /**
   * Removes the cells that this draw did not reuse from the document, where queries and screen readers would find them.
   */
  detachFree(): void {
    if (this.#free.length > 0) {
      for (const cell of this.#free) cell.detach();
      this.#detached.push(...this.#free.splice(0));
    }
    while (this.#detached.length > MAX_DETACHED) this.#detached.shift()?.destroy();
  }

  clear(): void {
    this.detachFree();
    if (this.#detached.length === 0) return;
    for (const cell of this.#detached.splice(0)) {
      if (isRenderer(cell.kind)) share(cell);
      else cell.destroy();
    }
    cancelExpiry?.();
    if (sharedCells.length > 0) cancelExpiry = delay(SHARED_LIFETIME, destroySharedCells);
  }
}

function takeKind(cells: Cell[], kind: unknown): Cell | undefined {
  // The free cells of a hidden list stay in the document, where a translator can still reach them.
  const index = cells.findIndex((cell) => cell.kind === kind && cell.restoreText());
  return index < 0 ? undefined : cells.splice(index, 1)[0];
}
