import { css } from '../../core/views/css.js';
import type { Feature } from '../../core/list/feature.js';

/** `overhang`: a carousel's tiles may grow beyond its top and bottom. */
export const overhang: Feature = {
  name: 'overhang',
  // A scroller clips, so it is made taller than the room that it takes. The added strips let the pointer through.
  carouselStyles: css`
    :host([overhang]) {
      margin-block: calc(-1 * var(--jubako-overhang, 24px)) !important;
      pointer-events: none;
      scrollbar-width: none !important;
    }
    :host([overhang])::-webkit-scrollbar {
      display: none;
    }
    :host([overhang]) .track {
      margin-block: var(--jubako-overhang, 24px);
      pointer-events: auto;
    }
    :host([overhang]) .horizontal {
      height: calc(100% - 2 * var(--jubako-overhang, 24px));
    }
  `,
};
