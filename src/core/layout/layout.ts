import type { Range } from '../../util/range.js';

/** What a layout can ask about its list. It is live: the answers are always the current ones. */
export interface LayoutSource {
  /** How many entries there are, a list's own spinners and errors included. */
  readonly count: number;
  /** The space between two entries, along the axis and between lanes. */
  readonly gap: number;
  /** The length of the viewport. */
  readonly viewportSize: number;
  /** The room across the axis. A carousel has it only if it has a height of its own. */
  readonly crossSize: number;
  /** What `lanes` or `min-lane-size` ask for. */
  readonly lanes: number;
  /** The size of an entry that has not been measured. */
  readonly estimate: number;
  /** The indices of the entries that span more than one lane, rising. */
  readonly wide: readonly number[];
  /** Along the axis: as measured, else the estimate. */
  sizeOf(index: number): number;
  isMeasured(index: number): boolean;
  /** The sum of `sizeOf` for all earlier entries, without visiting them. */
  sizeBefore(index: number): number;
  /** How many lanes an entry asks for; `Infinity` for all. */
  spanOf(index: number): number;
  /** Stays the same for an entry when its index changes. */
  identityOf(index: number): unknown;
}

export interface Placement {
  /** In pixels from the start of the list, whichever way that runs. */
  readonly start: number;
  /** Default: 0. */
  readonly lane?: number;
  /** Default: 1. */
  readonly span?: number;
}

/** Sizes in, positions out. The list keeps the reader's place, however the positions change. */
export interface Layout {
  /** How many equal lanes the room across the axis is cut into. Default: 1. */
  readonly lanes?: number;
  /** The length of all the entries together. */
  readonly extent: number;
  placeOf(index: number): Placement;
  /** A run of indices that holds every entry lying at least partly between two positions. */
  rangeBetween(from: number, to: number): Range;
  /**
   * The source has changed. `resized` are the indices whose size is new. With `isAfresh`, entries have moved or the
   * lanes have changed, and `resized` are all that are measured.
   */
  update?(resized: readonly number[], isAfresh: boolean): void;
  /** For a layout that works outward from the reader: the next draw needs this far before and after an entry's start. */
  fill?(index: number, before: number, after: number): void;
  /** These entries are on screen. While the list `isAtRest`, it may return true to have them placed anew. */
  settle?(visible: Range, isAtRest: boolean): boolean;
}

/** Makes a layout for each list that uses it. */
export interface LayoutManager {
  create(source: LayoutSource): Layout;
}

/** Entries with their sizes and their places. */
export interface PlacedEntries extends Pick<LayoutSource, 'count' | 'sizeOf'> {
  readonly layout: Layout;
}
