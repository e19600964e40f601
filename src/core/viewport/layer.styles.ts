// Compositor layers for a carousel, for a list that holds one, and for that list's rows.
//
// Below 1.5 device pixels per CSS pixel, Chromium gives a scroller no layer unless it is opaque. Then a single
// `touch-action`, styled scrollbar or blocking touch listener on the page moves its scrolling to the main thread, which
// works out all layers again in every frame. All three levels need layers, because a mix takes up to five times as long.
// Firefox needs none of this, and would count it against the page's budget for `will-change`.
import { css } from '../views/css.js';

export const carouselLayerStyles = css`
  @supports not (-moz-appearance: none) {
    @media (max-resolution: 1.49dppx) {
      :host {
        will-change: scroll-position;
      }
    }
  }
`;

/**
 * Rows ask with `top`, because `transform` would change how they are rastered, and `opacity` what a backdrop filter sees.
 * `.track` leaves out a server's markup that the list has not taken over yet, which is not virtualized.
 */
export const wallLayerStyles = css`
  @supports not (-moz-appearance: none) {
    @media (max-resolution: 1.49dppx) {
      :host {
        will-change: scroll-position;
      }
      .track ::slotted(*) {
        will-change: top;
      }
    }
  }
`;
