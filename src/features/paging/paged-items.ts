import type { BindingScope } from '../../core/cells/binding.js';
import type { KeptPages } from '../../core/content/list-memory.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { isPagedList, type BaseList } from '../../paging/base-list.js';
import { PagerWatch } from './pager-watch.js';

/** Files a paged list for a list's memory. `origin` is what it was made from. */
export function keptPages(pager: BaseList<unknown>, origin: readonly unknown[]): KeptPages {
  return { pager, origin, watch: (onChange, onLoad) => new PagerWatch(pager, onChange, onLoad) };
}

/** Whether these pages were made from the same things. */
export function hasOrigin(pages: KeptPages | undefined, origin: readonly unknown[]): pages is KeptPages {
  return (
    origin.length === pages?.origin.length && origin.every((value, i) => Object.is(value, pages.origin[i]))
  );
}

/**
 * Gives the list the paged list in its `items`. A row's view that calls `paged()` makes a new one each time the row is
 * bound. If the row's data is the same, so is the meaning, and the pages that the row has already loaded are used.
 */
export class PagedItems implements Behavior {
  readonly #list: List;
  /** A paged list that a view made anew, and the row's earlier pages that stand in for it. */
  #replaced: { pager: unknown; pages: KeptPages } | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  pagesFor({ memory: { pages }, outer }: BindingScope, isNewScope: boolean): KeptPages | undefined {
    const pager = this.#list.element.items;
    if (!isPagedList(pager)) return undefined;
    const origin = [outer?.entry.data, outer?.entry.version];
    const { first, last } = outer?.listsMade ?? { first: Infinity, last: 0 };
    // A component in the row makes its paged list a moment after the view has run, and so after `last`.
    const isMadeByView = pager.serial >= first && (pager.serial <= last || isNewScope);
    const isRemake = isMadeByView && !pager.started && hasOrigin(pages, origin);
    if (pages && (isRemake || (pager === this.#replaced?.pager && pages === this.#replaced.pages))) {
      this.#replaced = { pager, pages };
      return pages;
    }
    this.#replaced = undefined;
    return keptPages(pager, origin);
  }
}
