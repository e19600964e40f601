import { parentOnScreen } from '../cells/ancestors.js';
import { observeSize } from './size-observer.js';

/** A page with more boxes than this around a list is followed by scrolling alone beyond them. */
const MAX_WATCHED = 200;

/**
 * Calls `changed` when something may have moved a list within its scroller: no observer reports a position, so this
 * watches the boxes around the list and those before it. Returns a way to stop.
 */
export function watchSurroundings(list: Element, scroller: Element, changed: () => boolean): () => void {
  let stops: (() => void)[] = [];
  const mutations = new MutationObserver(() => {
    stop();
    start();
    changed();
  });
  const stop = (): void => {
    mutations.disconnect();
    for (const each of stops) each();
  };
  const start = (): void => {
    const boxes: Element[] = [];
    for (let inner: Element | undefined = list; inner && inner !== scroller; inner = parentOnScreen(inner)) {
      const outer = parentOnScreen(inner);
      if (outer) mutations.observe(outer, { childList: true });
      if (outer) boxes.unshift(outer);
      for (
        let before = inner.previousElementSibling;
        before && boxes.length < MAX_WATCHED;
        before = before.previousElementSibling
      )
        boxes.push(before);
    }
    // Each has a listener of its own, since several lists may watch one box.
    stops = boxes.map((box) => observeSize(box, 'border-box', () => changed()));
  };
  start();
  return stop;
}
