import type { ListContent } from '../content/list-content.js';
import type { Range } from '../core/range.js';
import type { Span } from '../viewport/draw-window.js';
import type { Geometry } from '../viewport/geometry.js';
import type { Viewport } from '../viewport/viewport.js';

/** The indices on screen, in part and in whole. Each is -1 where there is none. */
export interface VisibleRange {
  readonly first: number;
  readonly last: number;
  readonly firstComplete: number;
  readonly lastComplete: number;
}

/** `dragging` while a finger or the mouse moves the list, `settling` while it moves on its own. */
export type ScrollState = 'idle' | 'dragging' | 'settling';

export const NOTHING_VISIBLE: VisibleRange = { first: -1, last: -1, firstComplete: -1, lastComplete: -1 };

/** The browser rounds scroll offsets, so an edge may be this far out and still count as flush. */
const SLACK = 0.75;

/** Returns `old` itself if nothing has changed. */
export function visibleRangeOf(
  visible: Range,
  { start, size }: Span,
  geometry: Geometry,
  content: ListContent,
  old: VisibleRange,
): VisibleRange {
  const [from, to] = [visible.first, Math.min(visible.last, content.dataLength - 1)];
  const find = (way: 1 | -1, isWhole: boolean): number => {
    for (let index = way > 0 ? from : to; index >= from && index <= to; index += way) {
      const top = geometry.startOf(index) - start;
      const bottom = top + geometry.sizeOf(index);
      const isIn = isWhole ? top >= -SLACK && bottom <= size + SLACK : bottom > SLACK && top < size - SLACK;
      if (isIn && !content.isHeader(index)) return content.toPublic(index);
    }
    return -1;
  };
  const [first, last, firstComplete, lastComplete] = [
    find(1, false),
    find(-1, false),
    find(1, true),
    find(-1, true),
  ];
  const isSame =
    first === old.first &&
    last === old.last &&
    firstComplete === old.firstComplete &&
    lastComplete === old.lastComplete;
  return isSame ? old : { first, last, firstComplete, lastComplete };
}

export function scrollStateOf({ scroller: { gesture }, navigation }: Viewport): ScrollState {
  if (gesture.isHeld) return 'dragging';
  // A smooth scroll that waits for its entry has not set off.
  const isFlying = navigation.aim?.isFlying && navigation.aim.index !== undefined;
  if (!gesture.hasMoved) return isFlying ? 'settling' : 'idle';
  return gesture.isTouching || gesture.holdsThumb ? 'dragging' : 'settling';
}
