import { findFilms, films, ORDERS } from './films.js';

const MIN_FILMS = 7;
const ORDER_NAMES = {
  popular: 'Most watched',
  rating: 'Best rated',
  gross: 'Biggest at the box office',
  newest: 'Newest first',
};

/** The values of a field, those with the most votes first. */
function valuesOf(field) {
  const votes = new Map();
  for (const film of films)
    if (film[field]) votes.set(film[field], (votes.get(film[field]) ?? 0) + film.votes);
  return [...votes.keys()].sort((a, b) => votes.get(b) - votes.get(a));
}

const [genres, directors, decades] = ['genre', 'director', 'decade'].map(valuesOf);
const kinds = [
  genres.map((genre) => ({ title: genre, filter: { genre } })),
  directors.map((director) => ({ title: `Directed by ${director}`, filter: { director } })),
  decades.map((decade) => ({ title: `The ${decade}s`, filter: { decade } })),
  decades
    .toReversed()
    .flatMap((decade) =>
      genres.map((genre) => ({ title: `${genre} of the ${decade}s`, filter: { genre, decade } })),
    ),
].map((kind) =>
  kind
    .map((shelf) => ({ ...shelf, count: findFilms(new URLSearchParams(shelf.filter)).length }))
    .filter(({ count }) => count >= MIN_FILMS),
);

const longest = Math.max(...kinds.map(({ length }) => length));
const shelves = Array.from({ length: longest }, (_, i) => kinds.flatMap((kind) => kind[i] ?? [])).flat();

/** There is a shelf for every number: after the last, they come round again in another order. */
export function shelfAt(position) {
  const { title, filter, count } = shelves[position % shelves.length];
  const lap = Math.floor(position / shelves.length);
  // Neighbours differ in order too, or the same few films would lead them all.
  const sort = [...ORDERS.keys()][(position + lap) % ORDERS.size];
  const url = `/api/films?${new URLSearchParams({ ...filter, sort })}`;
  return { id: `shelf-${position}`, title, order: ORDER_NAMES[sort], count, url };
}
