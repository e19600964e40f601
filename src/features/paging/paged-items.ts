import type { BindingScope } from '../../core/cells/binding.js';
import type { KeptPages } from '../../core/content/list-memory.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { isPagedList, type BaseList } from '../../paging/base-list.js';
import { PagerWatch } from './pager-watch.js';

/** Wraps a paged list for storage in a `ListMemory`. `origin` holds the values that the paged list was made from. */
export function keptPages(pager: BaseList<unknown>, origin: readonly unknown[]): KeptPages {
  return { pager, origin, watch: (onChange, onLoad) => new PagerWatch(pager, onChange, onLoad) };
}

/** Whether `pages` exists and was made from the values in `origin`. */
export function hasOrigin(pages: KeptPages | undefined, origin: readonly unknown[]): pages is KeptPages {
  return (
    origin.length === pages?.origin.length && origin.every((value, i) => Object.is(value, pages.origin[i]))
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
    const origin = [outer?.entry.data, outer?.entry.version];
    const { first, last } = outer?.listsMade ?? { first: Infinity, last: 0 };
    // `first` and `last` bracket the serials of the paged lists created while the row's view ran. A component in the
    // row creates its paged list a moment later, so in a new scope a serial above `last` counts too.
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
