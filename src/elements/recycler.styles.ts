import { css } from 'lit';
import { behaviorStyles } from '../core/list/behavior.styles.js';
import { trackStyles } from '../core/viewport/track.styles.js';

export const recyclerStyles = [
  trackStyles,
  behaviorStyles,
  css`
    :host {
      height: 100vh;
      height: 100dvh;
      overflow: hidden auto;
      flex-direction: column;
    }
    :host([snap]) {
      scroll-snap-type: y mandatory;
    }
    :host([reverse]) {
      flex-direction: column-reverse;
    }
    /* Too few entries to fill the list lie at its end. */
    :host([stick-to-end]:not([reverse])) .track {
      margin-top: auto;
    }
    :host([scroller='page']) {
      height: auto;
      overflow: visible;
    }
  `,
];
