import { MAX_LANES } from '../../util/limits.js';
import type { LayoutManager } from '../layout/layout.js';
import { LINEAR } from '../layout/linear-layout.js';
import type { ViewportSettings } from '../viewport/viewport-settings.js';
import type { FeatureSet } from './feature-set.js';
import type { ListHost } from './list.js';
import { choice, type Settings } from './settings.js';

const PIXELS = {
  fallback: undefined,
  expected: 'a number of pixels above 0',
  accepts: (value: number) => value > 0 && value < Infinity,
};

export const LIST_SETTINGS = {
  layout: choice('layout', 'linear', 'grid', 'staggered'),
  orientation: choice('orientation', 'horizontal', 'vertical'),
  scroller: choice('scroller', 'self', 'page'),
  lanes: {
    attribute: 'lanes',
    fallback: undefined,
    expected: `a whole number from 1 to ${MAX_LANES}`,
    accepts: (value) => Number.isInteger(value) && value >= 1 && value <= MAX_LANES,
  },
  minLaneSize: { attribute: 'min-lane-size', ...PIXELS },
  estimateSize: { attribute: 'estimate-size', ...PIXELS },
  overscan: {
    attribute: 'overscan',
    fallback: 200,
    expected: 'a number of pixels, 0 or more',
    accepts: (value) => value >= 0 && value < Infinity,
  },
} satisfies Settings;

/** The properties that `viewportSettingsOf` reads. */
export const LAYOUT_PROPERTIES = [...Object.keys(LIST_SETTINGS), 'layoutManager', 'reverse', 'stickToEnd'];

export function viewportSettingsOf(
  list: ListHost,
  holdsRows: boolean,
  features: FeatureSet,
): ViewportSettings {
  const { layoutManager, minLaneSize, overscan, estimateSize } = list;
  const horizontal = !holdsRows && list.orientation !== 'vertical';
  return {
    horizontal,
    manager: managerOf(list, features),
    // A carousel's height is usually that of its tiles, so their layout must not depend on its height in turn.
    needsCrossSize:
      minLaneSize !== undefined || Boolean(layoutManager && (!horizontal || layoutManager.needsCrossSize)),
    reverse: Boolean(list.reverse),
    stickToEnd: Boolean(list.stickToEnd),
    followsPage:
      holdsRows &&
      list.scroller === 'page' &&
      features.require('pageScroller', list, 'scroller="page"') !== undefined,
    overscan,
    // An author who has chosen an overscan gets it at all times.
    dormantOverscan: overscan === LIST_SETTINGS.overscan.fallback ? 0 : overscan,
    estimateSize,
  };
}

/** `layoutManager` wins over `layout`. */
function managerOf(list: ListHost, features: FeatureSet): LayoutManager {
  const { layout = 'linear', layoutManager } = list;
  const feature =
    (layoutManager && features.require('customLayout', list, 'layoutManager')) ||
    (layout !== 'linear' &&
      features.require(layout === 'staggered' ? 'masonry' : layout, list, `layout="${layout}"`));
  return (feature && feature.layoutFor?.(list)) || LINEAR;
}
