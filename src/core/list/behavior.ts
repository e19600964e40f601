import type { KeyReader } from '../../util/keys.js';
import type { Direction } from '../../util/range.js';
import type { Binding, BindingScope } from '../cells/binding.js';
import type { Cell } from '../cells/cell.js';
import type { DeclaredBox } from '../cells/declared-box.js';
import type { Entry, ReaderWindow } from '../content/entries.js';
import type { KeptPages, ListMemory } from '../content/list-memory.js';
import type { Geometry } from '../layout/geometry.js';
import type { LayoutManager } from '../layout/layout.js';
import type { Snap } from '../scroll/scroll-target.js';
import type { Metrics } from '../viewport/metrics.js';

/** A list's items: its pages if it has any, and else whatever is in its `items`. */
export interface ItemSource {
  readonly items: unknown;
  readonly pages: KeptPages | undefined;
}

/**
 * What a feature adds to one list. The list calls whichever of these hooks a behaviour has, for all its behaviours in
 * the order in which they were turned on. The first group is in the order of one flush.
 */
export interface Behavior {
  /** The list has not been drawn yet, and a flush is about to begin. Nothing has been written, so layout may be read. */
  beforeFirstDraw?(): void;
  /** The list has stopped working with this scope: it has left the document, or its cell has gone to another row. */
  left?(scope: BindingScope): void;
  /** Returns the paged list that the list's properties describe, if this behaviour handles that kind of source. */
  pagesFor?(scope: BindingScope, isNewScope: boolean): KeptPages | undefined;
  /** Gives the array or the pages to show in place of `source`. `keyOf` is the author's way to read a key, if any. */
  narrowItems?(source: ItemSource, keyOf: KeyReader | undefined): ItemSource;
  /** The list has been reset, or given a source that has nothing to do with the last one. */
  restarted?(): void;
  /** A draw is about to begin. This is the last moment to change the content. */
  preparing?(memory: ListMemory): void;
  /** The list is about to release its cells, to show another scope or nothing. */
  entered?(): void;
  /** Entries are about to be added, removed or moved, other than by scrolling. The cells have not changed yet. */
  beforeEdit?(): void;
  /** The entries and the geometry have taken in a change of content, and have yet to be laid out. */
  contentUpdated?(memory: ListMemory): void;
  /** The layout knows the entries and their sizes. `reach` is how far beyond the viewport cells may be drawn. */
  configured?(memory: ListMemory, reach: number): void;
  /**
   * The entries have their positions, but no cell has been updated yet. Return true to have them laid out again. A list
   * that has a behaviour with this hook is drawn on every scroll event.
   */
  laidOut?(memory: ListMemory): boolean;
  /** Adds the indices of the entries that get a cell however far they are from the viewport. */
  addAlwaysDrawn?(indices: Set<number>): void;
  /** Gives the author's own element for an entry that was declared in markup. */
  declaredBoxOf?(entry: Entry): DeclaredBox | undefined;
  /** The cells are bound and placed. Reading layout here would force a reflow for every list. */
  drawn?(): void;
  /** The cells are about to be measured, so layout may be read. */
  measuring?(): void;
  /** The new sizes are recorded, but the entries have not moved yet. */
  measured?(): void;
  /** Starts the loads for what is near the reader. `window` is absent while nothing should load. */
  load?(window: ReaderWindow | undefined): void;
  /** The screen is drawn and measured, or has only scrolled. */
  settled?(): void;
  /** Like `settled`, but after the list has queued its own events. */
  reported?(): void;

  /** The reader has pressed a key or a pointer on the list, or turned the wheel along it. */
  userInput?(event: Event): void;
  /** A key or a button is about to move the list by a step in this direction. */
  beforeStep?(direction: Direction): void;
  /** A script has called `scrollToIndex` or `scrollToKey`. */
  scrollRequested?(): void;
  /** The author has added or removed children of the list's element. */
  childrenChanged?(): void;
  /** A list has appeared inside this row. `element` is that list's. */
  nestedListEntered?(row: Binding, element: Element): void;
  /** One of the lists inside this row has settled. */
  nestedListSettled?(row: Binding, hasEntries: boolean): void;
  retry?(): void;
  /** The reader or a script has asked for the page that failed. */
  retryPages?(): void;
  refresh?(): void;
  /** The behaviour is being turned off. */
  stop?(): void;

  // For each of the rest, the list uses the first behaviour that has a value. Functions are called without `this`.
  /** Replaces the layout that the properties ask for. */
  readonly layoutManager?: LayoutManager | undefined;
  /** How many lanes the layout is asked for. */
  readonly laneCount?: (metrics: Metrics) => number;
  /** Returns true if it has placed the cell, which the list then leaves alone. */
  readonly placeCell?: (cell: Cell, geometry: Geometry) => boolean;
  /** Adjusts where a scroll by script ends. */
  readonly snap?: Snap;
  /** Cells that stay bound however far they are from the viewport. */
  readonly keptCells?: ReadonlySet<Cell> | undefined;
  /** Corrects the metrics that were read from the list's own element. */
  readonly adjustMetrics?: (own: Metrics) => Metrics;
  /** Whether a list that an ancestor scrolls still lies where its metrics say. It costs far less than reading them. */
  readonly isInPlace?: () => boolean;
  /**
   * Called before a cell is unbound. If it returns true, the cell stays on screen until the behaviour passes it to
   * `cells.discard`.
   */
  readonly retainCell?: ((cell: Cell) => boolean) | undefined;
  /** Gives an item another view than the list's. */
  readonly viewOfItem?: (entry: Entry) => unknown;
  /** Whether the list has to put off its first draw. */
  readonly isWaiting?: boolean;
  /** Answers `view.selected`. */
  readonly isSelected?: (binding: Binding) => boolean;
  /** Answers `view.reload()` in a row. */
  readonly reloadRow?: (row: Binding, payload: unknown) => Promise<boolean>;
}

/** The behaviours of one list, as the code that calls their hooks sees them. */
export interface Behaviors {
  readonly all: readonly Behavior[];
  /** Returns the named hook from the first behaviour that has it. */
  first<Hook extends keyof Behavior>(hook: Hook): Behavior[Hook] | undefined;
}

export function declaredBoxOf({ all }: Behaviors, entry: Entry): DeclaredBox | undefined {
  let box: DeclaredBox | undefined;
  for (const behavior of all) box ??= behavior.declaredBoxOf?.(entry);
  return box;
}
