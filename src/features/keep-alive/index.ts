import type { Cell } from '../../core/cells/cell.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { untilItThrows } from '../../util/guards.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly itemKeepAlive: ((item: unknown) => unknown) | undefined;
  }
}

/** The most cells that one list keeps. Past that, the farthest are recycled. */
const MAX_KEPT = 20;

/** Keeps the cells of the items that ask for it, and the rows that those are in. */
class KeepAlive implements Behavior {
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  addAlwaysDrawn(indices: Set<number>): void {
    const [near = 0] = indices;
    this.#list.outer?.behaviors.use(KeepAlive);
    const kept = keptCells(this.#list).sort((a, b) => Math.abs(a.index - near) - Math.abs(b.index - near));
    for (const { index } of kept.slice(0, MAX_KEPT)) indices.add(index);
  }
}

function keptCells(list: List): Cell[] {
  const { itemKeepAlive } = list.element;
  return list.viewport.cells.all.filter(
    ({ showsData, index, binding }) =>
      (showsData && itemKeepAlive && untilItThrows('itemKeepAlive', itemKeepAlive)(binding.entry.data)) ||
      list.nested({ first: index, last: index }).some((nested) => keptCells(nested).length > 0),
  );
}

/** `itemKeepAlive`: an item's element stays while it is far away. */
export const keepAlive: Feature = {
  name: 'keepAlive',
  properties: ['itemKeepAlive'],
  update: ({ element, behaviors }) => behaviors.toggle(KeepAlive, element.itemKeepAlive),
};
