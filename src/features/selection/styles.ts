import { css } from '../../core/views/css.js';

export const selectionStyles = css`
  /* Inside the cell, where the list's edge cannot cut it off. Forced colours keep an outline. */
  ::slotted([aria-selected='true']) {
    border-radius: var(--jubako-radius, 8px);
    outline: 3px solid var(--jubako-accent, Highlight);
    outline-offset: -3px;
  }
  ::slotted([aria-selected='true']:focus-visible) {
    outline-style: double;
    outline-width: 6px;
    outline-offset: -6px;
  }
  ::slotted([aria-selected]) {
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  .band {
    position: absolute;
    z-index: 4;
    box-sizing: border-box;
    border: 1px solid var(--jubako-accent, Highlight);
    background: color-mix(in srgb, var(--jubako-accent, Highlight) 20%, #0000);
    pointer-events: none;
  }
`;
