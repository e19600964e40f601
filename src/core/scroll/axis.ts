import type { Direction } from '../../util/range.js';

export type Side = 'top' | 'bottom' | 'left' | 'right';

/** The one place that knows which way a list runs. Everything else counts pixels from its start. */
export interface Axis {
  readonly horizontal: boolean;
  /** The CSS property for a length along the axis. */
  readonly size: 'width' | 'height';
  /** The sides where the list starts and ends. */
  readonly start: Side;
  readonly end: Side;
  /** 1 if it runs right or down, else -1. */
  readonly sign: Direction;
  /** Whether the list starts at the far end of an ancestor's scroll range, so that its offset changes as it grows. */
  readonly isAgainstScroller: boolean;
  offsetOf(scroller: Element): number;
  scroll(scroller: Element, offset: number): void;
  translate(offset: number): string;
}

function create(start: Side, end: Side): Axis {
  const horizontal = start === 'left' || start === 'right';
  const sign = start === 'top' || start === 'left' ? 1 : -1;
  return {
    horizontal,
    size: horizontal ? 'width' : 'height',
    start,
    end,
    sign,
    isAgainstScroller: false,
    offsetOf: (scroller) => sign * (horizontal ? scroller.scrollLeft : scroller.scrollTop),
    scroll: (scroller, offset) =>
      scroller.scrollTo({ [horizontal ? 'left' : 'top']: sign * offset, behavior: 'instant' }),
    translate: (offset) => `translate${horizontal ? 'X' : 'Y'}(${sign * offset}px)`,
  };
}

export const DOWN = create('top', 'bottom');
export const UP = create('bottom', 'top');
const RIGHTWARD = create('left', 'right');
const LEFTWARD = create('right', 'left');

export interface Orientation {
  readonly horizontal: boolean;
  readonly reverse: boolean;
}

export function axisFor({ horizontal, reverse }: Orientation, rightToLeft: boolean): Axis {
  if (horizontal) return rightToLeft === reverse ? RIGHTWARD : LEFTWARD;
  return reverse ? UP : DOWN;
}
