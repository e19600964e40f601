export { html } from 'lit';
export { paged, type NextPageOptions, type PagedOptions } from '../paging/paged.js';
export { JubakoCarousel } from './carousel.js';
export { JubakoRecycler } from './recycler.js';
export { JubakoRow } from './row.js';
export { carouselRow, row } from './row-builders.js';

export type {
  PageChangeDetail,
  PageScrollDetail,
  PageTransformer,
  SelectionChangeDetail,
  SelectionMode,
  SnapMode,
} from '../core/list/behavior.js';
export type { SelectionTracker } from '../features/selection/selection-tracker.js';
export type { AnimationTiming, ItemAnimator } from '../features/animations/item-animator.js';
export type { ScrollState, VisibleRange } from '../core/scroll/scroll-reports.js';
export type { Layout, LayoutManager, LayoutSource, Placement } from '../core/layout/layout.js';
export type { LayoutName } from '../core/layout/managers.js';
export type { Range as IndexRange } from '../util/range.js';
export type { Alignment } from '../core/scroll/scroll-target.js';
export type { ListState } from '../core/content/saved-state.js';
export type { ScrollToEntryOptions } from '../core/list/list-positions.js';
export type { DataContext, RowData, Subscribable } from '../features/rows/row-data.js';
export type * from '../paging/types.js';
export type { Fetcher, Key, RefreshPosition } from '../paging/index.js';
export type { Labels } from '../core/views/labels.js';
export type { Holder, HolderFactory, View, ViewContext, ViewFunction } from '../core/views/types.js';
export type { AssemblyState } from '../features/rows/assembly-phase.js';
export type {
  AssembleErrorDetail,
  AssembleDetail,
  ClickDetail,
  JubakoEventMap,
  LoadStateDetail,
  ReloadDetail,
  ScrollStateDetail,
} from '../core/list/events.js';
export type { AssembleContext, Assembler, CarouselRowOptions, Row, RowEntry } from './row-builders.js';
