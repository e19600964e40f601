import { css } from 'lit';
import type { Feature } from '../../core/list/feature.js';
import { OuterScroller } from './outer-scroller.js';

/** `scroller="page"`: the window, or the nearest ancestor that scrolls, scrolls a recycler. */
export const pageScroller: Feature = {
  name: 'pageScroller',
  recyclerStyles: css`
    :host([scroller='page']) {
      height: auto;
      overflow: visible;
    }
  `,
  properties: ['scroller'],
  update: ({ behaviors, settings }) => behaviors.toggle(OuterScroller, settings.followsPage),
  disconnected: ({ behaviors }) => behaviors.find(OuterScroller)?.stop(),
};
