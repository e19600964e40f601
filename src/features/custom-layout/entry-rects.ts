import type { CellPlacement } from '../../core/cells/cell-placement.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';

/** Gives each cell the box that the layout's `rectOf` asks for. */
export class EntryRects implements Behavior {
  readonly #list: List;
  readonly #sized = new WeakSet<CellPlacement>();

  constructor(list: List) {
    this.#list = list;
  }

  drawn(): void {
    const { scope, viewport } = this.#list;
    const names = viewport.axis.horizontal
      ? ['width', 'margin-top', 'height', 'grid-row']
      : ['height', 'margin-inline-start', 'width', 'grid-column'];
    for (const cell of viewport.cells.all) {
      const { placement } = cell;
      const rect = placement.isSticky ? undefined : scope?.memory.geometry.layout.rectOf?.(cell.index);
      if (rect) {
        const values = [`${rect.size}px`, `${rect.crossStart}px`, `${rect.crossSize}px`, '1 / -1'];
        names.forEach((name, i) => placement.style.setProperty(name, values[i] as string));
        this.#sized.add(placement);
        cell.declaredBox?.commit?.();
      } else if (this.#sized.delete(placement)) {
        // The cell now shows an entry that sizes itself. The next draw places it again.
        placement.clear();
        cell.needsMeasuring = true;
        viewport.invalidate();
      }
    }
  }
}
