import { axisFor, type Axis } from './axis.js';
import { hasLayout } from './frames.js';

/** What a list's styles and surroundings make of it. All in CSS pixels, untouched by transforms and zoom. */
export interface Metrics {
  readonly axis: Axis;
  readonly hidden: boolean;
  /** The length of the viewport, padding included. */
  readonly size: number;
  readonly paddingStart: number;
  readonly paddingEnd: number;
  readonly gap: number;
}

/** Where nothing has a size, a list still shows its first entries. */
const SIZE_WITHOUT_LAYOUT = 1000;

export function unknownMetrics(horizontal: boolean): Metrics {
  return { axis: axisFor(horizontal, false), hidden: true, size: 0, paddingStart: 0, paddingEnd: 0, gap: 0 };
}

/** `probe` is as wide as the gap, whatever unit that was given in. */
export function readMetrics(scroller: Element, probe: Element, horizontal: boolean): Metrics {
  if (!hasLayout()) return { ...unknownMetrics(horizontal), hidden: false, size: SIZE_WITHOUT_LAYOUT };
  const style = getComputedStyle(scroller);
  const axis = axisFor(horizontal, style.direction === 'rtl');
  const size = axis.viewportSize(scroller);
  return {
    axis,
    hidden: size === 0 && scroller.clientWidth === 0,
    size,
    paddingStart: pixels(style[axis.paddingStart]),
    paddingEnd: pixels(style[axis.paddingEnd]),
    gap: pixels(getComputedStyle(probe).width),
  };
}

export function sameMetrics(a: Metrics, b: Metrics): boolean {
  return (Object.keys(a) as (keyof Metrics)[]).every((name) => a[name] === b[name]);
}

export function pixels(length: string): number {
  return parseFloat(length) || 0;
}
