import { cellOf, type Cell } from '../../core/cells/cell.js';
import type { DrawnCells } from '../../core/cells/drawn-cells.js';
import { NestedLists } from '../../core/cells/nested-lists.js';
import type { ListMemory } from '../../core/content/list-memory.js';
import type { SavedFocus } from '../../core/content/saved-list.js';
import { activeElement, focusablesOf } from '../../core/input/focusables.js';

/** Describes the focused element for saving, if it is in a cell of the list that has this memory. */
export function focusIn(memory: ListMemory, active: Element | null): SavedFocus | undefined {
  const cell = active ? cellOf(NestedLists.around(active)) : undefined;
  const key = cell?.binding.entry.key;
  if (cell?.binding.listMemory !== memory || key === undefined) return undefined;
  const element = focusablesOf(cell.box).indexOf(active as HTMLElement);
  return { key, ...(element >= 0 && { element }) };
}

/** Restores the saved focus once its entry is drawn, unless the reader has focused something else meanwhile. */
export function restoreFocus(memory: ListMemory, cells: DrawnCells, mayTakeFrom: Element | null): void {
  const focus = memory.focusToRestore;
  const showsSavedEntry = ({ showsData, binding }: Cell): boolean =>
    showsData && binding.entry.key === focus?.key;
  const cell = focus && cells.all.find(showsSavedEntry);
  const element = cell && (focus.element === undefined ? cell.box : focusablesOf(cell.box)[focus.element]);
  if (!element) return;
  memory.focusToRestore = undefined;
  const active = activeElement();
  if (!active || active === document.body || active === mayTakeFrom) element.focus({ preventScroll: true });
}
