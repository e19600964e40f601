import { flatTreeParent } from '../cells/ancestors.js';
import { axisFor, type Axis, type Orientation } from '../scroll/axis.js';
import { hasLayout } from './frames.js';

/** The measurements that follow from a list's styles and surroundings, in CSS pixels before transforms and zoom. */
export interface Metrics {
  readonly axis: Axis;
  /** The element that scrolls: the list itself, or an ancestor. */
  readonly scroller: Element;
  readonly followsPage: boolean;
  readonly hidden: boolean;
  /** The length of the viewport, padding included. */
  readonly size: number;
  readonly crossSize: number;
  /**
   * The scrollable space before and after the entries: the list's padding, or the rest of an outer scroller's content.
   */
  readonly paddingStart: number;
  readonly paddingEnd: number;
  readonly scrollPaddingStart: number;
  readonly scrollPaddingEnd: number;
  /** The inset at which a sticky entry rests on the scroll padding. */
  readonly stickyInset: number;
  readonly gap: number;
}

/** The elements that metrics are read from. `gapProbe` is as wide as the gap, whatever unit that was given in. */
export interface TrackElements {
  readonly list: HTMLElement;
  readonly element: HTMLElement;
  readonly gapProbe: HTMLElement;
}

/** The viewport size assumed where there is no layout, as in jsdom, so that a list still shows its first entries. */
const SIZE_WITHOUT_LAYOUT = 1000;

export function unknownMetrics(list: Element, horizontal: boolean): Metrics {
  return {
    axis: axisFor({ horizontal, reverse: false, followsPage: false }, false),
    scroller: list,
    followsPage: false,
    hidden: true,
    size: 0,
    crossSize: 0,
    paddingStart: 0,
    paddingEnd: 0,
    scrollPaddingStart: 0,
    scrollPaddingEnd: 0,
    stickyInset: 0,
    gap: 0,
  };
}

/** `needsCrossSize` is false where the cross size results from the list's own content, as a carousel's height does. */
export function readMetrics(
  elements: TrackElements,
  orientation: Orientation,
  needsCrossSize: boolean,
): Metrics {
  const { list, element: track, gapProbe } = elements;
  const { horizontal, followsPage } = orientation;
  if (!hasLayout()) return { ...unknownMetrics(list, horizontal), hidden: false, size: SIZE_WITHOUT_LAYOUT };
  const own = getComputedStyle(list);
  const axis = axisFor(orientation, own.direction === 'rtl');
  const scroller = followsPage ? scrollerAround(list) : list;
  const isWindow = scroller === list.ownerDocument.scrollingElement;
  const style = followsPage
    ? getComputedStyle(isWindow ? list.ownerDocument.documentElement : scroller)
    : own;
  const size = horizontal ? scroller.clientWidth : scroller.clientHeight;
  const lengthOf = (property: string): number => {
    const value = style.getPropertyValue(property);
    return value.endsWith('%') ? (pixels(value) * size) / 100 : pixels(value);
  };
  const [paddingStart, paddingEnd] = followsPage
    ? surroundings(track, scroller, isWindow, axis)
    : [lengthOf(`padding-${axis.start}`), lengthOf(`padding-${axis.end}`)];
  const scrollPaddingStart = lengthOf(`scroll-padding-${axis.start}`);
  return {
    axis,
    scroller,
    followsPage: followsPage,
    hidden: list.clientWidth === 0 && (horizontal || list.clientHeight === 0),
    size,
    crossSize: needsCrossSize ? (horizontal ? track.clientHeight : track.clientWidth) : 0,
    paddingStart,
    paddingEnd,
    scrollPaddingStart,
    scrollPaddingEnd: lengthOf(`scroll-padding-${axis.end}`),
    stickyInset: scrollPaddingStart - (isWindow ? 0 : lengthOf(`padding-${axis.start}`)),
    gap: pixels(getComputedStyle(gapProbe).width),
  };
}

/** The nearest ancestor on screen that scrolls, else the document's own scroller. */
function scrollerAround(list: Element): Element {
  const { body, documentElement, scrollingElement } = list.ownerDocument;
  const scrolls = (element: Element): boolean => /auto|scroll/.test(getComputedStyle(element).overflowY);
  for (let above = flatTreeParent(list); above && above !== documentElement; above = flatTreeParent(above)) {
    // The body's overflow applies to the window instead, unless the root element sets an overflow of its own.
    const appliesToWindow = above === body && getComputedStyle(documentElement).overflowY === 'visible';
    // `overflow-x: hidden` makes `overflow-y` compute to `auto`, even on a box that just grows with its content.
    const onlyGrows = above.scrollHeight <= above.clientHeight && above.clientHeight > innerHeight;
    if (scrolls(above) && !appliesToWindow && !onlyGrows) return above;
  }
  return scrollingElement ?? documentElement;
}

/** How much of the scroller's content lies before and after the track. */
function surroundings(
  track: HTMLElement,
  scroller: Element,
  isWindow: boolean,
  axis: Axis,
): [number, number] {
  const box = track.getBoundingClientRect();
  const outer = scroller.getBoundingClientRect();
  const scale = isWindow ? 1 : outer.height / (scroller as HTMLElement).offsetHeight || 1;
  const top = isWindow ? box.top : (box.top - outer.top) / scale - scroller.clientTop;
  // Rounded to an eighth of a pixel, so that rounding errors in the rectangles do not count as a change.
  const above = Math.round((top + scroller.scrollTop) * 8) / 8;
  const below = Math.max(0, Math.round(scroller.scrollHeight - above - box.height / scale));
  return axis.start === 'top' ? [above, below] : [below, above];
}

export function sameMetrics(a: Metrics, b: Metrics): boolean {
  return (Object.keys(a) as (keyof Metrics)[]).every((name) => a[name] === b[name]);
}

export function pixels(length: string): number {
  return parseFloat(length) || 0;
}

/** How much transforms and zoom enlarge an element on screen. */
export function scaleOf(element: HTMLElement): number {
  return element.getBoundingClientRect().width / element.offsetWidth || 1;
}
