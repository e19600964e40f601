import type { LayoutManager } from '../layout/layout.js';

export interface ViewportSettings {
  readonly horizontal: boolean;
  readonly manager: LayoutManager;
  /** Whether the layout depends on the room across the axis. */
  readonly needsCrossSize: boolean;
  readonly reverse: boolean;
  readonly stickToEnd: boolean;
  readonly followsPage: boolean;
  readonly overscan: number;
  /** The overscan of a dormant carousel. */
  readonly dormantOverscan: number;
  readonly estimateSize: number | undefined;
}
