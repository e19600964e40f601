// The grid that every contender draws.
export const cards = [...Array(10_000).keys()];
export const LANES = 5;
export const MEAN_HEIGHT = 220;

/** From 120 to 320 px. */
export const heightOf = (card) => 120 + ((card * 77) % 201);
