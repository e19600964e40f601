/**
 * The most items that a source may count. Placeholders cost nothing, but with too many, pixel offsets lose precision.
 */
export const MAX_COUNT = 1e9;
/** The longest array. Each item is visited, and a `Map` of their keys holds no more than 2^24 entries. */
export const MAX_ARRAY = 1e7;
/** The most rows. Each row gets a `RowRecord` up front, whether it is drawn or not. */
export const MAX_ROWS = 1e6;

/** Returns an error if `count` exceeds `limit`. */
export function limitError(
  what: string,
  count: number,
  limit: number,
  remedy: string,
): RangeError | undefined {
  return count > limit
    ? new RangeError(`${what}: ${count} is past the limit of ${limit}. ${remedy}`)
    : undefined;
}

/** How deep lists may nest. The outermost counts as one. */
export const MAX_DEPTH = 16;

/** More lanes than this are taken to be a mistake, and would slow the browser down. */
export const MAX_LANES = 200;

/** How many items away from its old place a key is looked for, in pages that have to be loaded for the purpose. */
export const MAX_KEY_SEARCH = 300;
