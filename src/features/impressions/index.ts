import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { Visibility } from './visibility.js';

const api = { watch: (list: List): void => list.behaviors.use(Visibility).watch() };

declare module '../../core/list/list.js' {
  interface FeatureApis {
    impressions: typeof api;
  }
}

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly impressions: boolean;
    readonly impressionRatio: number | undefined;
    readonly impressionTime: number | undefined;
  }
}

/** `impressions`, `jubako-impression` and `view.visible`. */
export const impressions: Feature = {
  name: 'impressions',
  settings: {
    impressionRatio: {
      attribute: 'impression-ratio',
      fallback: undefined,
      expected: 'a number from 0 to 1',
      accepts: (value) => value >= 0 && value <= 1,
    },
    impressionTime: {
      attribute: 'impression-time',
      fallback: undefined,
      expected: 'a number of milliseconds, 0 or more',
      accepts: (value) => value >= 0,
    },
  },
  properties: ['impressions', 'impressionRatio', 'impressionTime'],
  api,
  update(list) {
    if (list.element.impressions || list.behaviors.find(Visibility)) list.behaviors.use(Visibility).restart();
  },
};
