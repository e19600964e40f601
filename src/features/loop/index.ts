import { css } from '../../core/views/css.js';
import type { Feature } from '../../core/list/feature.js';
import { Loop } from './loop.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly loop?: boolean;
  }
}

/** Adds `loop`, which makes a carousel continue with its first item after its last. */
export const loop: Feature = {
  name: 'loop',
  // A loop has no start and no end, so its scrollbar would mislead.
  carouselStyles: css`
    :host([loop]) {
      scrollbar-width: none !important;
    }
    :host([loop])::-webkit-scrollbar {
      display: none;
    }
  `,
  properties: ['loop'],
  update({ element, behaviors }) {
    // The behaviour stays on when `loop` is removed, because it then has to rotate the entries back into their order.
    if (element.loop) behaviors.use(Loop);
  },
};
