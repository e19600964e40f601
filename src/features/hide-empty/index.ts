import type { Binding } from '../../core/cells/binding.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly hideEmpty: boolean;
  }
}

/** Collapses a row whose lists are all known to be empty, if the recycler, the row or one of those lists asks for that. */
class EmptyRows implements Behavior {
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  nestedListSettled({ index, entry }: Binding, hasEntries: boolean): void {
    const list = this.#list;
    const cell = list.viewport.cells.at(index);
    if (hasEntries) return cell?.collapse(false);
    const nested = list.nested({ first: index, last: index });
    const isWanted = entry.row?.spec.hideEmpty || [list, ...nested].some(({ element }) => element.hideEmpty);
    // A row that is being refreshed stays hidden until its list has items or fails.
    const isEmpty = ({ content }: List): boolean | undefined =>
      content.isKnown ? content.dataLength === 0 : cell?.isCollapsed && content.awaitsFirstPage;
    cell?.collapse(isWanted && nested.every(isEmpty));
  }
}

/** `hide-empty`: a row whose carousel has no items takes no room. */
export const hideEmpty: Feature = {
  name: 'hideEmpty',
  properties: ['hideEmpty'],
  install: ({ behaviors, holdsRows }) => behaviors.toggle(EmptyRows, holdsRows),
  update(list) {
    for (const nested of list.nested()) nested.viewport.invalidate();
  },
};
