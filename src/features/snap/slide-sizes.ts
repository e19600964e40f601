import type { Binding } from '../../core/cells/binding.js';
import type { Cell } from '../../core/cells/cell.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import type { Side } from '../../core/scroll/axis.js';
import { pixels } from '../../core/viewport/metrics.js';

/**
 * Lets a page with no size of its own, or one of 100%, fill the viewport. CSS cannot tell such a page from a tile,
 * so each cell is offered the room, and keeps it if its content takes it.
 */
export class SlideSizes implements Behavior {
  readonly #list: List;
  readonly #refused = new WeakSet<Binding>();
  readonly #sized = new WeakMap<Cell, 'width' | 'height'>();
  /** False once the entries have turned out to be tiles, which spares the others the offer. */
  #hasSlides: boolean | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  entered(): void {
    this.#hasSlides = undefined;
  }

  drawn(): void {
    for (const cell of this.#list.viewport.cells.all)
      this.#offer(
        cell,
        this.#hasSlides !== false && cell.showsData && !cell.declaredBox && !this.#refused.has(cell.binding),
      );
  }

  measuring(): void {
    const { cells, axis } = this.#list.viewport;
    const offered = cells.all.filter(
      (cell) => cell.needsMeasuring && this.#sized.has(cell) && cell.host.firstElementChild,
    );
    const fills = ({ host }: Cell): boolean =>
      [...host.children].some((child) => {
        const margins = [axis.start, axis.end].map((side) => marginOf(child, side));
        const length = (child as HTMLElement)[axis.horizontal ? 'offsetWidth' : 'offsetHeight'];
        return Math.abs(margins.reduce((sum, margin) => sum + margin, length) - this.#room) <= 1;
      });
    const refusing = offered.filter((cell) => !fills(cell));
    if (offered.length > 0) this.#hasSlides ||= refusing.length < offered.length;
    for (const cell of refusing) {
      this.#refused.add(cell.binding);
      this.#offer(cell, false);
    }
  }

  stop(): void {
    for (const cell of this.#list.viewport.cells.all) this.#offer(cell, false);
  }

  get #room(): number {
    const { size, paddingStart, paddingEnd, followsPage } = this.#list.viewport.metrics;
    return followsPage ? size : size - paddingStart - paddingEnd;
  }

  #offer(cell: Cell, offers: boolean): void {
    const property = this.#sized.get(cell) ?? this.#list.viewport.axis.size;
    const size = offers ? `${this.#room}px` : '';
    if (offers) this.#sized.set(cell, property);
    else if (!this.#sized.delete(cell)) return;
    if (cell.host.style[property] === size) return;
    cell.host.style[property] = size;
    cell.needsMeasuring = true;
  }
}

/** From right to left, WebKit reports all the room that is left over as margin, so a length as written comes first. */
function marginOf(element: Element, side: Side): number {
  const written = String(element.computedStyleMap?.().get(`margin-${side}`));
  return pixels(
    written.endsWith('px') ? written : getComputedStyle(element).getPropertyValue(`margin-${side}`),
  );
}
