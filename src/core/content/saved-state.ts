import { isObject } from '../../util/guards.js';
import type { Key } from '../../util/keys.js';
import { MAX_DEPTH } from '../../util/limits.js';

/** A release that changes the shape raises it, and reads the older shapes too. */
const STATE_VERSION = 1;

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

/** What `saveState` gives. It is plain JSON. */
export interface ListState extends SavedList {
  readonly jubako: 'list-state';
  readonly version: number;
}

/** The state of a list at its very start. */
export const START: ListState = { jubako: 'list-state', version: STATE_VERSION };

/** Says what is wrong with a state, if anything is. */
export function faultOf(state: unknown): string | undefined {
  if (!isObject(state) || state['jubako'] !== 'list-state') return 'it did not come from saveState()';
  if (state['version'] !== STATE_VERSION) return 'it was saved by a later release';
  return isSavedList(state, MAX_DEPTH) ? undefined : 'it is damaged';
}

function isSavedList(state: unknown, depth: number): boolean {
  if (!isObject(state) || depth === 0) return false;
  const { place, focus, selected = [], lists = [] } = state;
  const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
  const isKey = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
  const isNested = (entry: unknown): boolean =>
    Array.isArray(entry) && isKey(entry[0]) && isKey(entry[1]) && isSavedList(entry[2], depth - 1);
  return (
    (place === undefined ||
      (isObject(place) &&
        isKey(place['key']) &&
        isCount(place['index']) &&
        Number.isFinite(place['offset']) &&
        Number.isSafeInteger(place['position'] ?? 0))) &&
    (focus === undefined || (isObject(focus) && isKey(focus['key']) && isCount(focus['element'] ?? 0))) &&
    Array.isArray(selected) &&
    Array.from(selected).every(isKey) &&
    Array.isArray(lists) &&
    Array.from(lists).every(isNested)
  );
}
