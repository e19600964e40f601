import { isPagedList } from '../../paging/base-list.js';
import { isArray } from '../../util/guards.js';
import type { KeyReader } from '../../util/keys.js';
import { describe, warn } from '../../util/messages.js';
import { parsePath, readPath } from '../../util/path.js';
import type { BindingScope } from '../cells/binding.js';
import { ItemList, type ItemListener, type ItemReaders } from '../content/item-list.js';
import type { KeptPages } from '../content/list-memory.js';
import { reportLoadState } from './events.js';
import type { ItemSource } from './behavior.js';
import type { FeatureSet } from './feature-set.js';
import { listOf, type List } from './list.js';
import { nameOf } from './settings.js';

/** The properties that say what a list's items are. */
export const ITEM_PROPERTIES = [
  'items',
  'itemKey',
  'keyPath',
  'itemSpan',
  'spanPath',
  'itemSticky',
  'stickyPath',
];

/**
 * Passes an element's items to its current `ListMemory`, and detaches from that memory when the element leaves it. An
 * array is used directly; paged lists come from the behaviours' `pagesFor`.
 */
export class ListItems {
  readonly #list: List;
  readonly #features: FeatureSet;
  #listener: ItemListener | undefined;

  constructor(list: List, features: FeatureSet) {
    this.#list = list;
    this.#features = features;
  }

  /**
   * `isNewScope` means that the element has just switched to this memory. Returns true if the new source is unrelated
   * to the old one.
   */
  apply(scope: BindingScope, isNewScope: boolean): boolean {
    const { element } = this.#list;
    const { memory } = scope;
    if (isNewScope || !this.#listener) this.#listener = listenerFor(this.#list, scope, nameOf(element));
    const isPaged = isPagedList(element.items);
    if (isPaged) this.#features.require('paging', element, 'a paged list in items');
    const items = isPaged ? undefined : element.items;
    const old = memory.pages;
    const pages = this.#pagesFor(scope, isNewScope);
    // With no source at all, a row keeps its pages: a framework may be just about to set them again.
    if (pages || isArray(items)) memory.pages = pages;

    const isOtherContent = old !== undefined && old.pager !== memory.pages?.pager;
    if (isOtherContent) memory.clear();
    memory.items ??= new ItemList(this.#listener);
    memory.items.listener = this.#listener;
    const readers = this.#readers();
    let shown: ItemSource = { items, pages };
    for (const behavior of this.#list.behaviors.all)
      shown = behavior.narrowItems?.(shown, readers.key) ?? shown;
    memory.items.setSource(shown.pages?.pager ?? shown.items, readers, shown.pages?.watch);
    return isOtherContent;
  }

  /** `isInRow` says that the element is still inside a row, and so has only been recycled. */
  leave(scope: BindingScope, isInRow: boolean): void {
    const { memory } = scope;
    // A row that is fading out may have been drawn again meanwhile, and the list in the new cell has taken over.
    if (memory.items && memory.items.listener !== this.#listener) return;
    const outer = listOf(scope.outer);
    if (outer) {
      // A framework may discard the element, and the row's memory must not keep it alive through its listener.
      if (memory.items) memory.items.listener = listenerFor(outer, scope, nameOf(this.#list.element));
      memory.leave();
    }
    if (!isInRow) memory.close();
  }

  #pagesFor(scope: BindingScope, isNewScope: boolean): KeptPages | undefined {
    let pages: KeptPages | undefined;
    for (const behavior of this.#list.behaviors.all) pages ??= behavior.pagesFor?.(scope, isNewScope);
    return pages;
  }

  #readers(): ItemReaders {
    const { itemKey, keyPath, itemSpan, spanPath, itemSticky, stickyPath } = this.#list.element;
    return {
      key: itemKey ?? readerAt(keyPath),
      span: itemSpan ?? readerAt(spanPath),
      sticky: itemSticky ?? readerAt(stickyPath),
    };
  }
}

/**
 * The listener keeps reporting the row that it was made for, because a page may arrive after the element has been
 * recycled for another row.
 */
function listenerFor(list: List, { memory, outer }: BindingScope, elementName: string): ItemListener {
  const rowId = outer?.row?.entry.key;
  const outerElement = outer?.actions.element;
  const isShown = (): boolean => list.scope?.memory === memory;
  const name = (): string => elementName + (rowId === undefined ? '' : ` in row ${describe(rowId)}`);
  const target = (): HTMLElement => (isShown() ? list.element : (outerElement ?? list.element));
  return {
    changed: () => isShown() && list.viewport.invalidate(),
    warn: (message) => warn(`${name()}: ${message}`),
    load: (type, state) =>
      reportLoadState(target, { rowId, type, ...state }, `${name()} could not load its items`),
  };
}

export function readerAt(text: string | undefined): KeyReader | undefined {
  const path = text ? parsePath(text) : undefined;
  return path && ((item) => readPath(item, path));
}
