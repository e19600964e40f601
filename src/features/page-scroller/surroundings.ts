import { flatTreeParent } from '../../core/cells/ancestors.js';
import { observeSize } from '../../core/viewport/size-observer.js';

/** The limit on the boxes observed around a list. A move caused by any further box is noticed only on scrolling. */
const MAX_WATCHED = 200;

/**
 * Calls `changed` when something may have moved a list within its scroller. No observer reports positions, so this
 * observes the sizes of the list's ancestors and of the elements that precede the list. Returns a function that stops
 * observing.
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
    for (let inner: Element | undefined = list; inner && inner !== scroller; inner = flatTreeParent(inner)) {
      const outer = flatTreeParent(inner);
      if (outer) mutations.observe(outer, { childList: true });
      if (outer) boxes.unshift(outer);
      for (
        let before = inner.previousElementSibling;
        before && boxes.length < MAX_WATCHED;
        before = before.previousElementSibling
      )
        boxes.push(before);
    }
    // Each box gets a new listener function, because several lists may observe the same box.
    stops = boxes.map((box) => observeSize(box, 'border-box', () => changed()));
  };
  start();
  return stop;
}
