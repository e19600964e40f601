import type { Cell } from '../../core/cells/cell.js';
import type { Behavior } from '../../core/list/behavior.js';
import { lists, type List } from '../../core/list/list.js';
import { requestDraw } from '../../core/viewport/scheduler.js';
import { listen } from '../../util/listen.js';

/** The most cells that one list keeps drawn for the selection. The text of those further on drops out of it. */
const MAX_KEPT = 200;

const connected = new Set<TextSelection>();

/** Keeps the cells that hold the document's text selection, because recycling them would change the selected text. */
export class TextSelection implements Behavior {
  /** Present while any of the list's text is selected. */
  keptCells: ReadonlySet<Cell> | undefined;
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  connected(): void {
    const { ownerDocument } = this.#list.element;
    connected.add(this);
    ownerDocument.addEventListener('selectionchange', TextSelection.#selectionChanged);
    ownerDocument.addEventListener('selectstart', TextSelection.#selectionStarted);
  }

  disconnected(): void {
    connected.delete(this);
  }

  entered(): void {
    this.keptCells = undefined;
  }

  #update(): void {
    const { element, viewport } = this.#list;
    // Only Chromium tells of a selection inside a shadow root by that root, and only there does the document hide it.
    const root = element.getRootNode() as Partial<Document>;
    const selection = root.getSelection?.() ?? element.ownerDocument.getSelection();
    const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
    const cells =
      range && !range.collapsed ? viewport.cells.all.filter(({ box }) => range.intersectsNode(box)) : [];
    if (this.keptCells && cells.length < this.keptCells.size) requestDraw(viewport);
    this.keptCells = cells.length ? new Set(cells.slice(0, MAX_KEPT)) : undefined;
  }

  static #selectionChanged(this: void): void {
    for (const behavior of connected) behavior.#update();
  }

  /** Covers the gaps for as long as the mouse button is down. At other times a gap belongs to no entry. */
  static #selectionStarted(this: Document, event: Event): void {
    const tracks = event.composedPath().flatMap((target) => lists.get(target)?.viewport.track ?? []);
    if (tracks.length === 0 || !this.querySelector(':active')) return;

    const release = (): void => {
      for (const track of tracks) track.toggleClass('selecting', false);
      stop();
    };
    for (const track of tracks) track.toggleClass('selecting', true);
    const stop = listen(this, 'pointerup pointercancel', release, { capture: true });
  }
}
