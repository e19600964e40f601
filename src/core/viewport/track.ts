import type { Metrics } from './metrics.js';
import { Shelf } from '../cells/cell-parent.js';
import { observeSize } from './size-observer.js';
import { watchSurroundings } from './surroundings.js';

/** The inside of a list's shadow root: the track that cells are placed on, and what watches its size. */
export class Stage {
  readonly track = create('track');
  /** As wide as the gap. */
  readonly probe = create('probe');
  /** Around the entries, and apart from buttons and notices, so that it can have the role of a list. */
  readonly group = create('group');
  readonly list: HTMLElement;
  readonly shelf: Shelf;
  #horizontal = false;
  readonly #updateMetrics: () => boolean;
  #strut: HTMLElement | undefined;
  #thickness = 0;
  #reserved = 0;
  readonly #stops: (() => void)[] = [];
  #lanes = 1;
  #isSizedByHost = false;
  #outer: { scroller: Element; stop(): void } | undefined;

  /** `updateMetrics` returns whether they have changed. */
  constructor(list: HTMLElement, horizontal: boolean, updateMetrics: () => boolean) {
    this.list = list;
    this.shelf = new Shelf(list);
    this.#updateMetrics = updateMetrics;
    this.orient(horizontal);
    this.track.part?.add('track');
    this.group.append(document.createElement('slot'));
    this.track.append(this.probe, this.group);
  }

  orient(horizontal: boolean): void {
    this.#horizontal = horizontal;
    this.#lanes = 1;
    this.reserveThickness(undefined);
    const direction = horizontal ? 'horizontal' : 'vertical';
    this.track.className = `track ${direction}`;
    this.shelf.orient(direction);
    this.track.removeAttribute('style');
  }

  observe(): void {
    this.shelf.dress();
    let observedSize: string | undefined;
    this.#stops.push(
      observeSize(this.probe, 'content-box', this.#updateMetrics),
      observeSize(this.list, 'content-box', ({ contentRect }) => {
        // A carousel's height changes with every row that it shows, and is as a rule no news.
        const size = `${contentRect.width} ${this.#horizontal && !this.#isSizedByHost ? 0 : contentRect.height}`;
        const changed = size !== observedSize;
        observedSize = size;
        return changed && this.#updateMetrics();
      }),
    );
  }

  unobserve(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.observeScroller(undefined);
  }

  /** Watches the scroller around a list that the page scrolls, and the content that it holds. */
  observeScroller(scroller: Element | undefined): void {
    if (scroller === this.#outer?.scroller) return;
    this.#outer?.stop();
    this.#outer = undefined;
    if (!scroller || !this.list.isConnected) return;
    this.#outer = { scroller, stop: watchSurroundings(this.list, scroller, this.#updateMetrics) };
  }

  /** WebKit scrolls no further than the track on most sides, so the track reaches over the list's padding. */
  coverEndPadding({ axis, paddingEnd, isOuter }: Metrics): void {
    for (const side of ['top', 'right', 'bottom', 'left']) {
      const reach = side === axis.end && !isOuter && paddingEnd;
      this.track.style.setProperty(`padding-${side}`, reach ? `${reach}px` : '');
      this.track.style.setProperty(`margin-${side}`, reach ? `${-reach}px` : '');
    }
  }

  /** Returns true if their number has changed. */
  setLanes(lanes: number): boolean {
    if (lanes === this.#lanes) return false;
    this.#lanes = lanes;
    this.track.style[this.#horizontal ? 'gridTemplateRows' : 'gridTemplateColumns'] =
      `repeat(${lanes}, minmax(0, 1fr))`;
    this.forgetThickness();
    return true;
  }

  /** A carousel whose lanes follow from its height cannot also take its height from them. */
  setMinLaneSize(size: number | undefined): void {
    if (!this.#horizontal) return;
    this.#isSizedByHost = size !== undefined;
    this.track.style.contain = this.#isSizedByHost ? 'size' : '';
    this.track.style.minHeight = this.#isSizedByHost ? `${size}px` : '';
  }

  /** Stops a carousel from shrinking, and the wall below it from jumping, as its tallest tile scrolls away. */
  keepThickness(): void {
    if (!this.#horizontal) return;
    const thickness = this.track.clientHeight - 0.5; // rounded, so never more than the true height
    if (thickness > this.#thickness) this.#setThickness(thickness);
  }

  forgetThickness(): void {
    if (this.#thickness > 0) this.#setThickness(0);
  }

  /**
   * Holds a carousel's room while it waits for tiles, so that a wall neither jumps when they come nor draws and loads
   * rows that they will push out of view. The first guess stands until the wait is over.
   */
  reserveThickness(thickness: number | undefined): void {
    const reserved = this.#horizontal && thickness ? this.#reserved || this.#thickness || thickness : 0;
    if (reserved === this.#reserved) return;
    this.#reserved = reserved;
    this.#setThickness(0);
  }

  #setThickness(thickness: number): void {
    this.#thickness = thickness;
    this.#strut ??= this.track.appendChild(create('strut'));
    this.#strut.style.height = `${Math.max(thickness, this.#reserved)}px`;
  }

  /** Hides cells that still show another row's tiles. */
  set concealed(concealed: boolean) {
    this.track.style.visibility = concealed ? 'hidden' : '';
  }
}

export function create(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}
