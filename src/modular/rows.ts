import type { Feature } from '../core/list/feature.js';
import { JubakoRow } from '../elements/row.js';
import { rows as feature } from '../features/rows/index.js';

/** A recycler's `assembler` and `<jubako-row>` children, their reloads, and `jubako-initial-fill`. It brings `paging` and `sticky`. */
export const rows: Feature = { ...feature, defineTags: () => JubakoRow.define() };
