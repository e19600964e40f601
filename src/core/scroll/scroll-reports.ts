import type { Range } from '../../util/range.js';
import type { ListContent } from '../content/list-content.js';
import type { Geometry } from '../layout/geometry.js';
import type { Span } from '../viewport/draw-window.js';
import type { Viewport } from '../viewport/viewport.js';

/**
 * The first and last indices that are at least partly visible, and that are completely visible; -1 if there is none.
 */
export interface VisibleRange {
  readonly first: number;
  readonly last: number;
  readonly firstComplete: number;
  readonly lastComplete: number;
}

/** `dragging` while a finger or the mouse moves the list, `settling` while it moves on its own. */
export type ScrollState = 'idle' | 'dragging' | 'settling';

export const NOTHING_VISIBLE: VisibleRange = { first: -1, last: -1, firstComplete: -1, lastComplete: -1 };

/**
 * The browser rounds scroll offsets, so an entry's edge within this many pixels of the viewport's counts as aligned.
 */
const SLACK = 0.75;

/** Returns `old` itself if nothing has changed. */
export function visibleRangeOf(
  visible: Range,
  { start, size }: Span,
  geometry: Geometry,
  content: ListContent,
  old: VisibleRange,
): VisibleRange {
  const to = Math.min(visible.last, content.dataLength - 1);
  let first = -1;
  let last = -1;
  let firstComplete = -1;
  let lastComplete = -1;
  for (let index = visible.first; index <= to; index++) {
    const top = geometry.startOf(index) - start;
    const bottom = top + geometry.sizeOf(index);
    if (content.isHeader(index)) continue;
    if (bottom > SLACK && top < size - SLACK) last = content.toPublic(index);
    if (top >= -SLACK && bottom <= size + SLACK) lastComplete = content.toPublic(index);
    if (first < 0) first = last;
    if (firstComplete < 0) firstComplete = lastComplete;
  }
  const isSame =
    first === old.first &&
    last === old.last &&
    firstComplete === old.firstComplete &&
    lastComplete === old.lastComplete;
  return isSame ? old : { first, last, firstComplete, lastComplete };
}

export function scrollStateOf({ scroller: { gesture }, scrollPosition }: Viewport): ScrollState {
  if (gesture.isHeld) return 'dragging';
  if (!gesture.hasMoved) return scrollPosition.target?.isUnderWay ? 'settling' : 'idle';
  return gesture.isTouching || gesture.isDraggingScrollbar ? 'dragging' : 'settling';
}
