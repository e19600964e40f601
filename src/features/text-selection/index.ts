import { css } from '../../core/views/css.js';
import type { Feature } from '../../core/list/feature.js';
import { TextSelection } from './text-selection.js';

/** Selected text stays selected while it is scrolled away, and a drag selects across the gaps between entries. */
export const textSelection: Feature = {
  name: 'textSelection',
  // Over a gap the pointer would be on the track, where the browser finds no text near it and selects from the start.
  styles: css`
    .selecting ::slotted(*)::after {
      content: '';
      position: absolute;
      z-index: -1;
      inset: calc(var(--jubako-gap, 12px) / -2);
    }
  `,
  connected: (list) => list.behaviors.use(TextSelection).connected(),
  disconnected: (list) => list.behaviors.use(TextSelection).disconnected(),
};
