import { MAX_LANES } from '../layout/guarded-layout.js';
import { managerFor } from '../layout/managers.js';
import type { ViewportSettings } from '../viewport/viewport-host.js';
import type { ListElement } from '../../elements/list-element.js';
import { choice, type Setting } from './settings.js';

const PIXELS = {
  fallback: undefined,
  expected: 'a number of pixels above 0',
  accepts: (value: number) => value > 0 && value < Infinity,
};

export const LIST_SETTINGS = {
  layout: choice('layout', 'linear', 'grid', 'staggered'),
  snap: choice('snap', 'none', 'start', 'center', 'page'),
  selectionMode: choice('selection-mode', 'none', 'single', 'multiple'),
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
  retries: {
    attribute: 'retries',
    fallback: undefined,
    expected: 'a whole number, 0 or more',
    accepts: (value) => Number.isInteger(value) && value >= 0,
  },
  maxResponseSize: {
    attribute: 'max-response-size',
    fallback: undefined,
    expected: 'a number of bytes above 0',
    accepts: (value) => value > 0,
  },
} satisfies Record<string, Setting>;

/** The properties that `viewportSettingsOf` reads. */
export const LAYOUT_PROPERTIES = new Set<PropertyKey>([
  'layout',
  'layoutManager',
  'keepGaps',
  'lanes',
  'minLaneSize',
  'reverse',
  'stickToEnd',
  'scroller',
  'orientation',
  'overscan',
  'estimateSize',
]);

export function viewportSettingsOf(list: ListElement, holdsRows: boolean): ViewportSettings {
  const { layout = 'linear', keepGaps, layoutManager, lanes, minLaneSize, overscan, estimateSize } = list;
  const { orientation, scroller } = list as { orientation?: string; scroller?: string };
  const horizontal = !holdsRows && orientation !== 'vertical';
  return {
    horizontal,
    manager: managerFor(layout, keepGaps, layoutManager),
    lanes,
    minLaneSize,
    // A carousel's height is usually that of its tiles, and they must not depend on it in turn.
    needsCrossSize: minLaneSize !== undefined || (Boolean(layoutManager) && !horizontal),
    reverse: Boolean(list.reverse),
    stickToEnd: Boolean(list.stickToEnd),
    followsPage: holdsRows && scroller === 'page',
    overscan,
    estimateSize,
  };
}
