import { css } from 'lit';
import { stageStyles } from '../viewport/stage.js';

export const recyclerStyles = [
  stageStyles,
  css`
    :host {
      height: 100vh;
      height: 100dvh;
      overflow: hidden auto;
    }
  `,
];
