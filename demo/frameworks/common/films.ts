// What the five apps have in common: the demo server's API, and the words that they show.
import {
  paged,
  row,
  type Assembler,
  type DataContext,
  type LoadStateDetail,
  type PagedList,
  type View,
} from 'jubako';

export interface Film {
  id: number;
  title: string;
  year: number;
  rating: number | null;
  director: string | null;
  poster: { url: string; hue: number };
}

export interface Shelf {
  id: string;
  title: string;
  url: string;
}

/** A shelf that the app declares itself. */
export interface PinnedShelf extends Shelf {
  films: PagedList<Film>;
}

export async function getJson<T>(url: string, signal: AbortSignal): Promise<T> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

let pick = 4;

export const getPick = ({ signal, payload }: DataContext): Promise<Film> =>
  getJson(`/api/featured?pick=${payload ? ++pick : pick}`, signal);

export const filmsAt = (url: string): PagedList<Film> =>
  paged({
    nextPage: async (loaded, { signal }) =>
      (await getJson<{ items: Film[] }>(`${url}&offset=${loaded.length}`, signal)).items,
  });

/** Shelves without end, each shown by `view`. */
export function shelves(view: View<Shelf>): Assembler {
  let next = '/api/shelves';
  return {
    hasMore: () => true,
    async assemble({ signal }) {
      const page = await getJson<{ results: Shelf[]; next: string }>(next, signal);
      next = page.next;
      return page.results.map((shelf) => row({ id: shelf.id, data: shelf, view }));
    },
  };
}

const GENRES = ['Adventure', 'Comedy', 'Western', 'Musical', 'Horror', 'Documentary'];

/** Puts the first genre that is not pinned yet on top. */
export function pinAnother(pinned: readonly PinnedShelf[]): PinnedShelf[] {
  const genre = GENRES.find((name) => !pinned.some(({ id }) => id === name));
  if (!genre) return [...pinned];
  const url = `/api/films?genre=${genre}`;
  return [{ id: genre, title: `Pinned: ${genre}`, url, films: filmsAt(url) }, ...pinned];
}

export const toggled = (ids: readonly number[], { id }: Film): number[] =>
  ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];

export const factsOf = ({ year, rating }: Film): string =>
  rating ? `${year} · ★ ${rating.toFixed(1)}` : `${year}`;

export const describeLoad = ({ rowId, type, status }: LoadStateDetail): string =>
  `${rowId ?? 'wall'}: ${type} ${status}`;
