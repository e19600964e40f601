// A server-driven home screen: the server says which rows there are, and of which type each is.
import { films, ORDERS } from './films.js';
import { shelfAt } from './shelves.js';

const SHELVES_PER_PAGE = 6;
const DAY = 86_400_000;
const popular = ORDERS.get('popular').filter(({ director, genre }) => director && genre);

/** Prices, offers and dates are made up from a film's number. */
function asOffer(film) {
  const price = 2.99 + (film.id % 4);
  const discount = film.id % 3 === 0 ? 0.2 + (film.id % 2) / 10 : null;
  return {
    ...film,
    tags: [film.genre, film.certificate].filter(Boolean),
    price: price * (1 - discount),
    discount,
    until: new Date(Date.now() + (2 + (film.id % 5)) * DAY).toISOString(),
  };
}

const openingRows = () => [
  { id: 'hero', type: 'hero', title: 'Featured', films: popular.slice(2, 7).map(asOffer) },
  { id: 'top', type: 'ranked', title: 'The top ten', films: popular.slice(0, 10) },
  {
    id: 'offers',
    type: 'offers',
    title: 'To rent this week',
    note: 'for 48 hours',
    films: popular.slice(20, 44).map(asOffer),
  },
  {
    id: 'genres',
    type: 'tags',
    title: 'Something for every taste',
    tags: [...new Set(films.flatMap(({ genre }) => genre ?? []))].sort(),
  },
];

/** The rows of one page. Pages count from 1, and have no end. */
export function homeRows(page) {
  const shelves = Array.from({ length: SHELVES_PER_PAGE }, (_, i) => {
    const { id, title, order, url } = shelfAt(Math.max(0, page - 1) * SHELVES_PER_PAGE + i);
    return { id, type: 'shelf', title, note: order, url };
  });
  return page > 1 ? shelves : [...openingRows(), ...shelves];
}
