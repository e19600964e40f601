// A shop's home page: three kinds of row, keyed items, a picture in every tile, and chips as wide as their text.
// A number in the address's fragment multiplies the rows and the tiles. With `#chips`, the wall opens with its shortest row,
// and with `#wide` or `#hero` with a row of tiles that are wider than the rest.
const scale = Number(location.hash.slice(1)) || 1;
const numbers = (length) => [...Array(length).keys()];

export const HEADING_HEIGHT = 44;
/** In pixels, as shop.css has them. A chip's width is a mean. */
export const SIZES = {
  banner: { width: 300, height: 250 },
  wide: { width: 480, height: 250 },
  hero: { width: 1280, height: 250 },
  poster: { width: 160, height: 305 },
  chip: { width: 150, height: 110 },
};
export const STAR = 'M8 0 10 6h6l-5 4 2 6-5-4-5 4 2-6-5-4h6z';
export const stage = document.querySelector('main');

const KINDS =
  location.hash === '#chips'
    ? ['chip', 'poster', 'banner', 'poster', 'banner']
    : [{ '#wide': 'wide', '#hero': 'hero' }[location.hash] ?? 'banner', 'poster', 'chip', 'poster', 'banner'];
const NAMES = [
  'Luigi',
  'Harbour Fish Bar',
  'Green Bowl',
  'Saffron',
  'Two Sisters Bakery',
  'Taco Yard',
  'Pho 21',
];

const shopAt = (row, tile) => ({
  id: `${row}-${tile}`,
  name: NAMES[(3 * row + tile) % NAMES.length],
  picture: `/pictures/${row}-${tile}.png`,
  rating: (3 + ((row + 3 * tile) % 21) / 10).toFixed(1),
  minutes: 10 + ((row + 7 * tile) % 35),
  deal: (row + tile) % 4 === 0 ? `${5 + 5 * (tile % 5)}% off` : undefined,
});

export const rows = numbers(80 * scale).map((row) => ({
  id: `row-${row}`,
  title: `Picks ${row}`,
  kind: KINDS[row % KINDS.length],
  shops: numbers(40 * scale).map((tile) => shopAt(row, tile)),
}));

export const ROWS_A_PAGE = 10;

/** The page of rows from an offset, a task later, as from a server that answers at once. */
export const fetchRows = (offset) =>
  new Promise((resolve) => setTimeout(resolve, 0, rows.slice(offset, offset + ROWS_A_PAGE)));
