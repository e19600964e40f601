import type { Feature } from '../../core/list/feature.js';
import { LANE_PROPERTIES, updateLanes } from '../../core/viewport/lanes.js';
import { EntryRects } from './entry-rects.js';
import { guarded } from './guarded-layout.js';

/** `layoutManager`: a layout of your own. */
export const customLayout: Feature = {
  name: 'customLayout',
  properties: LANE_PROPERTIES,
  update(list) {
    updateLanes(list);
    if (list.element.layoutManager) list.behaviors.use(EntryRects);
  },
  layoutFor: ({ layoutManager }) => layoutManager && guarded(layoutManager),
};
