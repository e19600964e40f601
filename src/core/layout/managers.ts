import { GridLayout } from '../../features/grid/grid-layout.js';
import { GuardedLayout } from './guarded-layout.js';
import type { LayoutManager } from './layout.js';
import { LinearLayout } from './linear-layout.js';
import { StaggeredLayout } from '../../features/masonry/staggered-layout.js';

export type LayoutName = 'linear' | 'grid' | 'staggered';

export const LINEAR: LayoutManager = { create: (source) => new LinearLayout(source) };
const GRID: LayoutManager = { create: (source) => new GridLayout(source) };
const STAGGERED: LayoutManager = { create: (source) => new StaggeredLayout(source, true) };
const STAGGERED_WITH_GAPS: LayoutManager = { create: (source) => new StaggeredLayout(source, false) };

const guarded = new WeakMap<object, LayoutManager>();

/** The same manager for the same choice, so that a list can tell whether its layout has changed. */
export function managerFor(
  name: LayoutName,
  keepGaps: boolean,
  own: LayoutManager | undefined,
): LayoutManager {
  if (!own)
    return { linear: LINEAR, grid: GRID, staggered: keepGaps ? STAGGERED_WITH_GAPS : STAGGERED }[name];
  const key = Object(own) as object;
  const manager = guarded.get(key) ?? { create: (source) => new GuardedLayout(own, source) };
  guarded.set(key, manager);
  return manager;
}
