import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import type { Settings } from '../../core/list/settings.js';
import { paging } from '../paging/index.js';
import { sticky } from '../sticky/index.js';
import { drawRowsAround } from './far-rows.js';
import { RecyclerRows } from './recycler-rows.js';

export type { AssemblyState } from './assembly-phase.js';
export type { DataContext, RowData, Subscribable } from './row-data.js';
export { carouselViews } from './row-prefetch.js';

const api = { of: (list: List): RecyclerRows => list.behaviors.use(RecyclerRows), drawRowsAround };

declare module '../../core/list/list.js' {
  interface FeatureApis {
    rows: typeof api;
  }
}

const MILLISECONDS = {
  expected: 'a number of milliseconds, 0 or more',
  accepts: (value: number) => value >= 0,
};

const SETTINGS = {
  pageSize: {
    attribute: 'page-size',
    fallback: 10,
    expected: 'a whole number, 1 or more',
    accepts: (value) => Number.isInteger(value) && value >= 1,
  },
  keepRows: {
    attribute: 'keep-rows',
    fallback: 300,
    expected: 'a number of rows, 0 or more',
    accepts: (value) => value >= 0,
  },
  rowTimeout: { attribute: 'row-timeout', fallback: 30_000, ...MILLISECONDS },
  revealTimeout: { attribute: 'reveal-timeout', fallback: 1000, ...MILLISECONDS },
} satisfies Settings;

/** A recycler's `assembler` and `<jubako-row>` children, their reloads, and `jubako-initial-fill`. It brings `paging` and `sticky`. */
export const rows: Feature = {
  name: 'rows',
  needs: [paging, sticky],
  settings: SETTINGS,
  api,
  install(list) {
    if (!list.holdsRows) return;
    for (const [name, { fallback }] of Object.entries(SETTINGS)) Reflect.set(list.element, name, fallback);
    api.of(list);
  },
};
