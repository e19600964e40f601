import { css } from '../core/views/css.js';

export const carouselStyles = css`
  :host {
    overflow: auto hidden;
    /* A swipe past the first tile must not be the browser's Back. */
    overscroll-behavior-x: contain;
  }
  :host([reverse]) {
    flex-direction: row-reverse;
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
`;
