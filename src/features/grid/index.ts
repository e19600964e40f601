import type { LayoutManager } from '../../core/layout/layout.js';
import type { Feature } from '../../core/list/feature.js';
import { LANE_PROPERTIES, updateLanes } from '../../core/viewport/lanes.js';
import { GridLayout } from './grid-layout.js';

const GRID: LayoutManager = { create: (source) => new GridLayout(source) };

/** Adds `layout="grid"`. */
export const grid: Feature = {
  name: 'grid',
  properties: LANE_PROPERTIES,
  update: updateLanes,
  layoutFor: () => GRID,
};
