import { axisFor, type Axis, type Orientation } from '../scroll/axis.js';
import { createElement } from '../views/create-element.js';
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
  /** Whether the list is a flex or grid container, so that its `justify-content` applies to the track. */
  readonly alignsTrack: boolean;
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
    axis: axisFor({ horizontal, reverse: false }, false),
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
    alignsTrack: false,
  };
}

/** `needsCrossSize` is false where the cross size results from the list's own content, as a carousel's height does. */
export function readMetrics(
  elements: TrackElements,
  orientation: Orientation,
  needsCrossSize: boolean,
): Metrics {
  const { list, element: track, gapProbe } = elements;
  const { horizontal } = orientation;
  if (!hasLayout()) return { ...unknownMetrics(list, horizontal), hidden: false, size: SIZE_WITHOUT_LAYOUT };
  const style = styleOf(list);
  const axis = axisFor(orientation, style.direction === 'rtl');
  const size = horizontal ? list.clientWidth : list.clientHeight;
  const lengthOf = (property: string): number => lengthIn(style, property, size);
  const paddingStart = lengthOf(`padding-${axis.start}`);
  const scrollPaddingStart = lengthOf(`scroll-padding-${axis.start}`);
  return {
    axis,
    scroller: list,
    followsPage: false,
    hidden: list.clientWidth === 0 && (horizontal || list.clientHeight === 0),
    size,
    crossSize: needsCrossSize ? (horizontal ? track.clientHeight : track.clientWidth) : 0,
    paddingStart,
    paddingEnd: lengthOf(`padding-${axis.end}`),
    scrollPaddingStart,
    scrollPaddingEnd: lengthOf(`scroll-padding-${axis.end}`),
    stickyInset: scrollPaddingStart - paddingStart,
    gap: pixels(styleOf(gapProbe).width),
    alignsTrack: /flex|grid/.test(style.display),
  };
}

/** Whether a recycler has grown with its content to several screens, as with `height: 100%` in a parent with no height. */
export function isUnbounded({ size, paddingStart, paddingEnd }: Metrics, trackLength: number): boolean {
  // On a phone, reading `innerHeight` forces a layout, so it comes last.
  return size > trackLength + paddingStart + paddingEnd - 2 && size > 3 * innerHeight;
}

export function sameMetrics(a: Metrics, b: Metrics): boolean {
  return (Object.keys(a) as (keyof Metrics)[]).every((name) => a[name] === b[name]);
}

/** A computed length in pixels. A percentage is one of `size`. */
export function lengthIn(style: CSSStyleDeclaration, property: string, size: number): number {
  const value = style.getPropertyValue(property);
  if (!value.includes('%')) return pixels(value);
  // With its percentages in pixels, the browser works out any `calc()`, `min()` or `max()` as it parses it.
  const parsed = createElement('div').style;
  parsed.top = value.replace(/[\d.]+%/g, (share) => `${(pixels(share) * size) / 100}px`);
  return pixels(parsed.top.replace(/^\w+\(/, ''));
}

/** The sum of an element's two margins along an axis. */
export function marginsOf(style: CSSStyleDeclaration, { horizontal }: Pick<Axis, 'horizontal'>): number {
  return horizontal
    ? pixels(style.marginLeft) + pixels(style.marginRight)
    : pixels(style.marginTop) + pixels(style.marginBottom);
}

export function pixels(length: string): number {
  return parseFloat(length) || 0;
}

/** How much transforms and zoom enlarge an element on screen. */
export function scaleOf(element: HTMLElement): number {
  return element.getBoundingClientRect().width / element.offsetWidth || 1;
}

/** A minifier can shorten this name at each use, but not that of the global. */
export function styleOf(element: Element): CSSStyleDeclaration {
  return getComputedStyle(element);
}
