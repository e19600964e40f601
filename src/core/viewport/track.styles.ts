import { css } from '../views/css.js';

/** Styles that the viewport depends on. Rules for cells are `!important`, so that a CSS reset cannot undo them. */
export const trackStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    /* It fills its container, whatever is on its track. */
    contain: inline-size;
    width: -moz-available;
    width: -webkit-fill-available;
    width: stretch;
    overflow-anchor: none;
    isolation: isolate;
  }
  .track {
    position: relative;
    display: grid;
    /* It fills the list even if the page's classes make that a flex or grid container. */
    flex: none;
    align-self: stretch;
    grid-column: 1 / -1;
    gap: var(--jubako-gap, 12px);
    outline: none;
  }
  .group {
    display: contents;
  }
  .probe {
    position: absolute;
    visibility: hidden;
    width: var(--jubako-gap, 12px);
    height: 1px;
  }
  /* Its size changes with the direction, which nothing else reports. */
  .probe:dir(rtl) {
    height: 2px;
  }
  ::slotted(*) {
    box-sizing: border-box !important;
  }
  ::slotted(:focus-within) {
    z-index: 1;
  }
  ::slotted(:hover) {
    z-index: 2;
  }
  ::slotted(.jubako-cell:focus-visible),
  ::slotted(jubako-row:focus-visible),
  .track:focus-visible {
    border-radius: var(--jubako-radius, 8px);
    outline: 2px solid var(--jubako-focus, CanvasText);
    outline-offset: -2px;
  }
  .vertical {
    grid-template: 100% / minmax(0, 1fr);
    align-items: start;
  }
  .vertical ::slotted(:not(.jubako-sticky)) {
    position: absolute !important;
    inset-inline: 0 !important;
    top: 0;
  }
  .vertical ::slotted(.jubako-cell:not(.jubako-sticky)) {
    margin-block: 0 !important;
  }
  /* Tiles lie in one grid column, so the browser gives the list the height of the tallest. */
  .horizontal {
    grid-template: minmax(0, 1fr) / 100%;
    height: 100%;
    justify-items: start;
  }
  .horizontal ::slotted(*) {
    position: relative;
    grid-area: 1 / 1 / auto / -1;
  }
  .horizontal ::slotted(.jubako-cell) {
    width: max-content;
  }
  .horizontal ::slotted(.jubako-cell:not(.jubako-sticky)) {
    margin-inline: 0 !important;
  }
  .strut {
    grid-area: 1 / 1 / -1;
  }
  /* A reversed flex container scrolls from its far end, so a list that grows stays still. */
  :host([reverse]),
  :host([stick-to-end]) {
    display: flex !important;
  }
  :host([hidden]) {
    display: none !important;
  }
  :host([reverse]) .vertical {
    align-items: end;
  }
  :host([reverse]) .vertical ::slotted(:not(.jubako-sticky)) {
    top: auto;
    bottom: 0;
  }
  :host([reverse]) .horizontal {
    justify-items: end;
    /* Chromium makes 100% of a very long track a sixteenth of a pixel too short. */
    justify-content: flex-end;
  }
`;
