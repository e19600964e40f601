import type { Feature } from '../../core/list/feature.js';
import { isPagedList } from '../../paging/base-list.js';
import { PagedItems } from './paged-items.js';
import { ReservedHeight } from './reserved-height.js';
import { spinnerView } from './spinner.js';

export { PagedListWatch } from './paged-list-watch.js';
export { showSkeletons } from './skeletons.js';
export { hasInputs, keptPages } from './paged-items.js';

/** Shows a paged list in `items`, and loads its pages as the reader nears them. */
export const paging: Feature = {
  name: 'paging',
  properties: ['items'],
  loadingView: spinnerView,
  install(list) {
    if (!list.holdsRows) list.behaviors.use(ReservedHeight);
  },
  update(list) {
    if (isPagedList(list.element.items)) list.behaviors.use(PagedItems);
  },
};
