import { START } from '../../core/content/saved-list.js';
import { isArray, isObject } from '../../util/guards.js';
import { MAX_DEPTH } from '../../util/limits.js';

/** Returns the reason why a saved state cannot be used, or `undefined` if it is valid. */
export function validationErrorOf(state: unknown): string | undefined {
  if (!isObject(state) || state['jubako'] !== 'list-state') return 'it did not come from saveState()';
  if (state['version'] !== START.version) return 'it was saved by a later release';
  return isSavedList(state, MAX_DEPTH) ? undefined : 'it is damaged';
}

function isSavedList(state: unknown, depth: number): boolean {
  if (!isObject(state) || depth === 0) return false;
  const { place, focus, selected = [], lists = [] } = state;
  const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
  const isKey = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
  const isNested = (entry: unknown): boolean =>
    isArray(entry) && isKey(entry[0]) && isKey(entry[1]) && isSavedList(entry[2], depth - 1);
  return (
    (place === undefined ||
      (isObject(place) &&
        isKey(place['key']) &&
        isCount(place['index']) &&
        Number.isFinite(place['offset']) &&
        Number.isSafeInteger(place['position'] ?? 0))) &&
    (focus === undefined || (isObject(focus) && isKey(focus['key']) && isCount(focus['element'] ?? 0))) &&
    isArray(selected) &&
    Array.from(selected).every(isKey) &&
    isArray(lists) &&
    Array.from(lists).every(isNested)
  );
}
