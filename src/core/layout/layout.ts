import type { Range } from '../../util/range.js';

/** What a layout can ask about its list. It is live: the answers are always the current ones. */
export interface LayoutSource {
  /** How many entries there are, a list's own spinners and errors included. */
  readonly count: number;
  readonly isHorizontal: boolean;
  /** The space between two entries, along the axis and between lanes. */
  readonly gap: number;
  /** The length of the viewport. */
  readonly viewportSize: number;
  /** The space available across the scroll axis. In a carousel, it is known only with `min-lane-size` or `needsCrossSize`. */
  readonly crossSize: number;
  /** The number of lanes that `lanes` or `min-lane-size` asks for. */
  readonly lanes: number;
  /** The size of an entry that has not been measured. */
  readonly estimate: number;
  /** The indices of the entries that span more than one lane, in ascending order. */
  readonly wide: readonly number[];
  /** An entry's size along the scroll axis: the measured size, or else the estimate. */
  sizeOf(index: number): number;
  isMeasured(index: number): boolean;
  /** The sum of `sizeOf` for all earlier entries, computed without iterating over them. */
  sizeBefore(index: number): number;
  /** How many lanes an entry asks for; `Infinity` for all. */
  spanOf(index: number): number;
  /** An entry's item, or its row's data. Absent until that has loaded. */
  dataOf(index: number): unknown;
  /** A value that identifies an entry, and stays the same when the entry's index changes. */
  identityOf(index: number): unknown;
}

export interface Placement {
  /** The distance in pixels from the start of the list, in whichever direction the list runs. */
  readonly start: number;
  /** Default: 0. */
  readonly lane?: number;
  /** Default: 1. */
  readonly span?: number;
}

/** The box that a layout gives an entry, in pixels. */
export interface EntryRect {
  /** Along the scroll axis. */
  readonly size: number;
  /** The distance from the edge where the first lane is. */
  readonly crossStart: number;
  readonly crossSize: number;
}

/** Computes the positions of entries from their sizes. The list keeps the reader's place when positions change. */
export interface Layout {
  /** How many equal lanes the space across the scroll axis is divided into. Default: 1. */
  readonly lanes?: number;
  /** The length of all the entries together. */
  readonly extent: number;
  placeOf(index: number): Placement;
  /** @internal For a layout of lines, the number of an entry's line. */
  lineOf?(index: number): number;
  /**
   * For a layout that sizes entries itself. An entry without a rect is measured as usual. Such a layout is updated afresh
   * whenever the items change.
   */
  rectOf?(index: number): EntryRect | undefined;
  /** A range of indices that includes every entry lying at least partly between two positions. */
  rangeBetween(from: number, to: number): Range;
  /**
   * Called when the source has changed, with the indices whose size is new. If `isAfresh` is true, entries have moved
   * or the lanes have changed, and `resized` lists every measured index.
   */
  update?(resized: readonly number[], isAfresh: boolean): void;
  /**
   * For a layout that places entries outward from the reader. The next draw needs the entries from `before` pixels
   * before the start of entry `index` to `after` pixels after it.
   */
  fill?(index: number, before: number, after: number): void;
  /**
   * Called with the entries that are on screen. If `isAtRest` is true, it may return true to have them placed again.
   * A list is not at rest while it scrolls, or while entries just before the screen are loading.
   */
  settle?(visible: Range, isAtRest: boolean): boolean;
}

/** Makes a layout for each list that uses it. */
export interface LayoutManager {
  /** Makes a carousel tell `crossSize`. The carousel then needs a height of its own. */
  readonly needsCrossSize?: boolean;
  create(source: LayoutSource): Layout;
}

/** Entries with their sizes and their places. */
export interface PlacedEntries extends Pick<LayoutSource, 'count' | 'sizeOf'> {
  readonly layout: Layout;
}
