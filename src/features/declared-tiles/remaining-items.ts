import type { KeptPages } from '../../core/content/list-memory.js';
import type { ItemSource } from '../../core/list/behavior.js';
import type { BaseList } from '../../paging/base-list.js';
import { keepIn, type LoadedPage } from '../../paging/contents.js';
import { DerivedList, oncePerPage } from '../../paging/derived-list.js';
import { isArray } from '../../util/guards.js';
import { tryKey, type KeyReader } from '../../util/keys.js';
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
  const isNew = (item: unknown, index: number, read: KeyReader | undefined): boolean =>
    !declared.has(String(tryKey(item, index, read)));
  const { items, pages } = source;
  if (!pages)
    return {
      pages,
      items: isArray(items) ? items.filter((item, i) => isNew(item, i, keyOf)) : items,
    };

  let remainder = remainders.get(pages.pager);
  if (!hasInputs(remainder, tileKeys)) {
    const page = oncePerPage((given: LoadedPage<unknown>) =>
      keepIn(given, (i) => isNew(given.items[i], given.at + i, keyOf ?? (() => given.keys[i]))),
    );
    remainder = keptPages(new DerivedList([pages.pager], { page }), tileKeys);
    remainders.set(pages.pager, remainder);
  }
  return { items, pages: remainder };
}
