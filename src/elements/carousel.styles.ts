import { css } from 'lit';
import { behaviorStyles, controlStyles } from '../core/list/behavior.styles.js';
import { trackStyles } from '../core/viewport/track.styles.js';

export const carouselStyles = [
  trackStyles,
  behaviorStyles,
  controlStyles,
  css`
    :host {
      overflow: auto hidden;
      /* A swipe past the first tile must not be the browser's Back. */
      overscroll-behavior-x: contain;
    }
    :host([reverse]) {
      flex-direction: row-reverse;
    }
    :host([snap]) {
      scroll-snap-type: x mandatory;
    }
    :host([orientation='vertical']) {
      height: 100vh;
      height: 100dvh;
      overflow: hidden auto;
      overscroll-behavior-x: auto;
      flex-direction: column;
    }
    :host([orientation='vertical'][reverse]) {
      flex-direction: column-reverse;
    }
    :host([orientation='vertical'][snap]) {
      scroll-snap-type: y mandatory;
    }
    /* A loop's scrollbar would say nothing true. */
    :host([loop]) {
      scrollbar-width: none !important;
    }
    :host([no-user-input]) {
      overflow: hidden !important;
      overscroll-behavior-x: auto;
    }
  `,
];
