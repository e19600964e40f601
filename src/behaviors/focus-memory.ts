import type { Cell } from '../viewport/cell.js';
import type { DrawnCells } from '../viewport/drawn-cells.js';
import type { ListMemory } from '../viewport/list-memory.js';
import { Nest } from '../viewport/nest.js';
import type { SavedFocus } from '../viewport/saved-state.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

/** A cell's own focusable elements, through open shadow roots. Those of the lists inside it are theirs. */
function focusablesOf(parent: ParentNode, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of parent.children) {
    const nest = Nest.of(child);
    if (nest && nest !== Nest.of(parent)) continue;
    if (child.matches(FOCUSABLE)) found.push(child as HTMLElement);
    if (child.shadowRoot) focusablesOf(child.shadowRoot, found);
    focusablesOf(child, found);
  }
  return found;
}

/** The element that has the focus, through open shadow roots. */
export function activeElement(): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

/** Where the focus is, if that is in a cell of the list with this memory. */
export function focusIn(memory: ListMemory, active: Element | null): SavedFocus | undefined {
  const cell = active ? Nest.around(active)?.cell : undefined;
  const key = cell?.binding.entry.key;
  if (cell?.binding.listMemory !== memory || key === undefined) return undefined;
  return { key, element: Math.max(0, focusablesOf(cell.box).indexOf(active as HTMLElement)) };
}

/** Gives the focus back once its entry is drawn, unless the reader has put it somewhere else since. */
export function restoreFocus(memory: ListMemory, cells: DrawnCells, mayTakeFrom: Element | null): void {
  const focus = memory.focusToRestore;
  const isIt = ({ showsData, binding }: Cell): boolean => showsData && binding.entry.key === focus?.key;
  const cell = focus && cells.all.find(isIt);
  const element = cell && focusablesOf(cell.box)[focus.element];
  if (!element) return;
  memory.focusToRestore = undefined;
  const active = activeElement();
  if (!active || active === document.body || active === mayTakeFrom) element.focus({ preventScroll: true });
}
