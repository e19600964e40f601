import type { LayoutManager } from '../../core/layout/layout.js';
import type { Feature } from '../../core/list/feature.js';
import { LANE_PROPERTIES, updateLanes } from '../../core/viewport/lanes.js';
import { StaggeredLayout } from './staggered-layout.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly keepGaps: boolean;
  }
}

const CLOSING_GAPS: LayoutManager = { create: (source) => new StaggeredLayout(source, true) };
const KEEPING_GAPS: LayoutManager = { create: (source) => new StaggeredLayout(source, false) };

/** Adds `layout="staggered"` and `keep-gaps`. */
export const masonry: Feature = {
  name: 'masonry',
  properties: LANE_PROPERTIES,
  update: updateLanes,
  layoutFor: ({ keepGaps }) => (keepGaps ? KEEPING_GAPS : CLOSING_GAPS),
};
