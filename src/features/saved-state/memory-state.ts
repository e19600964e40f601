import type { ListMemory, ListName } from '../../core/content/list-memory.js';
import type { SavedList } from '../../core/content/saved-list.js';
import { placeOf, returnTo } from '../../core/scroll/place-search.js';
import type { Key } from '../../util/keys.js';
import type { FocusInList } from './focus-memory.js';

/** Saves a list and its nested lists. */
export function saveMemory(memory: ListMemory, focused: FocusInList | undefined): SavedList {
  const { selected } = memory;
  const place = placeOf(memory);
  const holdsEnd = memory.holdsEnd && (memory.hasEnd || !place);
  const focus = focused?.memory === memory ? focused.focus : memory.focusToRestore;
  const lists = [...memory.listsToRestore];
  for (const entry of memory.entries.values()) {
    for (const [name, nested] of entry.lists ?? []) {
      const state = saveMemory(nested, focused);
      if (entry.key !== undefined && Object.keys(state).length) lists.push([entry.key, name, state]);
    }
  }
  return {
    ...(place && { place }),
    ...(holdsEnd && { holdsEnd }),
    ...(focus && { focus }),
    ...(selected.size > 0 && { selected: [...selected] }),
    ...(lists.length > 0 && { lists }),
  };
}

/** Restores a list. Nested lists that have a memory are restored now, and the others when their rows are first shown. */
export function restoreMemory(
  memory: ListMemory,
  { place, holdsEnd, focus, selected, lists = [] }: SavedList,
): void {
  memory.anchor = undefined;
  returnTo(memory, place);
  memory.holdsEnd = holdsEnd === true;
  memory.focusToRestore = focus;
  memory.selected = new Set(selected);
  memory.listsToRestore = lists;
  memory.restoreNested = (nested, rowKey, name) => {
    const saved = takeSaved(memory, rowKey, name);
    if (saved) restoreMemory(nested, saved);
  };
  for (const { key, lists } of memory.entries.values())
    lists?.forEach((nested, name) => restoreMemory(nested, takeSaved(memory, key, name) ?? {}));
}

function takeSaved(memory: ListMemory, rowKey: Key | undefined, name: ListName): SavedList | undefined {
  const saved = memory.listsToRestore.find(([row, list]) => row === rowKey && list === name);
  if (saved) memory.listsToRestore = memory.listsToRestore.filter((other) => other !== saved);
  return saved?.[2];
}
