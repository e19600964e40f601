import { Cell, type CellOwner } from './cell.js';

/** Enough for a screen's worth of each of a few kinds. */
export const MAX_DETACHED = 48;

/** Passes the cells of one kind from a list that is destroyed to other lists. */
export interface SharedCells {
  put(cell: Cell): void;
  take(owner: CellOwner): Cell | undefined;
}

/** By the kind of cell. Cells of any other kind end with their list. */
export const sharedByKind = new Map<unknown, SharedCells>();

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
      if (isReusable) this.#putAside(cell);
      else cell.destroy();
    }
  }

  /** Takes a free cell of this kind that is still in the document, if there is one. */
  takeInPlace(kind: unknown): Cell | undefined {
    return takeKind(this.#free, kind);
  }

  /** Takes or creates a cell of this kind. The caller has to attach it. */
  takeDetached(kind: unknown): Cell {
    return (
      takeKind(this.#detached, kind, true) ??
      sharedByKind.get(kind)?.take(this.#owner) ??
      new Cell(kind, this.#owner)
    );
  }

  /**
   * Removes the cells that this draw did not reuse from the document, where queries and screen readers would find them.
   */
  detachFree(): void {
    for (const cell of this.#free.splice(0)) {
      cell.detach();
      this.#putAside(cell);
    }
    while (this.#detached.length > MAX_DETACHED) this.#detached.shift()?.destroy();
  }

  clear(): void {
    this.detachFree();
    for (const cell of this.#detached.splice(0)) {
      const shared = sharedByKind.get(cell.kind);
      if (shared) shared.put(cell);
      else cell.destroy();
    }
  }

  #putAside(cell: Cell): void {
    cell.recordSpare();
    this.#detached.push(cell);
  }
}

function takeKind(cells: Cell[], kind: unknown, hasWaited?: boolean): Cell | undefined {
  // The free cells of a hidden list stay in the document, where a translator can still reach them.
  const index = cells.findIndex(
    (cell) => cell.kind === kind && cell.restoreText() && (!hasWaited || cell.isIntact),
  );
  return index < 0 ? undefined : cells.splice(index, 1)[0];
}
