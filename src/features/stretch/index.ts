import { css } from '../../core/views/css.js';
import type { Feature } from '../../core/list/feature.js';
import { EqualLines } from './equal-lines.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly stretch: boolean;
  }
}

/** `stretch`: the entries of a grid's line are equally tall, and so are a carousel's tiles. */
export const stretch: Feature = {
  name: 'stretch',
  // A view fills a cell that is a grid.
  styles: css`
    :host([stretch]) ::slotted(.jubako-cell) {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
    }
  `,
  properties: ['stretch', 'layout'],
  update: ({ element, behaviors }) =>
    behaviors.toggle(EqualLines, element.stretch && element.layout === 'grid'),
};
