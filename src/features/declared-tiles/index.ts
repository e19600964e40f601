import { css } from '../../core/views/css.js';
import type { Feature } from '../../core/list/feature.js';
import { paging } from '../paging/index.js';
import { DeclaredTiles } from './declared-tiles.js';

/** A carousel's element children are its first tiles. It brings `paging`. */
export const declaredTiles: Feature = {
  name: 'declaredTiles',
  needs: [paging],
  // `jubako/style.css` has the same rule for the time before the carousel is defined.
  carouselStyles: css`
    .horizontal ::slotted(:not(.jubako-cell)) {
      max-width: 100%;
    }
  `,
  install(list) {
    if (!list.holdsRows) list.behaviors.use(DeclaredTiles);
  },
};
