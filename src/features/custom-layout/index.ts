import type { Feature } from '../../core/list/feature.js';
import { guarded } from './guarded-layout.js';

/** `layoutManager`: a layout of your own. */
export const customLayout: Feature = {
  name: 'customLayout',
  layoutFor: ({ layoutManager }) => layoutManager && guarded(layoutManager),
};
