// Compiled against the built package, never run.
import { carouselRow, html, paged, row, type JubakoCarousel } from 'jubako';
import { cached } from 'jubako/offline';
import {
  concat,
  filter,
  fromUrl,
  insertSeparators,
  interleave,
  map,
  tiled,
  type PagedList,
} from 'jubako/paging';

interface Film {
  id: number;
  title: string;
}
declare function getFilm(signal: AbortSignal): Promise<Film>;
declare function getFilms(offset: number, signal: AbortSignal): Promise<Film[]>;
declare const store: { subscribe(run: (film: Film) => void): () => void };

const recycler = document.createElement('jubako-recycler');
recycler.assembler = {
  hasMore: () => true,
  async assemble({ signal }) {
    const film = await getFilm(signal);
    return [
      row({ view: () => 'no data' }),
      row({ data: film, view: ({ title }) => title }),
      row({ data: ({ signal }) => getFilm(signal), view: (data) => html`${data.title}` }),
      row({ data: () => store, view: (data) => data.title }),
      row({
        async *data() {
          yield film;
        },
        view: (data) => data.title,
      }),
      // @ts-expect-error: a film has no name
      row({ data: getFilm(signal), view: (data) => data.name }),
      carouselRow({ items: [film], itemView: (item) => item.title }),
      carouselRow({ items: ({ signal }) => getFilms(0, signal), itemView: (item) => item.title }),
      carouselRow({
        items: paged({
          hasMore: (loaded) => loaded.length < 9,
          nextPage: (loaded, { signal }) => getFilms(loaded.length, signal),
        }),
        itemView: (item, view) => html`<button @click=${() => view.click('open')}>${item.title}</button>`,
      }),
      // @ts-expect-error: a row needs a view
      row({ data: 1 }),
    ];
  },
};

paged<Film>({ nextPage: (loaded, { signal }) => getFilms(loaded.at(-1)?.id ?? 0, signal) });

recycler.addEventListener('jubako-load-state', ({ detail }) => detail.error?.message);
// @ts-expect-error: the state is read only
recycler.state = 'idle';

declare const carousel: JubakoCarousel<Film>;
carousel.itemView = (film) => film.title;
// @ts-expect-error: not films
carousel.items = ['title'];

const films = paged({
  initialKey: 0,
  load: async ({ key = 0, signal }) => ({ items: await getFilms(key, signal), nextKey: key + 20 }),
});
const titles: PagedList<string | number> = films.pipe(
  filter((film) => film.id > 0),
  map((film) => film.title),
  insertSeparators((before, after) => (before?.[0] === after?.[0] ? undefined : 1)),
);
const counted = tiled({ count: () => 9, loadRange: (start, _, { signal }) => getFilms(start, signal) });
const feed: PagedList<Film | string | number | boolean> = concat(
  [true],
  interleave(counted, titles, { every: 3 }),
);
feed.retry();
// @ts-expect-error: a film has no such field
void cached(fromUrl<Film>('/films'), { name: 'films' }).update(1, { saved: true });
