import type { Anchor } from '../../core/content/list-memory.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';

/**
 * A reversed list holds the bottom of its lowest entry in view. But an entry grows at its bottom, as a reply does that
 * is still being written, and the lines being read would move up and away. So while the reader has scrolled that bottom
 * out of view, this holds the entry's top.
 */
export class ReversedAnchor implements Behavior {
  readonly #list: List;
  #before: { anchor: Anchor; size: number } | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  measuring(): void {
    const { scope, viewport } = this.#list;
    const anchor = scope?.memory.anchor;
    const isColumn = !viewport.axis.horizontal && scope?.memory.geometry.lanes === 1;
    const size = anchor && anchor.offset > 0 && viewport.cells.at(anchor.index)?.size;
    this.#before = isColumn && size ? { anchor, size } : undefined;
  }

  measured(): void {
    const { scope, viewport } = this.#list;
    if (!scope || !this.#before || this.#before.anchor !== scope.memory.anchor) return;
    const { anchor, size } = this.#before;
    const growth = (viewport.cells.at(anchor.index)?.size ?? size) - size;
    if (growth > 0) scope.memory.anchor = { ...anchor, offset: anchor.offset + growth };
  }
}
