/** Firefox lays out no more than 17.8 million pixels, so a longer list than this is compressed. */
export const MAX_OFFSET = 16_000_000;
/** The scroll range of a compressed list. It is below 2^23, past which Chromium rounds offsets to even pixels. */
export const COMPRESSED_OFFSET = 8_000_000;
/** This many pixels at each end are not compressed, so that a wheel can scroll to the end pixel for pixel. */
const EDGE = 100_000;

/** Maps `value` from `0..from` onto `0..to`, squeezing or stretching only the middle. */
function rescale(value: number, from: number, to: number): number {
  if (from === to || value <= EDGE) return value;
  if (value >= from - EDGE) return to - (from - value);
  return EDGE + ((value - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}

/** The scroll offset that stands for a position, in a list whose last position is `max`. */
export function toOffset(position: number, max: number): number {
  return rescale(position, max, max > MAX_OFFSET ? COMPRESSED_OFFSET : max);
}

export function toPosition(offset: number, max: number): number {
  return rescale(offset, max > MAX_OFFSET ? COMPRESSED_OFFSET : max, max);
}
