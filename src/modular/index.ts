export { html } from 'lit';
export { defineLists, type ListsOptions } from '../elements/define-lists.js';

export { animations } from '../features/animations/index.js';
export { attributeWarnings } from '../features/attribute-warnings/index.js';
export { clickAnchor } from '../features/click-anchor/index.js';
export { customLayout } from '../features/custom-layout/index.js';
export { drag } from '../features/drag/index.js';
export { grid } from '../features/grid/index.js';
export { http } from '../features/http/index.js';
export { keyboard } from '../features/keyboard/index.js';
export { loop } from '../features/loop/index.js';
export { masonry } from '../features/masonry/index.js';
export { pageScroller } from '../features/page-scroller/index.js';
export { paging } from '../features/paging/index.js';
export { roles } from '../features/roles/index.js';
export { rows } from './rows.js';
export { savedState } from '../features/saved-state/index.js';
export { selection } from '../features/selection/index.js';
export { slides } from '../features/slides/index.js';
export { snap } from '../features/snap/index.js';
export { sticky } from '../features/sticky/index.js';
export { textSelection } from '../features/text-selection/index.js';
export { templates } from '../features/templates/index.js';

export type { Feature } from '../core/list/feature.js';
export type { JubakoCarousel, JubakoRecycler, JubakoRow } from '../elements/tag-names.js';
export type * from '../elements/types.js';
