import type { KeptPages } from '../../core/content/list-memory.js';
import type { ItemSource } from '../../core/list/behavior.js';
import type { BaseList } from '../../paging/base-list.js';
import { DerivedList, oncePerPage, type Batch } from '../../paging/derived-list.js';
import { readId, toKey, type KeyReader } from '../../util/keys.js';
import { hasInputs, keptPages } from '../paging/index.js';

/** For each paged list, what is left of it beside the tiles that it was last shown with. Their keys are its inputs. */
const remainders = new WeakMap<BaseList<unknown>, KeptPages>();

/** Leaves out the items whose keys the declared tiles have. An attribute is text, so keys are compared as text. */
export function remainingItems(
  source: ItemSource,
  keyOf: KeyReader | undefined,
  tileKeys: readonly string[],
): ItemSource {
  const declared = new Set(tileKeys);
  const isNew = (item: unknown, index: number, read: KeyReader): boolean => {
    try {
      return !declared.has(String(toKey(read(item, index))));
    } catch {
      // The list reports a reader that throws, when it reads the key itself.
      return true;
    }
  };
  const { items, pages } = source;
  if (!pages)
    return {
      pages,
      items: Array.isArray(items) ? items.filter((item, i) => isNew(item, i, keyOf ?? readId)) : items,
    };

  let remainder = remainders.get(pages.pager);
  if (!hasInputs(remainder, tileKeys)) {
    const page = oncePerPage<unknown, Batch<unknown>>(({ at, items, keys }) => {
      const kept = items.map((item, i) => isNew(item, at + i, keyOf ?? (() => keys[i])));
      return { items: items.filter((_, i) => kept[i]), keys: keys.filter((_, i) => kept[i]) };
    });
    remainder = keptPages(new DerivedList([pages.pager], { page }), tileKeys);
    remainders.set(pages.pager, remainder);
  }
  return { items, pages: remainder };
}
