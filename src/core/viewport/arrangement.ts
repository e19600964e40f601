import type { ListContent } from '../content/list-content.js';
import type { Range } from '../../util/range.js';
import { DrawWindow } from './draw-window.js';
import type { Geometry } from '../layout/geometry.js';
import type { ListMemory } from '../content/list-memory.js';
import { provisionalSizes } from './measuring.js';
import { lanesFor, type ViewportHost } from './viewport-host.js';
import type { Viewport } from './viewport.js';

const FIRST_GUESS = 100;

/** The part of a draw that comes before any cell is touched: where the entries lie, and which of them to draw. */
export class Arrangement {
  readonly window: DrawWindow;
  /** The size of what this element showed last: a good guess for the next row's tiles. */
  lastTypicalSize: number | undefined;
  readonly #viewport: Viewport;
  readonly #host: ViewportHost;
  readonly #content: ListContent;

  constructor(viewport: Viewport, host: ViewportHost) {
    this.#viewport = viewport;
    this.#host = host;
    this.#content = host.content;
    this.window = new DrawWindow(host.holdsRows);
  }

  /** Takes in a change of content. */
  follow(memory: ListMemory): void {
    const content = this.#content;
    const { length } = content;
    const wasEdited = content.update();
    const hasMoved = content.isKnown && !memory.geometry.isInStepWith(content);
    if (wasEdited && !this.#viewport.metrics.hidden) this.#host.beforeEdit();
    this.#viewport.scrollPosition.follow(
      memory,
      this.#viewport.cells.all,
      hasMoved,
      content.length !== length,
      this.#viewport.metrics,
    );
    if (hasMoved) {
      memory.geometry.reindex(content);
      memory.prune(content);
      this.#viewport.track.forgetHeight();
    }
    this.#viewport.cells.reindex(content);
  }

  /** Lays the entries out with the sizes known now, and keeps the reader's place on screen. */
  position(memory: ListMemory): void {
    const { geometry } = memory;
    const { metrics, scrollPosition, scroller } = this.#viewport;
    const { settings } = this.#host;
    const { gap, size, crossSize } = metrics;
    const estimate = settings.estimateSize ?? geometry.typicalSize ?? this.lastTypicalSize ?? FIRST_GUESS;
    const provisional = provisionalSizes(
      this.#viewport.cells.all,
      this.#content,
      estimate,
      geometry.provisional,
    );
    const lanes = lanesFor(settings, metrics);
    geometry.configure(this.#content, {
      manager: this.#viewport.loop?.manager ?? settings.manager,
      gap,
      viewportSize: size,
      crossSize,
      lanes,
      estimate,
      provisional,
    });
    const { layout } = geometry;
    if (layout.fill) {
      const { index, offset } = scrollPosition.layoutOrigin(memory, metrics);
      const reach = 2 * size + this.window.reachOf(settings.overscan);
      // An end of the list may stop the viewport anywhere between the entry and the offset.
      layout.fill(index, reach - Math.min(0, offset), Math.max(0, offset) + size + reach);
    }
    if (this.#viewport.track.setLanes(layout.lanes ?? 1))
      for (const cell of this.#viewport.cells.all) cell.needsMeasuring = true;
    scroller.holdPosition(
      scrollPosition.wanted(memory, metrics, scroller.position),
      layout.extent,
      this.#content.length,
      metrics,
    );
  }

  rangeToDraw(geometry: Geometry): Range {
    const content = this.#content;
    const { overscan, estimateSize } = this.#host.settings;
    // On the way to a saved place, only the spinner shows: drawing the rows passed would load them.
    const wanted =
      this.#viewport.scrollPosition.statusWhileSearching ??
      this.window.wanted(geometry, this.#viewport.span, overscan, this.#viewport.scroller.direction);
    const isBlind = (estimateSize ?? geometry.typicalSize ?? this.lastTypicalSize) === undefined;
    return this.window.choose(wanted, geometry, content, isBlind, this.#viewport.cells.all.at(-1)?.index);
  }
}
