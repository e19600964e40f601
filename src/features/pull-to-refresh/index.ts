import { css } from '../../core/views/css.js';
import type { Feature } from '../../core/list/feature.js';
import { Pull } from './pull.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly pullToRefresh: boolean;
  }
}

/** `pull-to-refresh`: a finger that pulls a list down at its start calls `refresh()`. */
export const pullToRefresh: Feature = {
  name: 'pullToRefresh',
  // Without `contain`, the same pull would make the browser reload the page.
  styles: css`
    :host([pull-to-refresh]) {
      overscroll-behavior-y: contain;
    }
    .pull {
      position: absolute;
      z-index: 4;
      left: calc(50% - 14px);
      width: 22px;
      height: 22px;
      border: 3px solid var(--jubako-accent, currentColor);
      border-top-color: #0000;
      border-radius: 50%;
      background: Canvas;
      box-shadow: 0 0 0 6px Canvas;
    }
    .busy {
      animation: spin 0.8s linear infinite reverse;
    }
    @keyframes spin {
      to {
        transform: rotate(0);
      }
    }
  `,
  properties: ['pullToRefresh'],
  update: ({ element, behaviors }) => behaviors.toggle(Pull, element.pullToRefresh),
};
