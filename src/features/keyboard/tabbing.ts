import type { Binding } from '../../core/cells/binding.js';
import { activeElement, focusablesOf, isField } from '../../core/input/focusables.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { cellsInView } from '../../core/viewport/cells-in-view.js';
import { firstInView } from './revealing.js';

const connected = new Set<List>();

/** Lets Tab into a list whose entries have nothing to focus, and out of one that has no end. */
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
    const isBare = cell?.showsData && focusablesOf(cell.box).length === 0;
    // A declared row is its author's, and gets no attribute.
    const element = isBare ? (cell.declaredBox ? track.element : cell.host) : undefined;
    if (old?.element && old.element !== element) old.element.tabIndex = -1;
    if (old?.element === track.element && old.element !== element && activeElement() !== track.element)
      track.element.removeAttribute('tabindex');
    if (element && element.tabIndex !== 0) element.tabIndex = 0;
    this.#stop = cell && { binding: cell.binding, data: cell.binding.entry.data, element };
  }
}

/**
 * Tab follows the document, so that is put in order first. Focusing an entry out of view would scroll and draw the
 * next, without end, so for the length of the key press those are made inert.
 */
function beforeTab({ key, code }: KeyboardEvent): void {
  // WebKitGTK has no name for the key while Shift is down.
  if (key !== 'Tab' && code !== 'Tab') return;
  const active = activeElement();
  const passed: HTMLElement[] = [];
  for (const list of connected) {
    const { cells } = list.viewport;
    const { focused } = cells;
    cells.putInOrder();
    const { isOpenEnded, items } = list.content;
    const hasEnd = !isOpenEnded && items?.isAllLoaded !== false && !list.content.isCircular;
    const goesThrough = focused && hasEnd && (!list.outer || (active && isField(active)));
    const inView = goesThrough ? cells.all : cellsInView(list);
    // A list that the page has yet to scroll to has nothing in view.
    if (inView.length === 0) continue;
    for (const cell of cells.all)
      if (cell !== focused && !inView.includes(cell) && !cell.placement.isSticky && !cell.box.inert)
        passed.push(cell.box);
  }
  for (const box of passed) box.inert = true;
  const locks = [...connected].map(hideScroller);
  const restore = (): void => {
    removeEventListener('focusin', restore, true);
    for (const box of passed.splice(0)) box.inert = false;
    for (const lock of locks) lock?.cancel();
  };
  addEventListener('focusin', restore, true);
  setTimeout(restore);
}

/**
 * Firefox makes a stop of whatever the reader can scroll, and with any `tabindex` that prevents it, skips the entries
 * too. An animation changes the overflow without touching an attribute.
 */
function hideScroller({ element, viewport }: List): Animation | undefined {
  if (viewport.metrics.followsPage || !globalThis.CSS?.supports?.('-moz-appearance: none')) return undefined;
  return element.animate({ overflow: ['hidden', 'hidden'] }, Infinity);
}
