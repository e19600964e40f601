import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { Drag } from './drag.js';

const api = {
  begin(list: List): boolean {
    list.api('slides')?.trackerOf(list);
    return list.behaviors.use(Drag).begin(true);
  },
  dragBy(list: List, pixels: number): boolean {
    const drag = list.behaviors.use(Drag);
    const drags = drag.isFake && Number.isFinite(pixels);
    if (drags) drag.dragBy(pixels);
    return drags;
  },
  end(list: List): boolean {
    const drag = list.behaviors.use(Drag);
    const { isFake } = drag;
    if (isFake) drag.end();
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
