import type { List } from '../list/list.js';
import { drawNow, requestDraw } from '../viewport/scheduler.js';

/**
 * Starts scrolling by script on the reader's behalf, as for a mouse drag. Returns false if the list is already held or
 * is not shown.
 */
export function hold({ viewport, scope }: List): boolean {
  const { gesture } = viewport.scroller;
  if (!scope || gesture.isHeld) return false;
  viewport.scrollPosition.yieldToReader(scope.memory);
  gesture.isHeld = true;
  requestDraw(viewport);
  drawNow();
  return true;
}

export function releaseHold({ viewport }: List): void {
  viewport.scroller.gesture.isHeld = false;
  requestDraw(viewport);
}

/** Scrolls a held list by `distance` pixels. A positive distance goes toward the end. */
export function scrollHeld({ viewport }: List, distance: number): void {
  const { axis, scroller } = viewport.metrics;
  axis.scroll(scroller, axis.offsetOf(scroller) + distance);
  viewport.syncScroll();
}
