import type { Feature } from '../../core/list/feature.js';
import { StickyEntries } from './sticky-entries.js';

/** `itemSticky`, `sticky-path` and a row's `sticky`: an entry stays pinned until the next such entry pushes it off. */
export const sticky: Feature = {
  name: 'sticky',
  properties: ['itemSticky', 'stickyPath'],
  install(list) {
    // Any row that a recycler is given may be sticky.
    if (list.holdsRows) list.behaviors.use(StickyEntries);
  },
  update({ element, behaviors }) {
    if (element.itemSticky ?? element.stickyPath) behaviors.use(StickyEntries);
  },
};
