// The wall that each kind of server renders.
const tilesOf = (row) =>
  Array.from({ length: 30 }, (_, n) => ({ id: `${row}-${n}`, name: `Tile ${row}.${n}` }));

export const ROWS = Array.from({ length: 40 }, (_, id) => ({ id, tiles: tilesOf(id) }));
export const SERVER_ROWS = 6;
export const SERVER_TILES = 12;

export const pictureOf = ({ id }) => `/picture/${id}`;

export const STYLES = `
  body { margin: 0; font: 16px sans-serif }
  header { height: 60px }
  h2 { margin: 8px 0 }
  jubako-carousel { padding: 4px 16px; scroll-padding: 0 16px }
  .tile { display: block; width: 184px }
  .tile img { display: block; width: 100%; height: 150px }`;
