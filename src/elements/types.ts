// The public types, which `jubako`, `jubako/elements` and `jubako/modular` all export.
export type { ListState } from '../core/content/saved-list.js';
export type { EntryRect, Layout, LayoutManager, LayoutSource, Placement } from '../core/layout/layout.js';
export type {
  AssembleDetail,
  AssembleErrorDetail,
  ClickDetail,
  ImpressionDetail,
  JubakoEventMap,
  LoadMoreDetail,
  LoadStateDetail,
  PageChangeDetail,
  PageScrollDetail,
  ReloadDetail,
  ScrollStateDetail,
  SectionChangeDetail,
  SelectionChangeDetail,
} from '../core/list/events.js';
export type { ScrollToEntryOptions } from '../core/list/list-positions.js';
export type { LayoutName, SnapMode } from '../core/list/properties.js';
export type { ScrollState, VisibleRange } from '../core/scroll/scroll-reports.js';
export type { Alignment } from '../core/scroll/scroll-target.js';
export type { Labels } from '../core/views/labels.js';
export type { Holder, HolderFactory, View, ViewContext, ViewFunction } from '../core/views/types.js';
export type { AnimationTiming, ItemAnimator } from '../features/animations/index.js';
export type { AssemblyState, DataContext, RowData, Subscribable } from '../features/rows/index.js';
export type { SelectionMode, SelectionTracker } from '../features/selection/index.js';
export type { PageTransformer } from '../features/slides/index.js';
export type { Fetcher, Key, NextPageOptions, PagedOptions, RefreshPosition } from '../paging/index.js';
export type * from '../paging/types.js';
export type { Range as IndexRange } from '../util/range.js';
export type { CarouselRowOptions } from './carousel-row.js';
export type { AssembleContext, Assembler, Row, RowEntry } from './row-builders.js';
