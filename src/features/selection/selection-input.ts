import { forceFocus, isField, isKeyForContent } from '../../core/input/focusables.js';
import { mayDrag, type PointerGesture } from '../../core/input/pointer.js';
import type { Behavior } from '../../core/list/behavior.js';
import { isOwnEvent, ownCell, type List } from '../../core/list/list.js';
import { followLongPress, followRectangleSelection } from './selection-gestures.js';
import { Selection } from './selection.js';

/** Turns clicks, keys and presses into changes of the selection. */
export class SelectionInput implements Behavior {
  readonly #list: List;
  readonly #selection: Selection;
  readonly #listening = new AbortController();
  #gesture: PointerGesture | undefined;
  #isTouch = false;
  #isActivating = false;

  constructor(list: List) {
    this.#list = list;
    this.#selection = list.behaviors.use(Selection);
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
      capture = false,
    ): void =>
      list.element.addEventListener(type, (event) => isOwnEvent(list, event) && listener(event), {
        signal: this.#listening.signal,
        passive: false,
        capture,
      });
    on('pointerdown', (event) => this.#pressed(event));
    on('click', (event) => this.#clicked(event));
    on('keydown', (event) => this.#keyDown(event));
    on('keydown', ({ key }) => (this.#isActivating = key === 'Enter'), true);
    on('keyup', () => (this.#isActivating = false), true);
    // Shift would otherwise select the text between two clicks as well.
    on('mousedown', ({ shiftKey }) => shiftKey && getSelection()?.removeAllRanges());
    // The browser decides at the start of a touch whether scrolling can be prevented, so a non-passive listener has to
    // be in place before a long press begins.
    on('touchmove', () => undefined);
  }

  entered(): void {
    this.#gesture?.cancel();
  }

  stop(): void {
    this.#gesture?.cancel();
    this.#listening.abort();
  }

  #pressed(down: PointerEvent): void {
    const list = this.#list;
    const selection = this.#selection;
    this.#isActivating = false;
    this.#isTouch = down.pointerType !== 'mouse';
    if (!mayDrag(down, list.element)) return;
    const cell = ownCell(list, down.composedPath());
    if (this.#isTouch) this.#gesture = cell && followLongPress(list, selection, down, cell.binding);
    else if (selection.isMultiple) this.#gesture = followRectangleSelection(list, selection, down);
  }

  #clicked(event: MouseEvent): void {
    const path = event.composedPath();
    const cell = ownCell(this.#list, path);
    const origin = path[0] as Element;
    // A label forwards its click to its control. Only that second click is handled.
    const isRelayed = origin.closest?.('label')?.control && !origin.matches('input');
    if (!cell || this.#isActivating || isField(origin) || isRelayed) return;
    // Unlike a cell, a declared row does not take the focus from a click by itself.
    if (cell.declaredBox && this.#list.viewport.cells.focused !== cell) forceFocus(cell.box);
    const selection = this.#selection;
    const adds = event.ctrlKey || event.metaKey;
    // A tap toggles, because touch has no Ctrl key. So does a checkbox, which stands for its own item only.
    const toggles = selection.isMultiple && ((this.#isTouch && event.detail > 0) || origin.matches('input'));
    if (event.shiftKey) selection.extend(cell.index, adds);
    else selection.pick(cell.index, adds || toggles);
  }

  #keyDown(event: KeyboardEvent): void {
    const list = this.#list;
    const selection = this.#selection;
    if (isKeyForContent(event, list) || event.altKey) return;
    const { key, ctrlKey, metaKey, shiftKey } = event;
    const cell = list.viewport.cells.focused;
    const isCheckbox = (event.composedPath()[0] as Element).matches('input');
    if (key === ' ' && cell?.showsData && !isCheckbox) {
      if (shiftKey) selection.extend(cell.index, false);
      else selection.pick(cell.index, true);
    } else if (key.toLowerCase() === 'a' && (ctrlKey || metaKey) && selection.isMultiple)
      selection.selectAll();
    // With nothing selected, Escape is left to close the dialog around the list.
    else if (key !== 'Escape' || !selection.replace([])) return;
    event.preventDefault();
  }
}
