import { css } from '../../core/views/css.js';
import type { Feature } from '../../core/list/feature.js';
import { OuterScroller } from './outer-scroller.js';

/** `scroller="page"`: the window, or the nearest ancestor that scrolls, scrolls a recycler. So it does one with no bounded height. */
export const pageScroller: Feature = {
  name: 'pageScroller',
  recyclerStyles: css`
    :host([scroller='page']) {
      height: auto;
      overflow: visible;
    }
  `,
  install: ({ behaviors, holdsRows }) => behaviors.toggle(OuterScroller, holdsRows),
  disconnected: ({ behaviors }) => behaviors.find(OuterScroller)?.stop(),
};
