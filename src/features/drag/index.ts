import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { Drag } from './drag.js';

const api = {
  begin(list: List): boolean {
    list.api('slides')?.trackerOf(list);
    return list.behaviors.use(Drag).begin(true);
  },
  dragBy(list: List, pixels: number): boolean {
    const behavior = list.behaviors.use(Drag);
    const drags = behavior.isFake && Number.isFinite(pixels);
    if (drags) behavior.dragBy(pixels);
    return drags;
  },
  end(list: List): boolean {
    const behavior = list.behaviors.use(Drag);
    const { isFake } = behavior;
    if (isFake) behavior.end();
    return isFake;
  },
};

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
      if (event.pointerType === 'mouse' && isFree) list.behaviors.use(Drag).pressed(event);
    });
  },
};
