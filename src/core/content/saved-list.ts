import type { Key } from '../../util/keys.js';

export interface SavedPlace {
  readonly key: Key;
  /** Where the key was, which is how far pages are loaded to find it, and where to go if it is gone. */
  readonly index: number;
  /** How far it was from the first item ever loaded, in a paged list where that is not its index. */
  readonly position?: number;
  /** How far the viewport was past the entry's start, in pixels. */
  readonly offset: number;
}

export interface SavedFocus {
  readonly key: Key;
  /** Which of the entry's focusable elements had it. Absent where the entry itself did. */
  readonly element?: number;
}

export interface SavedList {
  /** Absent at the very start. */
  readonly place?: SavedPlace;
  readonly holdsEnd?: boolean;
  readonly focus?: SavedFocus;
  readonly selected?: readonly Key[];
  /** The lists in its rows that are not at their start: the row's key, the list's id or number, and its state. */
  readonly lists?: readonly (readonly [row: Key, name: string | number, state: SavedList])[];
}

/** A release that changes the shape raises it, and reads the older shapes too. */
const STATE_VERSION = 1;

/** What `saveState` gives. It is plain JSON. */
export interface ListState extends SavedList {
  readonly jubako: 'list-state';
  readonly version: number;
}

/** The state of a list at its very start. */
export const START: ListState = { jubako: 'list-state', version: STATE_VERSION };
