import { LINEAR } from '../../src/core/layout/linear-layout.ts';
import { grid } from '../../src/features/grid/index.ts';
import { masonry } from '../../src/features/masonry/index.ts';

const LAYOUTS = { linear: () => LINEAR, grid: grid.layoutFor, staggered: masonry.layoutFor };

/** The manager for a value of the `layout` attribute, for driving a layout with no list. */
export const managerFor = (name) => LAYOUTS[name]({ keepGaps: false });
