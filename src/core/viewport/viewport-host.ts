import type { ReaderWindow } from '../content/entries.js';
import type { ListContent } from '../content/list-content.js';
import { clamp } from '../../util/range.js';
import { MAX_LANES } from '../layout/guarded-layout.js';
import type { LayoutManager } from '../layout/layout.js';
import type { BindingScope } from '../cells/binding.js';
import type { Presenter } from '../cells/drawn-cells.js';
import type { Metrics } from './metrics.js';
import type { Viewport } from './viewport.js';

export interface ViewportSettings {
  readonly horizontal: boolean;
  readonly manager: LayoutManager;
  readonly lanes: number | undefined;
  readonly minLaneSize: number | undefined;
  /** Whether the layout depends on the room across the axis. */
  readonly needsCrossSize: boolean;
  readonly reverse: boolean;
  readonly stickToEnd: boolean;
  readonly followsPage: boolean;
  readonly overscan: number;
  readonly estimateSize: number | undefined;
}

/** What a viewport needs from its list. */
export interface ViewportHost {
  readonly element: HTMLElement;
  /** A recycler does; a carousel holds tiles. */
  readonly holdsRows: boolean;
  readonly content: ListContent;
  readonly presenter: Presenter;
  readonly depth: number;
  /** That of the list around this one. */
  readonly outerViewport: Viewport | undefined;
  readonly settings: ViewportSettings;
  /** Whether the built-in spinner is all that it has, whose size says nothing of what is to come. */
  readonly showsOnlySpinner: boolean;
  /** Brings the content up to date before a draw. Returns nothing while there is nothing to draw it for. */
  prepare(): BindingScope | undefined;
  /** The cells are about to be let go of, for other content or none. */
  scopeChanged(): void;
  /** Entries are about to come, go or move for another reason than scrolling. The cells are still as they were. */
  beforeEdit(): void;
  /** The cells are bound and placed. Layout must not be read. */
  drawn(): void;
  /** They are about to be measured. */
  measuring(): void;
  /** The reader has laid a hand on the list. Returns false if that is not meant for the list's scrolling. */
  touched(event: Event): boolean;
  /** The cells have changed, and perhaps the list's own size with them. */
  cellsChanged(): void;
  /** The screen is drawn and measured. `window` is absent while the list is hidden. */
  settled(window: ReaderWindow | undefined): void;
}

const DEFAULT_LANES = 2;

/** With both settings, `lanes` is the most that there may be. */
export function lanesFor({ lanes, minLaneSize }: ViewportSettings, { crossSize, gap }: Metrics): number {
  if (minLaneSize === undefined) return lanes ?? DEFAULT_LANES;
  return clamp(Math.floor((crossSize + gap) / (minLaneSize + gap)), 1, lanes ?? MAX_LANES);
}
