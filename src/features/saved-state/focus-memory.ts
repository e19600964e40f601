import { cellOf, type Cell } from '../../core/cells/cell.js';
import type { DrawnCells } from '../../core/cells/drawn-cells.js';
import { NestedLists } from '../../core/cells/nested-lists.js';
import type { ListMemory } from '../../core/content/list-memory.js';
import type { SavedFocus } from '../../core/content/saved-list.js';
import { activeElement, focusablesOf, forceFocus } from '../../core/input/focusables.js';

/** The focus as it is saved, and the memory of the list whose entry has it. */
export interface FocusInList {
  readonly memory: ListMemory;
  readonly focus: SavedFocus;
}

/** Describes the focused element for saving, if it is a cell or in one. */
export function describeFocus(active: Element | null): FocusInList | undefined {
  const cell = active ? cellOf(NestedLists.of(active) ?? NestedLists.around(active)) : undefined;
  const key = cell?.binding.entry.key;
  if (!cell || key === undefined) return undefined;
  const element = focusablesOf(cell.box).indexOf(active as HTMLElement);
  return { memory: cell.binding.listMemory, focus: { key, ...(element >= 0 && { element }) } };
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
  if (!active || active === active.ownerDocument.body || active === mayTakeFrom) forceFocus(element);
}
