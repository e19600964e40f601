import type { Binding } from '../../core/cells/binding.js';
import type { Cell } from '../../core/cells/cell.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import type { Side } from '../../core/scroll/axis.js';
import { pixels, styleOf } from '../../core/viewport/metrics.js';
import { isCell } from '../../core/views/child-templates.js';

/**
 * Makes a slide with no size of its own, or with a size of 100%, fill the viewport. CSS cannot tell such a slide from a
 * tile, so each cell is first given the viewport's size, and keeps that size only if its content fills it.
 */
export class SlideSizes implements Behavior {
  readonly #list: List;
  readonly #tileBindings = new WeakSet<Binding>();
  readonly #sized = new WeakMap<Cell, 'width' | 'height'>();
  /** False once the entries have turned out to be tiles. Further cells are then not tried at the viewport's size. */
  #hasSlides: boolean | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  entered(): void {
    this.#hasSlides = undefined;
  }

  drawn(): void {
    for (const cell of this.#list.viewport.cells.all)
      this.#stretch(
        cell,
        this.#hasSlides !== false &&
          cell.showsData &&
          isCell(cell.box) &&
          !this.#tileBindings.has(cell.binding),
      );
  }

  measuring(): void {
    const { cells, axis } = this.#list.viewport;
    // A list learns that it has been hidden only after this. Its cells then have no box, and every slide would pass for a
    // tile, so they are judged when the list is shown again.
    const stretched = cells.all.filter(
      (cell) =>
        cell.needsMeasuring &&
        this.#sized.has(cell) &&
        cell.box.firstElementChild &&
        cell.box.getClientRects().length > 0,
    );
    const fills = ({ box }: Cell): boolean =>
      [...box.children].some((child) => {
        const length = (child as HTMLElement)[axis.horizontal ? 'offsetWidth' : 'offsetHeight'];
        return (
          Math.abs(length + marginOf(child, axis.start) + marginOf(child, axis.end) - this.#slideSize) <= 1
        );
      });
    const tiles = stretched.filter((cell) => !fills(cell));
    if (stretched.length) this.#hasSlides ||= tiles.length < stretched.length;
    for (const cell of tiles) {
      this.#tileBindings.add(cell.binding);
      this.#stretch(cell, false);
    }
  }

  stop(): void {
    for (const cell of this.#list.viewport.cells.all) this.#stretch(cell, false);
  }

  get #slideSize(): number {
    const { size, paddingStart, paddingEnd, followsPage } = this.#list.viewport.metrics;
    return followsPage ? size : size - paddingStart - paddingEnd;
  }

  #stretch(cell: Cell, stretches: boolean): void {
    const property = this.#sized.get(cell) ?? this.#list.viewport.axis.size;
    const size = stretches ? `${this.#slideSize}px` : '';
    if (stretches) this.#sized.set(cell, property);
    else if (!this.#sized.delete(cell)) return;
    if (cell.box.style[property] === size) return;
    cell.box.style[property] = size;
    cell.needsMeasuring = true;
  }
}

/** In right-to-left layouts WebKit reports all leftover space as margin, so prefer a specified length in pixels. */
function marginOf(element: Element, side: Side): number {
  const written = String(element.computedStyleMap?.().get(`margin-${side}`));
  return pixels(written.endsWith('px') ? written : styleOf(element).getPropertyValue(`margin-${side}`));
}
