// The wall that every contender draws.
const numbers = (length) => [...Array(length).keys()];

export const rows = numbers(2000);
export const tiles = numbers(500);
export const TILE_WIDTH = 160;
export const HEADING_HEIGHT = 40;
/** Jubako's default, which the peers are given too. */
export const OVERSCAN = 200;
export const stage = document.querySelector('main');

/** Rows come in three heights. */
export const heightOf = (row) => [140, 170, 200][row % 3];

export const filmAt = (row, tile) => ({
  title: `Title ${row}-${tile}`,
  facts: `${1950 + ((row + tile) % 70)} · ${(7 * row + tile) % 100}%`,
  colour: `hsl(${(37 * row + 11 * tile) % 360} 60% 60%)`,
});
