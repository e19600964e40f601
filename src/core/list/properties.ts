import type { KeyReader } from '../../util/keys.js';
import type { LayoutManager } from '../layout/layout.js';
import type { Labels } from '../views/labels.js';

export type LayoutName = 'linear' | 'grid' | 'staggered';
export type SnapMode = 'none' | 'start' | 'center' | 'page';

/**
 * The properties of a list element that the core reads. The elements document them. A feature adds those that it reads
 * with `declare module`. Optional ones exist only on the recycler or only on the carousel.
 */
export interface ListProperties {
  readonly items: unknown;
  readonly itemKey: KeyReader | undefined;
  readonly keyPath: string | undefined;
  readonly itemSpan: KeyReader | undefined;
  readonly spanPath: string | undefined;
  readonly itemSticky: KeyReader | undefined;
  readonly stickyPath: string | undefined;

  readonly itemView: unknown;
  readonly placeholderView: unknown;
  readonly loadingView: unknown;
  readonly errorView: unknown;
  readonly emptyView: unknown;
  readonly shareViews: boolean;
  readonly labels: Partial<Labels> | undefined;

  readonly layout: LayoutName;
  readonly layoutManager: LayoutManager | undefined;
  readonly lanes: number | undefined;
  readonly minLaneSize: number | undefined;
  readonly reverse: boolean;
  readonly stickToEnd: boolean;
  readonly overscan: number;
  readonly estimateSize: number | undefined;
  readonly orientation?: 'horizontal' | 'vertical';
  readonly scroller?: 'self' | 'page';

  /** The core reads it only to know which part of an entry a scroll by script aligns. */
  readonly snap: SnapMode;
  /** The core reads it only to know that the reader's input cannot interrupt a scroll by script. */
  readonly noUserInput?: boolean;
}
