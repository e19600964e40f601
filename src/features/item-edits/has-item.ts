import type { Entry } from '../../core/content/entries.js';
import type { ListMemory } from '../../core/content/list-memory.js';
import { readerAt } from '../../core/list/list-items.js';
import { lists, type List } from '../../core/list/list.js';
import { CELL } from '../../core/views/child-templates.js';
import { isPagedList } from '../../paging/base-list.js';
import { isArray, isObject } from '../../util/guards.js';
import { tryKey, type Key, type KeyReader } from '../../util/keys.js';
import { carouselViews } from '../rows/index.js';

/** How deep in a row's data an item is looked for, as in `{ shelf: { films: [film] } }`. */
const SEARCH_DEPTH = 4;

/** Whether a list, or one inside it, has an item with this key. `likelyKeyOf` is tried on rows that were never drawn. */
export function hasItem(
  { content, element, scope }: List,
  key: Key,
  likelyKeyOf: KeyReader | undefined,
): boolean {
  // Only what is in an array can be an item.
  const holds = (value: unknown, keyOf?: KeyReader, depth = SEARCH_DEPTH, isItem?: boolean): boolean => {
    if (!isObject(value)) return false;
    if (isItem && [keyOf, likelyKeyOf].some((read) => tryKey(value, 0, read) === key)) return true;
    const parts = isPagedList(value) ? value.snapshot() : value;
    return depth > 0 && Object.values(parts).some((part) => holds(part, keyOf, depth - 1, isArray(parts)));
  };
  const remembers = ({ items, entries }: ListMemory): boolean =>
    (items?.indexOf(key) ?? -1) >= 0 ||
    [...entries.values()].some((entry) => [...(entry.lists?.values() ?? [])].some(remembers));
  // The data of a `carouselRow` is its items, so an object inside one of those, such as a genre, is not an item.
  const isInRow = (entry: Entry | undefined): boolean => {
    const view = entry?.row?.spec.view as object;
    const depth = carouselViews.has(view) ? 1 : SEARCH_DEPTH;
    return holds(entry?.data ?? entry?.row?.spec.data, carouselViews.get(view), depth);
  };
  // The lists in a declared row are in the document before the row is drawn.
  const isInElement = (inner: Element): boolean => {
    const { items, itemKey, keyPath } = lists.get(inner)?.element ?? {};
    return holds(items, itemKey ?? readerAt(keyPath));
  };
  const { rows, items } = content;
  return (
    scope !== undefined &&
    (remembers(scope.memory) ||
      Array.from({ length: rows?.length ?? 0 }, (_, i) => rows?.entryAt(i)).some(isInRow) ||
      (items?.contents.pages ?? []).some((page) => holds(page.items)) ||
      [...element.querySelectorAll(`:scope > :not(${CELL}) *`)].some(isInElement))
  );
}
