import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { cellsInView } from '../../core/viewport/cells-in-view.js';

/**
 * Under `no-user-input`, makes the slides that are out of view inert. Otherwise Tab or a screen reader could reach such
 * a slide, which would scroll to it.
 */
export class InputLock implements Behavior {
  readonly #list: List;
  #locked: HTMLElement[] = [];

  constructor(list: List) {
    this.#list = list;
  }

  settled(): void {
    const { cells, scrollPosition } = this.#list.viewport;
    const open = [...cellsInView(this.#list), cells.focused, cells.at(scrollPosition.target?.index ?? -1)];
    this.#lock(cells.all.filter((cell) => !open.includes(cell)).map(({ box }) => box));
  }

  stop(): void {
    this.#lock([]);
  }

  #lock(boxes: HTMLElement[]): void {
    for (const box of this.#locked) if (!boxes.includes(box)) box.inert = false;
    for (const box of boxes) if (!box.inert) box.inert = true;
    this.#locked = boxes;
  }
}
