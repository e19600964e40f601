import { lists, type List } from '../list/list.js';
import { otherDocument } from '../viewport/frames.js';

const FOCUSABLE =
  'a[href], button, input, summary, select, textarea, [contenteditable], [tabindex]:not(.jubako-cell)';
const FIELD =
  'input:not([type=checkbox], [type=button], [type=submit], [type=reset], [type=image], [type=file]), select, ' +
  'textarea, audio, video, [role=slider], [role=spinbutton], [role=textbox], [role=combobox], [role=searchbox]';

/** The document that has the focus: that of a list in a frame or a popup, or else our own. */
export function activeDocument(): Document {
  return otherDocument?.hasFocus() ? otherDocument : document;
}

/** The element that has the focus, through open shadow roots. */
export function activeElement(): Element | null {
  let active = activeDocument().activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

/** Whether an element has its own use for keys and drags. */
export function isField(element: Element): boolean {
  return (element as HTMLElement).isContentEditable || element.matches?.(FIELD);
}

/**
 * Collects the focusable elements and the lists inside an element, through open shadow roots. It does not descend into
 * a list, because each list manages the focus of its own content.
 */
export function focusablesOf(parent: ParentNode, found: HTMLElement[] = []): HTMLElement[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const isList = lists.has(child);
    if (isList || child.matches(FOCUSABLE)) found.push(child as HTMLElement);
    if (isList) continue;
    if (child.shadowRoot) focusablesOf(child.shadowRoot, found);
    focusablesOf(child, found);
  }
  return found;
}

/** Whether a key is meant for something inside an entry: a field, or a menu or dialog that it has opened. */
export function isKeyForContent(event: KeyboardEvent, list: List): boolean {
  const path = event.composedPath() as Element[];
  const inside = path.slice(0, path.indexOf(list.element));
  const hasOwnKeys = inside.some((element) =>
    element.matches?.('dialog, [popover], [role=menu], [role=dialog]'),
  );
  return event.defaultPrevented || event.isComposing || hasOwnKeys || isField(path[0] as Element);
}

/** Focuses an element even if it is not focusable, by giving it a `tabindex` that is removed again on blur. */
export function forceFocus(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.tabIndex < 0 && element.removeAttribute('tabindex'), {
      once: true,
    });
  }
  element.focus({ preventScroll: true });
}
