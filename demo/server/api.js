import { findFilms, ORDERS, searchFilms } from './films.js';
import { homeRows } from './home.js';
import { shelfAt } from './shelves.js';

/** A whole number from a query, within bounds. */
export function numberIn(query, name, fallback, max = Number.MAX_SAFE_INTEGER / 100) {
  const value = Number.parseInt(query.get(name), 10);
  return value >= 0 ? Math.min(value, max) : fallback;
}

const SHELVES_PER_PAGE = 12;
const FEATURED = ORDERS.get('popular')
  .filter(({ director, genre }) => director && genre)
  .slice(0, 80);

const SNACKS = [
  '🍿 Popcorn',
  '🍫 Chocolate',
  '🥤 Lemonade',
  '🍦 Ice cream',
  '🥨 Pretzels',
  '🍙 Rice balls',
  '🌮 Tacos',
];

/** Each route answers a query with a JSON body. They page in different ways on purpose, as real APIs do. */
export const API = new Map([
  [
    '/api/films',
    (query) => {
      const [offset, limit] = [numberIn(query, 'offset', 0), numberIn(query, 'limit', 20, 100)];
      const found = findFilms(query);
      return { items: found.slice(offset, offset + limit), offset, limit, total: found.length };
    },
  ],
  [
    '/api/shelves',
    (query) => {
      const page = numberIn(query, 'page', 0);
      const results = Array.from({ length: SHELVES_PER_PAGE }, (_, i) =>
        shelfAt(page * SHELVES_PER_PAGE + i),
      );
      return { results, next: `/api/shelves?page=${page + 1}` };
    },
  ],
  [
    '/api/home',
    (query) => {
      const page = numberIn(query, 'page', 1);
      return { rows: homeRows(page), next: `/api/home?page=${page + 1}` };
    },
  ],
  [
    '/api/featured',
    (query) => FEATURED[numberIn(query, 'pick', Math.floor(Math.random() * 1000)) % FEATURED.length],
  ],
  [
    '/api/search',
    (query) => {
      const found = searchFilms(query.get('q') ?? '');
      const start = numberIn(query, 'cursor', 0);
      return {
        films: found.slice(start, start + 30),
        next_cursor: start + 30 < found.length ? String(start + 30) : '',
      };
    },
  ],
  [
    '/api/adverts',
    (query) => {
      const start = numberIn(query, 'pageToken', 0);
      const adverts = [start, start + 1, start + 2].map((id) => ({ id, snack: SNACKS[id % SNACKS.length] }));
      return { adverts, nextPageToken: String(start + adverts.length) };
    },
  ],
]);
