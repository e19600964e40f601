import type { LayoutManager } from '../../core/layout/layout.js';
import type { Feature } from '../../core/list/feature.js';
import { GridLayout } from './grid-layout.js';

const GRID: LayoutManager = { create: (source) => new GridLayout(source) };

/** Adds `layout="grid"`. */
export const grid: Feature = { name: 'grid', layoutFor: () => GRID };
