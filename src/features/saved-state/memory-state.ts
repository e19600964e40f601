import type { ListMemory, ListName } from '../../core/content/list-memory.js';
import type { SavedList } from '../../core/content/saved-list.js';
import type { Key } from '../../util/keys.js';
import { focusIn } from './focus-memory.js';

/** Saves a list and its nested lists. `active` is the element that has the focus. */
export function saveMemory(memory: ListMemory, active: Element | null): SavedList {
  const { holdsEnd, place, selected } = memory;
  const focus = focusIn(memory, active) ?? memory.focusToRestore;
  const lists = [...memory.listsToRestore];
  for (const entry of memory.entries.values()) {
    for (const [name, nested] of entry.lists ?? []) {
      const state = saveMemory(nested, active);
      if (entry.key !== undefined && Object.keys(state).length > 0) lists.push([entry.key, name, state]);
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
  memory.placeToRestore = place;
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
