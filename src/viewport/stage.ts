import { css } from 'lit';
import { observeSize, unobserveSize } from './size-observer.js';

/** Styles that the viewport depends on. Those on cells are important, so that a page's reset cannot undo them. */
export const stageStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    /* It fills its container, whatever is on its track. */
    contain: inline-size;
    width: -moz-available;
    width: -webkit-fill-available;
    width: stretch;
    overflow-anchor: none;
    isolation: isolate;
  }
  :host([hidden]) {
    display: none !important;
  }
  .track {
    position: relative;
    outline: none;
  }
  .probe {
    position: absolute;
    visibility: hidden;
    width: var(--jubako-gap, 12px);
    height: 1px;
  }
  /* Its size changes with the direction, which nothing else reports. */
  .probe:dir(rtl) {
    height: 2px;
  }
  ::slotted(*) {
    box-sizing: border-box !important;
  }
  ::slotted(:focus-within) {
    z-index: 1;
  }
  ::slotted(:hover) {
    z-index: 2;
  }
  .vertical ::slotted(*) {
    position: absolute !important;
    inset: 0 0 auto !important;
  }
  /* Tiles lie in one grid area, so the browser gives the list the height of the tallest. */
  .horizontal {
    display: grid;
    grid-template: minmax(0, 1fr) / 0;
    height: 100%;
  }
  .horizontal ::slotted(*),
  .strut {
    grid-area: 1 / 1;
    width: max-content;
  }
`;

/** The inside of a list's shadow root: the track that cells are placed on, and what watches its size. */
export class Stage {
  readonly track = create('track');
  /** As wide as the gap. */
  readonly probe = create('probe');
  readonly #list: HTMLElement;
  readonly #horizontal: boolean;
  readonly #updateMetrics: () => boolean;
  #strut: HTMLElement | undefined;
  #thickness = 0;
  #observedSize: number | undefined;

  /** `updateMetrics` returns whether they have changed. */
  constructor(list: HTMLElement, horizontal: boolean, updateMetrics: () => boolean) {
    this.#list = list;
    this.#horizontal = horizontal;
    this.#updateMetrics = updateMetrics;
    this.track.classList.add(horizontal ? 'horizontal' : 'vertical');
    this.track.part?.add('track');
    this.track.append(this.probe, document.createElement('slot'));
  }

  observe(): void {
    this.#observedSize = undefined;
    observeSize(this.probe, 'content-box', this.#updateMetrics);
    observeSize(this.#list, 'content-box', ({ contentRect }) => {
      const size = this.#horizontal ? contentRect.width : contentRect.height;
      const changed = size !== this.#observedSize;
      this.#observedSize = size;
      return changed && this.#updateMetrics();
    });
  }

  unobserve(): void {
    unobserveSize(this.probe);
    unobserveSize(this.#list);
  }

  /** Stops a carousel from shrinking, and the wall below it from jumping, as its tallest tile scrolls away. */
  keepThickness(): void {
    if (!this.#horizontal) return;
    const thickness = this.track.clientHeight - 0.5; // rounded, so never more than the true height
    if (thickness <= this.#thickness) return;
    this.#strut ??= this.track.appendChild(create('strut'));
    this.#strut.style.height = `${(this.#thickness = thickness)}px`;
  }

  forgetThickness(): void {
    if (this.#thickness === 0 || !this.#strut) return;
    this.#thickness = 0;
    this.#strut.style.height = '';
  }

  /** Keeps the focus in the list when the element that had it is gone. */
  catchFocus(): void {
    const { track } = this;
    track.tabIndex = -1;
    track.focus({ preventScroll: true });
    track.addEventListener('blur', () => track.removeAttribute('tabindex'), { once: true });
  }

  /** Hides cells that still show another row's tiles. */
  set concealed(concealed: boolean) {
    this.track.style.visibility = concealed ? 'hidden' : '';
  }
}

function create(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}
