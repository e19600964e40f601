import { css } from 'lit';

export const snapStyles = css`
  :host([snap]) {
    scroll-snap-type: y mandatory;
  }
  .markers:not([hidden]) {
    display: contents;
  }
  .markers > * {
    position: absolute;
    width: 100%;
    height: 100%;
    pointer-events: none;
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
