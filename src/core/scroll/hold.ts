import type { List } from '../list/list.js';
import { drawNow, requestDraw } from '../viewport/scheduler.js';

/** Takes the list from the browser, so that a script can scroll it as a hand would. Returns false if a hand has it. */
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

/** Scrolls a list that is held toward its end. */
export function scrollHeld({ viewport }: List, distance: number): void {
  const { axis, scroller } = viewport.metrics;
  axis.scroll(scroller, axis.offsetOf(scroller) + distance);
  viewport.syncScroll();
}
