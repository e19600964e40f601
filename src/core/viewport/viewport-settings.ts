import { MAX_LANES } from '../../util/limits.js';
import { clamp } from '../../util/range.js';
import type { LayoutManager } from '../layout/layout.js';
import type { Metrics } from './metrics.js';

export interface ViewportSettings {
  readonly horizontal: boolean;
  readonly manager: LayoutManager;
  readonly lanes: number | undefined;
  readonly minLaneSize: number | undefined;
  /** Whether the layout depends on the room across the axis. */
  readonly needsCrossSize: boolean;
  readonly reverse: boolean;
  readonly stickToEnd: boolean;
  readonly followsPage: boolean;
  readonly overscan: number;
  /** The overscan of a dormant carousel. */
  readonly dormantOverscan: number;
  readonly estimateSize: number | undefined;
}

const DEFAULT_LANES = 2;

/** The number of lanes. If both `lanes` and `minLaneSize` are set, `lanes` is the maximum. */
export function lanesFor({ lanes, minLaneSize }: ViewportSettings, { crossSize, gap }: Metrics): number {
  if (minLaneSize === undefined) return lanes ?? DEFAULT_LANES;
  return clamp(Math.floor((crossSize + gap) / (minLaneSize + gap)), 1, lanes ?? MAX_LANES);
}
