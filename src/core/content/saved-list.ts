import type { Key } from '../../util/keys.js';

export interface SavedPlace {
  readonly key: Key;
  /** The index that the key had. Pages are loaded this far to find the key, and the list goes here if it is gone. */
  readonly index: number;
  /** The entry's distance from the first item ever loaded. Present in a paged list where that differs from `index`. */
  readonly position?: number;
  /** How far the viewport was past the entry's start, in pixels. */
  readonly offset: number;
}

export interface SavedFocus {
  readonly key: Key;
  /** The index of the focused element among the entry's focusable elements. Absent if the entry itself had focus. */
  readonly element?: number;
}

export interface SavedList {
  /** Absent if the list was at its very start. */
  readonly place?: SavedPlace;
  readonly holdsEnd?: boolean;
  readonly focus?: SavedFocus;
  readonly selected?: readonly Key[];
  /** For each nested list that is not at its start: its row's key, its id or number within the row, and its state. */
  readonly lists?: readonly (readonly [row: Key, name: string | number, state: SavedList])[];
}

/** A release that changes the shape of the state must raise this number, and must still read the older shapes. */
const STATE_VERSION = 1;

/** What `saveState` gives. It is plain JSON. */
export interface ListState extends SavedList {
  readonly jubako: 'list-state';
  readonly version: number;
}

/** The state of a list at its very start. */
export const START: ListState = { jubako: 'list-state', version: STATE_VERSION };
