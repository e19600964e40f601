import { css } from '../core/views/css.js';

export const recyclerStyles = css`
  :host {
    height: 100vh;
    height: 100dvh;
    overflow: hidden auto;
    flex-direction: column;
  }
  :host([reverse]) {
    flex-direction: column-reverse;
  }
  /* Too few entries to fill the list lie at its end. */
  :host([stick-to-end]:not([reverse])) .track {
    margin-top: auto;
  }
`;
