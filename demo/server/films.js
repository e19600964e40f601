import { readFileSync } from 'node:fs';

const DATA = new URL('../../node_modules/vega-datasets/data/movies.json', import.meta.url);
/** The data ends in 2011. Later years are two-digit years from the last century, misread. */
const LAST_YEAR = 2011;
const HUES = [350, 205, 24, 262, 172, 328, 222, 8, 190, 285, 36, 240, 152];

function toFilm(record, id) {
  const written = Number(record['Release Date'].slice(-4));
  const year = written > LAST_YEAR ? written - 100 : written;
  return {
    id,
    // Some titles are numbers, and one is missing.
    title: String(record['Title'] ?? 'Untitled'),
    year,
    decade: year - (year % 10),
    genre: record['Major Genre'],
    director: record['Director'],
    distributor: record['Distributor'],
    certificate: record['MPAA Rating'],
    minutes: record['Running Time min'],
    rating: record['IMDB Rating'],
    votes: record['IMDB Votes'],
    gross: record['Worldwide Gross'],
    poster: { url: `/posters/${id}.svg`, hue: HUES[id % HUES.length] },
  };
}

export const films = JSON.parse(readFileSync(DATA, 'utf8')).map(toFilm);

const descending = (field) => films.toSorted((a, b) => (b[field] ?? 0) - (a[field] ?? 0));
export const ORDERS = new Map([
  ['popular', descending('votes')],
  ['rating', descending('rating')],
  ['gross', descending('gross')],
  ['newest', descending('year')],
]);

/** The films that match a query's `genre`, `director` and `decade`, in the order that its `sort` names. */
export function findFilms(query) {
  const filters = ['genre', 'director', 'decade'].filter((field) => query.has(field));
  const sorted = ORDERS.get(query.get('sort')) ?? ORDERS.get('popular');
  return sorted.filter((film) => filters.every((field) => String(film[field]) === query.get(field)));
}

const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
const alphabetical = films
  .map((film) => ({ ...film, initial: /^[A-Z]/.exec(fold(film.title))?.[0] ?? '#' }))
  .sort((a, b) => a.initial.localeCompare(b.initial, 'en') || a.title.localeCompare(b.title, 'en'));

/** The films with `text` in their title, from A to Z, each with the `initial` that it is filed under. */
export function searchFilms(text) {
  return alphabetical.filter(({ title }) => fold(title).includes(fold(text.trim())));
}
