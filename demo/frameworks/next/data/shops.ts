// Made-up restaurants. Each is worked out from its id, so the server and the tests always agree.

export interface Shop {
  id: string;
  name: string;
  cuisine: string;
  picture: string;
  rating: string;
  minutes: number;
  offer?: string;
}

export interface Page<T> {
  items: T[];
  next: number | null;
}

export interface Shelf {
  id: string;
  title: string;
  shops: Page<Shop>;
}

export const CUISINES: Record<string, string[]> = {
  Pizza: ['pizza', 'stuffed-flatbread'],
  Burgers: ['hamburger', 'french-fries'],
  Sushi: ['sushi', 'bento-box', 'fried-shrimp'],
  Noodles: ['steaming-bowl', 'dumpling'],
  Curry: ['curry-rice', 'hot-pepper', 'pot-of-food'],
  Tacos: ['taco', 'burrito', 'avocado'],
  Salads: ['green-salad', 'falafel'],
  Pasta: ['spaghetti'],
  Bakery: ['croissant', 'sandwich', 'pancakes'],
  Desserts: ['shortcake', 'doughnut', 'ice-cream', 'bubble-tea'],
};

const FIRST_WORDS = 'Golden Little Corner Lucky Harbour Midnight Garden Copper Sunny Market Royal'.split(' ');
const LAST_WORDS = 'Kitchen House Club Express Table Bar Yard'.split(' ');
const OFFERS = ['20% off', undefined, undefined, 'Free delivery', undefined, '2 for 1', undefined];
const TITLES = [
  'Popular near you',
  'At your door in 20 minutes',
  'Top rated',
  'New this month',
  'Today’s offers',
  'Open late',
  'Good for sharing',
];
const AREAS = [
  '',
  ' in the old town',
  ' by the river',
  ' near the station',
  ' by the park',
  ' at the harbour',
];
const SHOPS = { perPage: 8, perShelf: 48 };
const SHELVES_PER_PAGE = 5;

const pick = <T>(choices: T[], n: number): T => choices[n % choices.length];

/** An id is a cuisine or `All`, the number of a shelf, and the number of the shop on it. */
export function shopOf(id: string): Shop | undefined {
  const [, filter, shelf, place] = /^(\w+)-(\d{1,4})-(\d{1,4})$/.exec(id) ?? [];
  const n = Number(shelf) * 13 + Number(place) * 3;
  const cuisine = filter === 'All' ? pick(Object.keys(CUISINES), n) : filter;
  if (!Object.hasOwn(CUISINES, cuisine)) return undefined;
  return {
    id,
    cuisine,
    name: `${pick(FIRST_WORDS, n)} ${cuisine} ${pick(LAST_WORDS, n)}`,
    picture: `/pictures/${pick(CUISINES[cuisine], n + (n >> 2))}-${(n * 47) % 360}`,
    rating: (3.9 + ((n * 7) % 11) / 10).toFixed(1),
    minutes: 15 + 5 * (n % 6),
    offer: pick(OFFERS, n),
  };
}

export function shopsOf(shelfId: string, page: number): Page<Shop> {
  const first = page * SHOPS.perPage;
  const items = Array.from(
    { length: SHOPS.perPage },
    (_, i) => shopOf(`${shelfId}-${first + i}`) ?? [],
  ).flat();
  return { items, next: items.length > 0 && first + SHOPS.perPage < SHOPS.perShelf ? page + 1 : null };
}

export function shelvesOf(cuisine: string, page: number): Page<Shelf> {
  const count = cuisine === 'All' || Object.hasOwn(CUISINES, cuisine) ? TITLES.length * AREAS.length : 0;
  const first = page * SHELVES_PER_PAGE;
  const items = Array.from({ length: Math.max(0, Math.min(SHELVES_PER_PAGE, count - first)) }, (_, i) => {
    const [n, id] = [first + i, `${cuisine}-${first + i}`];
    return { id, title: pick(TITLES, n) + AREAS[Math.floor(n / TITLES.length)], shops: shopsOf(id, 0) };
  });
  return { items, next: first + SHELVES_PER_PAGE < count ? page + 1 : null };
}
