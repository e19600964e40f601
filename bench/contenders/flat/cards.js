// The list that every contender draws.
export const cards = [...Array(100_000).keys()];
export const MEAN_HEIGHT = 100;

/** From 70 to 130 px. */
export const heightOf = (card) => 70 + ((card * 37) % 61);
