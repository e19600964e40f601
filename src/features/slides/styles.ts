import { css } from '../../core/views/css.js';

/** A carousel's buttons. They are sticky, so they stay in place without script while the tiles scroll under them. */
export const slideStyles = css`
  :host([no-user-input]) {
    overflow: hidden !important;
    overscroll-behavior-x: auto;
  }
  .controls {
    display: contents;
  }
  button {
    --inset: var(--jubako-control-inset, 8px);
    position: sticky;
    z-index: 4;
    grid-area: 1 / 1 / -1 / -1;
    display: grid;
    place-content: center;
    width: 40px;
    height: 40px;
    margin: auto;
    padding: 0;
    border: 1px solid #8888;
    border-radius: 50%;
    background: Canvas;
    color: CanvasText;
    box-shadow: 0 2px 8px #0004;
    cursor: pointer;
    transition: opacity 0.15s;
  }
  /*
   * Each sticky box gets a compositor layer, which adds to the cost of every row that passes. A dormant carousel is at
   * its start, so a box as large as its viewport holds the buttons in the same places.
   */
  .dormant {
    display: grid;
    grid-area: 1 / 1 / -1 / -1;
  }
  .dormant > button {
    position: relative;
    transition: none;
  }
  button[hidden] {
    display: none;
  }
  button:disabled {
    opacity: 0.35;
    cursor: default;
  }
  /* While the pointer is still on it, a click too many must not fall on the tile below. */
  button:disabled:not(:hover) {
    opacity: 0;
    pointer-events: none;
  }
  button::before {
    content: '';
    box-sizing: border-box;
    width: 11px;
    height: 11px;
    border: solid;
    border-width: 2.5px 0 0 2.5px;
    transform: rotate(var(--turn)) translate(1.5px, 1.5px);
  }
  [data-side='left'] {
    --turn: -45deg;
    left: var(--inset);
    margin-left: 0;
  }
  [data-side='right'] {
    --turn: 135deg;
    right: var(--inset);
    margin-right: 0;
  }
  [data-side='top'] {
    --turn: 45deg;
    top: var(--inset);
    margin-top: 0;
  }
  [data-side='bottom'] {
    --turn: 225deg;
    bottom: var(--inset);
    margin-bottom: 0;
  }
  .pause {
    inset-inline-end: var(--inset);
    bottom: var(--inset);
    width: 32px;
    height: 32px;
    margin-inline-end: 0;
    margin-bottom: var(--inset);
  }
  .pause::before {
    border-width: 0 3.5px;
  }
  .pause[data-paused]::before {
    border-width: 0 0 0 11px;
    clip-path: polygon(10% 0, 100% 50%, 10% 100%);
  }
  .announcer {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
