import type { Cell } from '../../core/cells/cell.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';

/** Stretches each cell to the largest of its line. Cells are measured unstretched, or a line could never shrink. */
export class EqualLines implements Behavior {
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  measuring(): void {
    for (const cell of this.#list.viewport.cells.all) if (cell.needsMeasuring) this.#stretch(cell, 0);
  }

  measured(): void {
    const { viewport, scope } = this.#list;
    const lineOf = ({ index }: Cell): number | undefined => scope?.memory.geometry.layout.lineOf?.(index);
    const sizes = new Map<unknown, number>();
    for (const cell of viewport.cells.all)
      sizes.set(lineOf(cell), Math.max(cell.size ?? 0, sizes.get(lineOf(cell)) ?? 0));
    for (const cell of viewport.cells.all) this.#stretch(cell, sizes.get(lineOf(cell)) ?? 0);
  }

  stop(): void {
    for (const cell of this.#list.viewport.cells.all) this.#stretch(cell, 0);
  }

  /** The largest keeps its own size, so that the list notices when it shrinks. */
  #stretch({ placement, size = 0, declaredBox }: Cell, to: number): void {
    placement.style.setProperty(`min-${this.#list.viewport.axis.size}`, to > size ? `${to}px` : '');
    declaredBox?.commit?.();
  }
}
