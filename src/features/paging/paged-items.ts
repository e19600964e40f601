import type { BindingScope } from '../../core/cells/binding.js';
import type { KeptPages } from '../../core/content/list-memory.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { isPagedList, type BaseList } from '../../paging/base-list.js';
import { PagedItemWatch } from './paged-item-watch.js';

/** Wraps a paged list for storage in a `ListMemory`. `inputs` holds the values that the paged list was made from. */
export function keptPages(pager: BaseList<unknown>, inputs: readonly unknown[]): KeptPages {
  return { pager, inputs, watch: (onChange, onLoad) => new PagedItemWatch(pager, onChange, onLoad) };
}

/** Whether `pages` exists and was made from the values in `inputs`. */
export function hasInputs(pages: KeptPages | undefined, inputs: readonly unknown[]): pages is KeptPages {
  return (
    inputs.length === pages?.inputs.length && inputs.every((value, i) => Object.is(value, pages.inputs[i]))
  );
}

/**
 * Supplies a list with the paged list in its `items` property. A row's view that calls `paged()` creates a new paged
 * list each time the row is bound. If the row's data has not changed, the new paged list is taken to be equivalent, and
 * the pages that the row has already loaded are used instead.
 */
export class PagedItems implements Behavior {
  readonly #list: List;
  /** A paged list that a view has recreated, and the row's earlier pages that are used in its place. */
  #replaced: { pager: unknown; pages: KeptPages } | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  pagesFor({ memory: { pages }, outer }: BindingScope, isNewScope: boolean): KeptPages | undefined {
    const pager = this.#list.element.items;
    if (!isPagedList(pager)) return undefined;
    const inputs = [outer?.entry.data, outer?.entry.version];
    const { first, last } = outer?.listsMade ?? { first: Infinity, last: 0 };
    // `first` and `last` bracket the serials of the paged lists created while the row's view ran. A component in the
    // row creates its paged list a moment later, so in a new scope a serial above `last` counts too.
    const isMadeByView = pager.serial >= first && (pager.serial <= last || isNewScope);
    const isRemake = isMadeByView && !pager.started && hasInputs(pages, inputs);
    if (pages && (isRemake || (pager === this.#replaced?.pager && pages === this.#replaced.pages))) {
      this.#replaced = { pager, pages };
      return pages;
    }
    this.#replaced = undefined;
    return keptPages(pager, inputs);
  }
}
