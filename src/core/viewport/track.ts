import { css } from '../views/css.js';
import { WebKitCellParent } from '../cells/cell-parent.js';
import { toggleSheet } from '../views/adopt.js';
import { createElement } from '../views/create-element.js';
import type { Metrics } from './metrics.js';
import { observeSize } from './size-observer.js';

const UNALIGNED = css`
  :host {
    place-content: normal !important;
  }
`;

/** The inside of a list's shadow root: the track that cells are placed on, and what watches its size. */
export class Track {
  readonly element = createDiv('track');
  /** A hidden element as wide as `--jubako-gap`, from which the gap is read in pixels. */
  readonly gapProbe = createDiv('probe');
  /** Wraps the entries but not the buttons and status messages, so that it can take the ARIA role of a list. */
  readonly group = createDiv('group');
  readonly list: HTMLElement;
  readonly cellParent: WebKitCellParent;
  /** Whether a carousel's height comes from outside, and its lanes depend on it. */
  isSizedByHost = false;
  /** In pixels: the room that a carousel holds while it waits for its first tiles, and otherwise 0. */
  reservedHeight = 0;
  #horizontal = false;
  readonly #updateMetrics: () => boolean;
  #spacer: HTMLElement | undefined;
  #minHeight = 0;
  readonly #stopObserving: (() => void)[] = [];

  /** `updateMetrics` reads the list's metrics again, and returns whether they have changed. */
  constructor(list: HTMLElement, horizontal: boolean, updateMetrics: () => boolean) {
    this.list = list;
    this.cellParent = new WebKitCellParent(list);
    this.#updateMetrics = updateMetrics;
    this.orient(horizontal);
    this.element.part?.add('track');
    this.group.append(createElement('slot'));
    this.element.append(this.gapProbe, this.group);
  }

  orient(horizontal: boolean): void {
    this.#horizontal = horizontal;
    this.reserveHeight(undefined);
    this.element.className = 'track';
    this.toggleClass(horizontal ? 'horizontal' : 'vertical', true);
    this.element.removeAttribute('style');
  }

  /** For a class that rules for the cells depend on. */
  toggleClass(name: string, isOn: boolean): void {
    this.element.classList.toggle(name, isOn);
    this.cellParent.mirror(this.element);
  }

  observe(): void {
    this.cellParent.adoptStyles();
    let observedSize: string | undefined;
    this.#stopObserving.push(
      observeSize(this.gapProbe, 'content-box', this.#updateMetrics),
      observeSize(this.list, 'content-box', ({ contentRect }) => {
        // A carousel's height changes with every row that it shows, so it is ignored unless the lanes depend on it.
        const size = `${contentRect.width} ${this.#horizontal && !this.isSizedByHost ? 0 : contentRect.height}`;
        const changed = size !== observedSize;
        observedSize = size;
        return changed && this.#updateMetrics();
      }),
    );
  }

  unobserve(): void {
    for (const stop of this.#stopObserving.splice(0)) stop();
  }

  /**
   * On most sides, WebKit does not scroll past the track into the list's padding. So the track gets that padding
   * itself, and a negative margin to cancel it.
   */
  coverEndPadding({ axis, paddingEnd, followsPage }: Metrics): void {
    for (const side of ['top', 'right', 'bottom', 'left']) {
      const reach = side === axis.end && !followsPage && paddingEnd;
      this.element.style.setProperty(`padding-${side}`, reach ? `${reach}px` : '');
      this.element.style.setProperty(`margin-${side}`, reach ? `${-reach}px` : '');
    }
  }

  /**
   * A page may centre a short list's track, or push it to the end. With a long one, that would put the first entries
   * where no scrolling can reach them.
   */
  keepReachable({ alignsTrack, size, paddingStart, paddingEnd }: Metrics, length: number): void {
    if (alignsTrack) toggleSheet(this.list.shadowRoot, UNALIGNED, paddingStart + length + paddingEnd > size);
  }

  /** Stops a carousel from shrinking, and the rows below it from jumping, when its tallest tile scrolls away. */
  keepHeight(): void {
    if (!this.#horizontal) return;
    const height = this.element.clientHeight - 0.5; // rounded, so never more than the true height
    if (height > this.#minHeight) this.#setMinHeight(height);
  }

  forgetHeight(): void {
    if (this.#minHeight > 0) this.#setMinHeight(0);
  }

  /** Lets a carousel shrink with its drawn tiles. If it has its height from a tile that has left, it keeps that. */
  releaseHeight(): void {
    const height = this.#minHeight;
    this.forgetHeight();
    if (height > 0 && height > this.element.clientHeight) this.#setMinHeight(height);
  }

  /**
   * Reserves a carousel's height while it waits for tiles. Otherwise the outer list would jump when they arrive, and
   * would draw and load rows that the tiles then push out of view. The first guess is kept until the wait is over.
   */
  reserveHeight(height: number | undefined): void {
    const reserved = this.#horizontal && height ? this.reservedHeight || this.#minHeight || height : 0;
    if (reserved === this.reservedHeight) return;
    this.reservedHeight = reserved;
    this.#setMinHeight(0);
  }

  #setMinHeight(height: number): void {
    this.#minHeight = height;
    this.#spacer ??= this.element.appendChild(createDiv('strut'));
    this.#spacer.style.height = `${Math.max(height, this.reservedHeight)}px`;
  }

  /** Hides cells that still show another row's tiles. */
  set concealed(concealed: boolean) {
    this.element.style.visibility = concealed ? 'hidden' : '';
  }
}

export function createDiv(className: string): HTMLElement {
  return createElement('div', { className });
}
