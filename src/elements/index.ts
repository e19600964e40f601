export { html } from 'lit';
export { paged, type NextPageOptions, type PagedOptions } from '../paging/paged.js';
export { JubakoCarousel } from './carousel.js';
export { JubakoRecycler } from './recycler.js';
export { JubakoRow } from './row.js';
export { carouselRow, row } from './rows.js';

export type {
  PageChangeDetail,
  PageScrollDetail,
  PageTransformer,
  SelectionChangeDetail,
  SelectionMode,
  SnapMode,
} from '../behaviors/behavior.js';
export type { SelectionTracker } from '../behaviors/selection-tracker.js';
export type { AnimationTiming, ItemAnimator } from '../behaviors/item-animator.js';
export type { ScrollState, VisibleRange } from '../behaviors/scroll-reports.js';
export type { Layout, LayoutManager, LayoutSource, Placement } from '../layout/layout.js';
export type { LayoutName } from '../layout/managers.js';
export type { Range as IndexRange } from '../core/range.js';
export type { Alignment } from '../viewport/aim.js';
export type { ListState } from '../viewport/saved-state.js';
export type { ScrollToEntryOptions } from './list-positions.js';
export type { DataContext, RowData, Subscribable } from '../content/row-data.js';
export type * from '../paging/types.js';
export type { Fetcher, Key, RefreshPosition } from '../paging/index.js';
export type { Labels } from '../views/labels.js';
export type { Holder, HolderFactory, View, ViewContext, ViewFunction } from '../views/types.js';
export type { AssemblyState } from './assembly-phase.js';
export type {
  AssembleErrorDetail,
  AssembleDetail,
  ClickDetail,
  JubakoEventMap,
  LoadStateDetail,
  ReloadDetail,
  ScrollStateDetail,
} from './events.js';
export type { AssembleContext, Assembler, CarouselRowOptions, Row, RowEntry } from './rows.js';
