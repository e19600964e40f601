/** Items that are only counted cost nothing, but past some number their places in pixels are no longer exact. */
export const MAX_COUNT = 1e9;
/** Each item of an array is visited, and a `Map` of their keys holds no more than 2^24. */
export const MAX_ARRAY = 1e7;
/** Each row has a record from the start. */
export const MAX_ROWS = 1e6;

/** The error for a number past its limit, if it is. */
export function excess(what: string, count: number, limit: number, remedy: string): RangeError | undefined {
  return count > limit
    ? new RangeError(`${what}: ${count} is past the limit of ${limit}. ${remedy}`)
    : undefined;
}

/** How deep lists may nest. The outermost counts as one. */
export const MAX_DEPTH = 16;
