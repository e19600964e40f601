import { css } from '../../core/views/css.js';
import type { Feature } from '../../core/list/feature.js';
import { slides } from '../slides/index.js';
import { Dots } from './dots.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly dots?: boolean;
  }
}

/** `dots`: a dot for each page of a carousel. It brings `slides`. */
export const dots: Feature = {
  name: 'dots',
  needs: [slides],
  // The dots are sticky, like the buttons, in a strip of their own under the tiles.
  carouselStyles: css`
    :host([dots]) .horizontal {
      height: calc(100% - 24px);
      margin-bottom: 24px;
    }
    :host([dots][overhang]) .track.horizontal {
      height: calc(100% - 2 * var(--jubako-overhang, 24px) - 24px);
      margin-bottom: calc(24px + var(--jubako-overhang, 24px));
    }
    .dots {
      position: sticky;
      z-index: 4;
      grid-area: 1 / 1 / -1 / -1;
      display: flex;
      justify-content: center;
      inset: 0;
      margin: auto 0 -24px;
    }
    .vertical .dots {
      margin: 0 0 0 auto;
    }
    .dots > * {
      all: unset;
      outline: revert;
      display: grid;
      place-content: center;
      width: 24px;
      height: 24px;
      cursor: pointer;
    }
    .dots > ::before {
      width: 8px;
      height: 8px;
      border: 4px solid;
      border-radius: 50%;
      opacity: 0.4;
    }
    .dots > [aria-current]::before {
      color: var(--jubako-accent);
      opacity: 1;
    }
  `,
  properties: ['dots'],
  update: ({ element, behaviors }) => behaviors.toggle(Dots, element.dots),
};
