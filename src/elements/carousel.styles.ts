import { css } from 'lit';
import { stageStyles } from '../viewport/stage.styles.js';

export const carouselStyles = [
  stageStyles,
  css`
    :host {
      overflow: auto hidden;
      /* A swipe past the first tile must not be the browser's Back. */
      overscroll-behavior-x: contain;
    }
    :host([reverse]) {
      flex-direction: row-reverse;
    }
  `,
];
