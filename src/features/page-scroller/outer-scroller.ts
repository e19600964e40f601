import { flatTreeParent } from '../../core/cells/ancestors.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { DOWN, UP, type Axis, type Side } from '../../core/scroll/axis.js';
import { scrollsWindow } from '../../core/scroll/gesture.js';
import { hasLayout } from '../../core/viewport/frames.js';
import { isUnbounded, lengthIn, styleOf, type Metrics } from '../../core/viewport/metrics.js';
import { watchSurroundings } from './surroundings.js';

const maxScrollTop = (scroller: Element): number => scroller.scrollHeight - scroller.clientHeight;
/** A reversed list starts at the bottom, but the scroller around it still counts from the top. */
const UP_IN_ANCESTOR: Axis = {
  ...UP,
  isAgainstScroller: true,
  offsetOf: (scroller) => maxScrollTop(scroller) - scroller.scrollTop,
  scroll: (scroller, offset) => DOWN.scroll(scroller, maxScrollTop(scroller) - offset),
};

/** Converts between a scroller's pixels and those of a list that `zoom` has made so many times as large. */
const zoomed = (axis: Axis, zoom: number): Axis => ({
  ...axis,
  offsetOf: (scroller) => axis.offsetOf(scroller) / zoom,
  scroll: (scroller, offset) => axis.scroll(scroller, offset * zoom),
});

const zoomOf = (element: Element): number => (element as Partial<Element>).currentCSSZoom ?? 1;

/** Makes a list take its viewport from the scroller around it. The rest of that scroller's content counts as padding. */
export class OuterScroller implements Behavior {
  readonly #list: List;
  /** Kept while its inputs are the same, because a new axis counts as a change of direction. */
  #axis: { own: Axis; zoom: number; outer: Axis } | undefined;
  #watched: { scroller: Element; stop(): void } | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  readonly adjustMetrics = (own: Metrics): Metrics => {
    const { element, viewport, settings } = this.#list;
    // A list as tall as its content cannot scroll, and would take all of that for visible, draw it and load it.
    if (!hasLayout() || !(settings.followsPage || isUnbounded(own, viewport.scroller.trackLength)))
      return (this.stop(), own);
    const scroller = scrollerAround(element);
    const isWindow = scrollsWindow(scroller);
    const style = styleOf(isWindow ? element.ownerDocument.documentElement : scroller);
    const zoom = zoomOf(element) / (isWindow ? 1 : zoomOf(scroller));
    if (this.#axis?.own !== own.axis || this.#axis.zoom !== zoom)
      this.#axis = { own: own.axis, zoom, outer: zoomed(own.axis === UP ? UP_IN_ANCESTOR : own.axis, zoom) };
    const axis = this.#axis.outer;
    const size = scroller.clientHeight / zoom;
    const [paddingStart, paddingEnd] = surroundings(viewport.track.element, scroller, axis);
    // A fixed header may be allowed for on the scroller, on the list, or on both.
    const scrollPadding = (side: Side): number =>
      Math.max(
        lengthIn(style, `scroll-padding-${side}`, size * zoom) / zoom,
        lengthIn(styleOf(element), `scroll-padding-${side}`, size),
      );
    const scrollPaddingStart = scrollPadding(axis.start);
    this.#watch(scroller);
    return {
      ...own,
      axis,
      scroller,
      followsPage: true,
      size,
      paddingStart: paddingStart / zoom,
      paddingEnd: paddingEnd / zoom,
      scrollPaddingStart,
      scrollPaddingEnd: scrollPadding(axis.end),
      stickyInset: scrollPaddingStart - (isWindow ? 0 : lengthIn(style, `padding-${axis.start}`, size)),
    };
  };

  readonly isInPlace = (): boolean => {
    const { metrics, track } = this.#list.viewport;
    const { scroller, axis, size, paddingStart, paddingEnd } = metrics;
    const [before, after] = surroundings(track.element, scroller, axis);
    // Under `zoom` these differ, and all the metrics are read.
    return before === paddingStart && after === paddingEnd && scroller.clientHeight === size;
  };

  /** A reader who scrolls with keys or the middle button is reading on, so no entry may be skipped at the list's end. */
  userInput(event: Event): void {
    const { key = '', button } = event as Partial<KeyboardEvent & MouseEvent>;
    this.#list.viewport.scroller.mayBePassed = !/^(Arrow|Page| )/.test(key) && button !== 1;
  }

  settled(): void {
    const { scroller } = this.#list.viewport;
    if (!scroller.isMoving) scroller.mayBePassed = true;
  }

  stop(): void {
    this.#list.viewport.scroller.mayBePassed = false;
    this.#watched?.stop();
    this.#watched = undefined;
  }

  #watch(scroller: Element): void {
    const { element, viewport } = this.#list;
    if (scroller === this.#watched?.scroller) return;
    this.#watched?.stop();
    this.#watched = undefined;
    if (element.isConnected)
      this.#watched = {
        scroller,
        stop: watchSurroundings(element, scroller, () => viewport.metricsCache.update()),
      };
  }
}

/** The nearest ancestor on screen that scrolls, else the document's own scroller. */
function scrollerAround(list: Element): Element {
  const { body, documentElement, scrollingElement } = list.ownerDocument;
  for (let above = flatTreeParent(list); above && above !== documentElement; above = flatTreeParent(above)) {
    // This runs for every draw, so most ancestors are passed without reading their sizes.
    if (!/auto|scroll/.test(styleOf(above).overflowY)) continue;
    const { innerHeight } = list.ownerDocument.defaultView ?? window;
    // The body's overflow applies to the window instead, unless the root element sets an overflow of its own.
    const appliesToWindow = above === body && styleOf(documentElement).overflowY === 'visible';
    // `overflow-x: hidden` makes `overflow-y` compute to `auto`, even on a box that just grows with its content.
    const onlyGrows = above.scrollHeight <= above.clientHeight && above.clientHeight > innerHeight;
    if (!appliesToWindow && !onlyGrows) return above;
  }
  return scrollingElement ?? documentElement;
}

/** How much of the scroller's content lies before and after the track. */
function surroundings(track: HTMLElement, scroller: Element, axis: Axis): [number, number] {
  const isWindow = scrollsWindow(scroller);
  const box = track.getBoundingClientRect();
  const outer = scroller.getBoundingClientRect();
  const scale = isWindow ? 1 : outer.height / (scroller as HTMLElement).offsetHeight || 1;
  const top = isWindow ? box.top : (box.top - outer.top) / scale - scroller.clientTop;
  // Rounded to an eighth of a pixel, so that rounding errors in the rectangles do not count as a change.
  const above = Math.round((top + scroller.scrollTop) * 8) / 8;
  const below = Math.max(0, Math.round(scroller.scrollHeight - above - box.height / scale));
  return axis.start === 'top' ? [above, below] : [below, above];
}
