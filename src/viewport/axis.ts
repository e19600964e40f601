/** The one place that knows which way a list runs. Everything else counts pixels from its start. */
export interface Axis {
  readonly horizontal: boolean;
  /** The CSS properties along the axis. */
  readonly size: 'width' | 'height';
  readonly paddingStart: 'paddingTop' | 'paddingLeft' | 'paddingRight';
  readonly paddingEnd: 'paddingBottom' | 'paddingLeft' | 'paddingRight';
  viewportSize(scroller: Element): number;
  offsetOf(scroller: Element): number;
  scroll(scroller: Element, offset: number): void;
  translate(offset: number): string;
}

const DOWN: Axis = {
  horizontal: false,
  size: 'height',
  paddingStart: 'paddingTop',
  paddingEnd: 'paddingBottom',
  viewportSize: (scroller) => scroller.clientHeight,
  offsetOf: (scroller) => scroller.scrollTop,
  scroll: (scroller, top) => scroller.scrollTo({ top, behavior: 'instant' }),
  translate: (offset) => `translateY(${offset}px)`,
};

function sideways(sign: 1 | -1): Axis {
  return {
    horizontal: true,
    size: 'width',
    paddingStart: sign > 0 ? 'paddingLeft' : 'paddingRight',
    paddingEnd: sign > 0 ? 'paddingRight' : 'paddingLeft',
    viewportSize: (scroller) => scroller.clientWidth,
    offsetOf: (scroller) => sign * scroller.scrollLeft,
    scroll: (scroller, offset) => scroller.scrollTo({ left: sign * offset, behavior: 'instant' }),
    translate: (offset) => `translateX(${sign * offset}px)`,
  };
}

const RIGHTWARD = sideways(1);
const LEFTWARD = sideways(-1);

export function axisFor(horizontal: boolean, rightToLeft: boolean): Axis {
  if (!horizontal) return DOWN;
  return rightToLeft ? LEFTWARD : RIGHTWARD;
}
