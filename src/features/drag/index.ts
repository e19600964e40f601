import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { Drag } from './drag.js';

const api = { of: (list: List): Drag => list.behaviors.use(Drag) };

declare module '../../core/list/list.js' {
  interface FeatureApis {
    drag: typeof api;
  }
}

/** A carousel can be dragged with the mouse, or by a script with `beginFakeDrag()`. */
export const drag: Feature = {
  name: 'drag',
  api,
  install(list) {
    if (list.holdsRows) return;
    list.element.addEventListener('pointerdown', (event) => {
      // With several items to select, the mouse draws a rectangle instead.
      const isFree = !list.element.noUserInput && !list.api('selection')?.of(list)?.isMultiple;
      if (event.pointerType === 'mouse' && isFree) api.of(list).pressed(event);
    });
  },
};
