import { ItemList, type ItemListener, type ItemReaders } from '../content/item-list.js';
import type { KeyReader } from '../../util/keys.js';
import { parsePath, readPath } from '../../util/path.js';
import { isPagedList, type BaseList } from '../../paging/base-list.js';
import { urlPager, type RequestOptions } from '../../paging/http/from-url.js';
import type { BindingScope } from '../cells/binding.js';
import type { KeptPages } from '../content/list-memory.js';
import type { ListElement } from '../../elements/list-element.js';

/** The properties that say what a list's items are. */
export const SOURCE_PROPERTIES = new Set<PropertyKey>([
  'items',
  'itemKey',
  'keyPath',
  'itemSpan',
  'spanPath',
  'itemSticky',
  'stickyPath',
  'src',
  'itemsPath',
  'nextPath',
  'cursorParam',
  'pageParam',
  'offsetParam',
]);

/** Turns `items` or `src` into the item list of a memory, keeping its pages where they are still the right ones. */
export class ItemSource {
  readonly #list: ListElement;
  readonly #requestOptions: () => RequestOptions;
  /** A paged list that a view made anew, and that the row's earlier one stands in for. */
  #replaced: { pager: unknown; pages: KeptPages } | undefined;

  constructor(list: ListElement, requestOptions: () => RequestOptions) {
    this.#list = list;
    this.#requestOptions = requestOptions;
  }

  /** `isArriving` says that the list has just come to this memory. Returns true if it now shows other content. */
  apply(scope: BindingScope, listener: ItemListener, isArriving: boolean): boolean {
    const { memory } = scope;
    const { items, src } = this.#list;
    const old = memory.pages;
    if (isPagedList(items)) memory.pages = this.#pagesOf(items, scope, isArriving);
    else if (Array.isArray(items)) memory.pages = undefined;
    else if (items == null && src) memory.pages = this.#pagesAt(src, old);
    if (memory.pages) memory.pages.requestOptions = this.#requestOptions;

    const isOtherContent = old !== undefined && old.pager !== memory.pages?.pager;
    if (isOtherContent) memory.clear();
    memory.items ??= new ItemList(listener);
    memory.items.listener = listener;
    const isPaged = isPagedList(items) || (items == null && src);
    memory.items.setSource(isPaged ? memory.pages?.pager : items, this.#readers());
    return isOtherContent;
  }

  /** A view that calls `paged()` makes a new list each time its row is bound. With the same data, it means the same. */
  #pagesOf(
    pager: BaseList<unknown>,
    { memory: { pages }, outer }: BindingScope,
    isArriving: boolean,
  ): KeptPages {
    const origin = [outer?.entry.data, outer?.entry.version];
    const { first, last } = outer?.listsMade ?? { first: Infinity, last: 0 };
    // A component in the row makes its list a moment after the view has run.
    const isViews = pager.serial >= first && (pager.serial <= last || isArriving);
    const isRemake = isViews && !pager.started && isSame(origin, pages?.origin);
    if (pages && (isRemake || (pager === this.#replaced?.pager && pages === this.#replaced.pages))) {
      this.#replaced = { pager, pages };
      return pages;
    }
    this.#replaced = undefined;
    return { origin, pager };
  }

  #pagesAt(src: string, old: KeptPages | undefined): KeptPages {
    const list = this.#list;
    // A removed attribute is null, and one never set is undefined.
    const [itemsPath, nextPath, cursorParam, pageParam, offsetParam] = [
      list.itemsPath,
      list.nextPath,
      list.cursorParam,
      list.pageParam,
      list.offsetParam,
    ].map((value) => value || undefined);
    const options = { itemsPath, nextPath, cursorParam, pageParam, offsetParam };
    const origin = [src, ...Object.values(options)];
    if (old && isSame(origin, old.origin)) return old;
    const pages: KeptPages = {
      origin,
      pager: urlPager(src, list.baseURI, options, () => pages.requestOptions?.() ?? {}),
    };
    return pages;
  }

  #readers(): ItemReaders {
    const { itemKey, keyPath, itemSpan, spanPath, itemSticky, stickyPath } = this.#list;
    return {
      key: itemKey ?? readerAt(keyPath),
      span: itemSpan ?? readerAt(spanPath),
      sticky: itemSticky ?? readerAt(stickyPath),
    };
  }
}

function readerAt(text: string | undefined): KeyReader | undefined {
  const path = text ? parsePath(text) : undefined;
  return path && ((item) => readPath(item, path));
}

function isSame(a: readonly unknown[], b: readonly unknown[] | undefined): boolean {
  return a.length === b?.length && a.every((value, i) => Object.is(value, b[i]));
}
