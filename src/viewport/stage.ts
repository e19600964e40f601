import { css } from 'lit';
import { nextFrame } from './frames.js';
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
  .track {
    position: relative;
    display: grid;
    flex: none;
    gap: var(--jubako-gap, 12px);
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
  .vertical {
    grid-template: 100% / minmax(0, 1fr);
    align-items: start;
  }
  .vertical ::slotted(:not(.jubako-sticky)) {
    position: absolute !important;
    inset: 0 0 auto !important;
  }
  /* Tiles lie in one grid column, so the browser gives the list the height of the tallest. */
  .horizontal {
    grid-template: minmax(0, 1fr) / 100%;
    height: 100%;
    justify-items: start;
  }
  .horizontal ::slotted(*) {
    grid-area: 1 / 1;
    width: max-content;
  }
  .strut {
    grid-area: 1 / 1 / -1;
  }
  /* A reversed flex container scrolls from its far end, so a list that grows stays still. */
  :host([reverse]),
  :host([stick-to-end]) {
    display: flex !important;
  }
  :host([hidden]) {
    display: none !important;
  }
  :host([reverse]) .vertical {
    align-items: end;
  }
  :host([reverse]) .vertical ::slotted(:not(.jubako-sticky)) {
    inset: auto 0 0 !important;
  }
  :host([reverse]) .horizontal {
    justify-items: end;
  }
`;

/** The inside of a list's shadow root: the track that cells are placed on, and what watches its size. */
export class Stage {
  readonly track = create('track');
  /** As wide as the gap. */
  readonly probe = create('probe');
  readonly list: HTMLElement;
  readonly #horizontal: boolean;
  readonly #updateMetrics: () => boolean;
  #strut: HTMLElement | undefined;
  #thickness = 0;
  #observedSize: string | undefined;
  #lanes = 1;
  #isSizedByHost = false;
  #outer: { scroller: Element; stop(): void } | undefined;

  /** `updateMetrics` returns whether they have changed. */
  constructor(list: HTMLElement, horizontal: boolean, updateMetrics: () => boolean) {
    this.list = list;
    this.#horizontal = horizontal;
    this.#updateMetrics = updateMetrics;
    this.track.classList.add(horizontal ? 'horizontal' : 'vertical');
    this.track.part?.add('track');
    this.track.append(this.probe, document.createElement('slot'));
  }

  observe(): void {
    this.#observedSize = undefined;
    observeSize(this.probe, 'content-box', this.#updateMetrics);
    observeSize(this.list, 'content-box', ({ contentRect }) => {
      // A carousel's height changes with every row that it shows, and is as a rule no news.
      const size = `${contentRect.width} ${this.#horizontal && !this.#isSizedByHost ? 0 : contentRect.height}`;
      const changed = size !== this.#observedSize;
      this.#observedSize = size;
      return changed && this.#updateMetrics();
    });
  }

  unobserve(): void {
    unobserveSize(this.probe);
    unobserveSize(this.list);
    this.observeScroller(undefined);
  }

  /** Watches the scroller around a list that the page scrolls, and the content that it holds. */
  observeScroller(scroller: Element | undefined): void {
    if (scroller === this.#outer?.scroller) return;
    this.#outer?.stop();
    this.#outer = undefined;
    if (!scroller || !this.list.isConnected) return;
    // Several lists may share a scroller, and the track changes its size, so the news waits for the next frame.
    const observer = new ResizeObserver(() => nextFrame(this.#updateMetrics));
    observer.observe(scroller);
    this.#outer = { scroller, stop: () => observer.disconnect() };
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
