import { FeatureSet } from '../core/list/feature-set.js';
import { animations } from '../features/animations/index.js';
import { attributeWarnings } from '../features/attribute-warnings/index.js';
import { clickAnchor } from '../features/click-anchor/index.js';
import { customLayout } from '../features/custom-layout/index.js';
import { declaredTiles } from '../features/declared-tiles/index.js';
import { dots } from '../features/dots/index.js';
import { drag } from '../features/drag/index.js';
import { grid } from '../features/grid/index.js';
import { hideEmpty } from '../features/hide-empty/index.js';
import { http } from '../features/http/index.js';
import { impressions } from '../features/impressions/index.js';
import { itemEdits } from '../features/item-edits/index.js';
import { keepAlive } from '../features/keep-alive/index.js';
import { keyboard } from '../features/keyboard/index.js';
import { loadMore } from '../features/load-more/index.js';
import { loop } from '../features/loop/index.js';
import { masonry } from '../features/masonry/index.js';
import { overhang } from '../features/overhang/index.js';
import { pageScroller } from '../features/page-scroller/index.js';
import { paging } from '../features/paging/index.js';
import { pullToRefresh } from '../features/pull-to-refresh/index.js';
import { roles } from '../features/roles/index.js';
import { rows } from '../features/rows/index.js';
import { savedState } from '../features/saved-state/index.js';
import { selection } from '../features/selection/index.js';
import { serverMarkup } from '../features/server-markup/index.js';
import { slides } from '../features/slides/index.js';
import { snap } from '../features/snap/index.js';
import { sticky } from '../features/sticky/index.js';
import { stretch } from '../features/stretch/index.js';
import { templates } from '../features/templates/index.js';
import { textSelection } from '../features/text-selection/index.js';

/** The features of the classes that `jubako` exports. A list calls its behaviours in the order of their features here. */
export const ALL_FEATURES = new FeatureSet([
  paging,
  http,
  sticky,
  rows,
  declaredTiles,
  loadMore,
  serverMarkup,
  templates,
  grid,
  masonry,
  customLayout,
  pageScroller,
  roles,
  keyboard,
  selection,
  snap,
  slides,
  loop,
  drag,
  animations,
  savedState,
  textSelection,
  clickAnchor,
  attributeWarnings,
  overhang,
  dots,
  hideEmpty,
  impressions,
  itemEdits,
  keepAlive,
  pullToRefresh,
  stretch,
]);
