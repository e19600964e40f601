import { css } from '../../core/views/css.js';

export const snapStyles = css`
  :host([snap]) {
    scroll-snap-type: y mandatory;
  }
  /* Containment lets the markers change without a layout of the tiles. */
  .markers {
    position: absolute;
    inset: 0;
    contain: size layout;
    pointer-events: none;
  }
  .markers > * {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  .horizontal > .markers > * {
    top: 0;
  }
`;

export const carouselSnapStyles = css`
  :host([snap]:not([orientation='vertical'])) {
    scroll-snap-type: x mandatory;
  }
`;
