import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { insertionCount } from '../../paging/base-list.js';
import { removalOf, updateOf } from '../../paging/edits.js';
import type { ItemChange } from '../../paging/types.js';
import type { Key } from '../../util/keys.js';
import { ItemEdits } from './item-edits.js';

const api = {
  update: (list: List, key: Key, change: ItemChange<object>): boolean =>
    list.behaviors.use(ItemEdits).add(updateOf(key, change)),
  // An item that the app inserts again after this, as into a list of favourites, is meant to be there.
  remove: (list: List, key: Key): boolean =>
    list.behaviors.use(ItemEdits).add(removalOf(key), insertionCount),
};

declare module '../../core/list/list.js' {
  interface FeatureApis {
    itemEdits: typeof api;
  }
}

/** `updateItem()` and `removeItem()`. */
export const itemEdits: Feature = { name: 'itemEdits', api };
