import { html, nothing, render } from 'lit';
import { SLACK } from '../../core/layout/stops.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { destinationOf, isAtEdge, stopsOf } from '../../core/scroll/stepping.js';
import { clamp } from '../../util/range.js';
import { addControls, SlideTracker } from '../slides/index.js';

/** So many fit on a phone. With more pages, the dots are a window that slides along with the current page. */
const MAX_DOTS = 11;

/** Shows a dot for each page. A page is as many entries as fit in the viewport, or one entry where they are centred. */
export class Dots implements Behavior {
  readonly #list: List;
  readonly #box: HTMLElement;
  readonly #tracker: SlideTracker;
  /** How many lines of entries make a page, and the viewport's size when that was worked out. */
  #lines = 1;
  #portSize = 0;
  /** The first entry of the page whose dot was last clicked. */
  #clicked: number | undefined;
  /** The page of the first dot. */
  #first = 0;

  constructor(list: List) {
    this.#list = list;
    this.#box = addControls(list);
    this.#tracker = list.behaviors.use(SlideTracker);
  }

  entered(): void {
    this.#portSize = 0;
  }

  reported(): void {
    const list = this.#list;
    const { content, scope, labels, viewport, settings } = list;
    const stops = stopsOf(list);
    if (!scope || !stops) return void render(nothing, this.#box);
    const { gap, layout } = scope.memory.geometry;
    const index = this.#tracker.current;
    const { size: portSize } = stops.port;
    // Tiles of other widths come as the list scrolls, and pages must not change under the reader.
    const mayChange = index === 0 || this.#portSize !== portSize;
    const tiles = mayChange ? viewport.cells.all.filter(({ showsData }) => showsData) : [];
    if (tiles.length) {
      const pitch = tiles.reduce((sum, { size = 0 }) => sum + size + gap, 0) / tiles.length;
      this.#lines = stops.align === 'center' ? 1 : Math.floor((portSize + gap + 1) / pitch);
      this.#portSize = portSize;
    }
    const perPage = Math.max(1, this.#lines) * (layout.lanes ?? 1);
    let count = Math.ceil(content.dataLength / perPage);
    const hasEnd = !content.isCircular && stops.align === 'start';
    // On the way back from a last page that is not full, every page starts early by as many entries as that one lacks.
    const nearest = Math.round((index + (hasEnd ? (count * perPage - content.dataLength) / 2 : 0)) / perPage);
    // If the last tiles are narrower than the first, an earlier page may show them all already.
    while (hasEnd && count > 1 && stops.of((count - 2) * perPage).from > stops.port.max - SLACK) count--;
    // The last page starts early if it is not full. In a loop, the last tiles are nearer to the first page than to their own.
    const isLast = index !== this.#clicked && isAtEdge(list, 1, destinationOf(list));
    const current = content.isCircular ? nearest % count : isLast ? count - 1 : Math.min(nearest, count - 1);
    const first = clamp(current - (MAX_DOTS >> 1), 0, count - MAX_DOTS);
    const pages = Array.from({ length: count > 1 ? Math.min(count, MAX_DOTS) : 0 }, (_, i) => first + i);
    const { axis, size, paddingStart, paddingEnd } = viewport.metrics;
    render(
      html`<div class="dots" part="dots">
        ${pages.map(
          (page) =>
            html`<button
              type="button"
              part="dot ${page === current ? 'current' : ''}"
              aria-label="${labels.slide} ${page + 1}"
              aria-current=${page === current || nothing}
              @click=${() => this.#tracker.goTo((this.#clicked = page * perPage))}
            ></button>`,
        )}
      </div>`,
      this.#box,
    );
    const line = this.#box.firstElementChild as HTMLElement;
    const direction = (axis.horizontal ? 'row' : 'column') + (settings.reverse ? '-reverse' : '');
    // As the window slides, the buttons stay and stand for other pages, so the focus has to follow its page.
    const dots = [...line.children] as HTMLElement[];
    const focused = dots.findIndex((dot) => dot.matches(':focus'));
    if (focused >= 0) dots[focused + this.#first - first]?.focus({ preventScroll: true });
    this.#first = first;
    line.style.cssText = `${axis.size}:${size - paddingStart - paddingEnd}px;flex-direction:${direction}`;
  }

  stop(): void {
    this.#box.remove();
  }
}
