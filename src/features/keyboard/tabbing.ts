import type { Binding } from '../../core/cells/binding.js';
import { activeElement, focusablesOf, isField } from '../../core/input/focusables.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { cellsInView } from '../../core/viewport/cells-in-view.js';
import { firstInView } from './revealing.js';

const connected = new Set<List>();

/** Lets Tab enter a list whose entries contain nothing focusable, and leave a list that has no end. */
export class Tabbing implements Behavior {
  readonly #list: List;
  #stop: { binding: Binding; data: unknown; element: HTMLElement | undefined } | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  connected(): void {
    connected.add(this.#list);
    this.#list.element.ownerDocument.addEventListener('keydown', beforeTab, true);
  }

  disconnected(): void {
    connected.delete(this.#list);
  }

  settled(): void {
    const list = this.#list;
    const { cells, scroller, track } = list.viewport;
    if (scroller.isMoving || list.outer?.viewport.scroller.isMoving) return;
    const cell = cells.focused ?? cells.at(firstInView(list));
    const old = this.#stop;
    if (cell?.binding === old?.binding && cell?.binding.entry.data === old?.data && !old?.element) return;
    const isLinkOrButton = cell?.declaredBox && cell.box.tabIndex >= 0;
    const hasNoFocusables = cell?.showsData && !isLinkOrButton && focusablesOf(cell.box).length === 0;
    // A declared row's element belongs to the author, so the track gets the `tabindex` instead.
    const element = hasNoFocusables ? (cell.declaredBox ? track.element : cell.host) : undefined;
    if (old?.element && old.element !== element) old.element.tabIndex = -1;
    if (old?.element === track.element && old.element !== element && activeElement() !== track.element)
      track.element.removeAttribute('tabindex');
    if (element && element.tabIndex !== 0) element.tabIndex = 0;
    this.#stop = cell && { binding: cell.binding, data: cell.binding.entry.data, element };
  }
}

/**
 * Tab follows DOM order, so the cells are sorted first. Focusing an entry that is out of view would scroll the list and
 * draw the next entry, without end, so such entries are made inert for the duration of the key press.
 */
function beforeTab({ key, code, view }: KeyboardEvent): void {
  // WebKitGTK does not report `key` as "Tab" while Shift is down.
  if (key !== 'Tab' && code !== 'Tab') return;
  const active = activeElement();
  const skipped: HTMLElement[] = [];
  for (const list of connected) {
    const { cells } = list.viewport;
    const { focused } = cells;
    cells.putInOrder();
    const { isOpenEnded, items } = list.content;
    const hasEnd = !isOpenEnded && items?.isAllLoaded !== false && !list.content.isCircular;
    const goesThrough = hasEnd && focused && (!list.outer || (active && isField(active)));
    const inView = goesThrough ? cells.all : cellsInView(list);
    // A list that the document has not been scrolled to has no cells in view. Leave its cells reachable.
    if (inView.length === 0) continue;
    for (const cell of cells.all)
      if (cell !== focused && !inView.includes(cell) && !cell.placement.isSticky && !cell.box.inert)
        skipped.push(cell.box);
  }
  for (const box of skipped) box.inert = true;
  const locks = [...connected].map(hideScroller);
  const restore = (): void => {
    view?.removeEventListener('focusin', restore, true);
    for (const box of skipped.splice(0)) box.inert = false;
    for (const lock of locks) lock?.cancel();
  };
  view?.addEventListener('focusin', restore, true);
  setTimeout(restore);
}

/**
 * Firefox makes every scrollable element a Tab stop, and a `tabindex` that prevents this makes it skip the entries too.
 * So the list gets `overflow: hidden` during the key press, from an animation, which changes no attribute.
 */
function hideScroller({ element, viewport }: List): Animation | undefined {
  if (viewport.metrics.followsPage || !globalThis.CSS?.supports?.('-moz-appearance: none')) return undefined;
  return element.animate({ overflow: ['hidden', 'hidden'] }, Infinity);
}
