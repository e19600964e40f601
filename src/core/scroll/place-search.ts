import { MAX_KEY_SEARCH } from '../../util/limits.js';
import type { Range } from '../../util/range.js';
import type { ListContent } from '../content/list-content.js';
import type { ListMemory, Whereabouts } from '../content/list-memory.js';
import type { SavedPlace } from '../content/saved-list.js';

/** How many entries the search covers on each side. It widens in steps, so that `tiled` does not load them all at once. */
const REACHES = [0, 20, 100, MAX_KEY_SEARCH];

/** Where the reader is, or is on the way back to. Absent at the very start of the list. */
export function placeOf({ placeToRestore, anchor, publicAnchor }: ListMemory): SavedPlace | undefined {
  return placeToRestore ?? (anchor && publicAnchor && { ...publicAnchor, offset: anchor.offset });
}

/** Makes the list with this memory go to a saved place. Only the features that restore places have this in their bundle. */
export function returnTo(memory: ListMemory, place: SavedPlace | undefined): void {
  memory.placeToRestore = place;
  memory.findPlace = place && searchFor(place);
}

function searchFor({ key, index, position }: SavedPlace): (content: ListContent) => Whereabouts {
  let step = 0;
  return (content) => {
    const { dataLength, hasMoreAfter, startsWithHeader } = content;
    // A number also matches the placeholder or the keyless item at that index. A placeholder says nothing of the item
    // to come, and a keyless item is better known by its position.
    const byKey = content.indexOfKey(key);
    const isFound = byKey >= 0 && !isPlaceholder(content, byKey);
    if (isFound && (position === undefined || !isKeyless(content, byKey))) return { index: byKey };
    // An app often starts with an empty array, so a saved place waits until there are entries.
    if (dataLength === 0 || content.awaitsFirstPage) return {};

    const expected = position === undefined ? content.fromPublic(index) : content.origin + position;
    const first = startsWithHeader ? 1 : 0;
    const nearest = Math.min(Math.max(first, expected), dataLength - 1);
    for (; step < REACHES.length; step++) {
      const reach = REACHES[step] as number;
      const range = { first: expected - reach, last: expected + reach };
      const isAhead = range.last >= dataLength && hasMoreAfter;
      const isBehind = position !== undefined && range.first < first && startsWithHeader;
      const status = isAhead ? dataLength : 0;
      if (isAhead || isBehind) return { range, status: { first: status, last: status } };
      // Placeholders show their own spinner or error, so the reader waits among them.
      if (hasPlaceholderIn(content, range)) return { range, index: nearest };
      if (isKeyless(content, nearest) && !isPlaceholder(content, nearest)) return { index: nearest };
    }
    // A refresh that removed much of the list has left the positions far off. Among placeholders, the index still holds.
    const atIndex = content.fromPublic(index);
    const range = { first: atIndex, last: atIndex };
    return hasPlaceholderIn(content, range) ? { range, index: atIndex } : { index: nearest };
  };
}

function isPlaceholder(content: ListContent, index: number): boolean {
  const { row, status } = content.entryAt(index);
  return !row && status !== 'ready' && !content.isStatus(index);
}

function isKeyless(content: ListContent, index: number): boolean {
  const { row, identity, key } = content.entryAt(index);
  return !row && identity !== key;
}

function hasPlaceholderIn(content: ListContent, { first, last }: Range): boolean {
  for (let index = Math.max(0, first); index <= Math.min(last, content.dataLength - 1); index++)
    if (isPlaceholder(content, index)) return true;
  return false;
}
