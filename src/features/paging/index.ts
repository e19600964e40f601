import type { Feature } from '../../core/list/feature.js';
import { isPagedList } from '../../paging/base-list.js';
import { PagedItems } from './paged-items.js';

export { PagedListWatch } from './paged-list-watch.js';
export { hasInputs, keptPages } from './paged-items.js';

/** Shows a paged list in `items`, and loads its pages as the reader nears them. */
export const paging: Feature = {
  name: 'paging',
  properties: ['items'],
  update(list) {
    if (isPagedList(list.element.items)) list.behaviors.use(PagedItems);
  },
};
