import type { List } from '../../core/list/list.js';
import type { Key } from '../../util/keys.js';
import { Selection, trackers } from './selection.js';

/** A list's selection, by key. Each change returns whether it changed anything. */
export interface SelectionTracker<T = unknown> {
  /** Decides which items may be selected, by the reader or by a script. */
  canSelect?(key: Key, item: T): unknown;
  /** The selected keys, in the order that they were selected. */
  readonly keys: Key[];
  has(key: Key): boolean;
  /** Selects an item, replacing the selection in `single` mode. Returns false if no loaded item has the key. */
  select(key: Key): boolean;
  deselect(key: Key): boolean;
  /** Selects or deselects several keys, and sends one event for all of them. */
  setSelected(keys: Iterable<Key>, selected?: boolean): boolean;
  clear(): boolean;
}

export function trackerOf(list: List): SelectionTracker {
  if (!trackers.has(list)) trackers.set(list, createTracker(list));
  return trackers.get(list) as SelectionTracker;
}

function createTracker(list: List): SelectionTracker {
  // Flush first, so that items or a selection mode that were set just now take effect.
  const current = (): Selection | undefined => (list.flush(), list.behaviors.find(Selection));
  const setSelected = (given: Iterable<Key>, selected = true): boolean => {
    const selection = current();
    if (!selection) return false;
    const keys = new Set(selection.keys);
    // A string is iterable, but is treated as a single key.
    for (const key of typeof given === 'object' ? given : [given]) {
      if (!selected) keys.delete(key);
      else if (selection.selectableAt(list.content.indexOfKey(key)) === key) keys.add(key);
    }
    return selection.replace(keys);
  };
  return {
    get keys() {
      return [...(list.behaviors.find(Selection)?.keys ?? [])];
    },
    has: (key) => list.behaviors.find(Selection)?.has(key) ?? false,
    select: (key) => key != null && setSelected([key]),
    deselect: (key) => setSelected([key], false),
    setSelected,
    clear: () => current()?.replace([]) ?? false,
  };
}
