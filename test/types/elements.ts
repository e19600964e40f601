// Compiled against the built package, never run. Types are compared exactly, so that an `any` fails too.
import {
  carouselRow,
  paged,
  row,
  type ClickDetail,
  type JubakoCarousel,
  type JubakoRecycler,
  type JubakoRow,
  type Key,
  type ViewContext,
} from 'jubako';
import type {} from 'jubako/dist/jubako.min.js';
import * as elements from 'jubako/elements';
import { defineLists, keyboard, roles, type Feature } from 'jubako/modular';
import type { tiled } from 'jubako/paging';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]): void;
};
// @ts-expect-error: `any` is not a string
typeOf(JSON.parse('')).is<string>();

interface Film {
  id: number;
  title: string;
}
declare const film: Film;
declare const films: Promise<Film[]>;
declare const observable: { subscribe(observer: (film: Film) => void): { unsubscribe(): void } };

// From data to its view
row({ data: film, view: (data) => typeOf(data).is<Film>() });
row({ data: films, view: (data) => typeOf(data).is<Film[]>() });
row({ data: async ({ signal }) => (signal.throwIfAborted(), film), view: (data) => typeOf(data).is<Film>() });
row({ data: () => observable, view: (data) => typeOf(data).is<Film>() });
row({ data: film, view: { create: () => ({ bind: (data) => typeOf(data).is<Film>() }) } });
row({ view: (_, view) => typeOf(view).is<ViewContext>() });
carouselRow({ items: films, itemView: (item) => typeOf(item).is<Film>() });
carouselRow({
  items: paged({ load: async () => ({ items: await films }) }),
  itemView: (item) => typeOf(item).is<Film>(),
  itemKey: (item) => (typeOf(item).is<Film>(), item.id),
});
(document.createElement('jubako-row') as JubakoRow<Film>).view = (data) => typeOf(data).is<Film>();

// From a tag to its class
const recycler = document.createElement('jubako-recycler');
typeOf(recycler).is<JubakoRecycler>();
typeOf(document.querySelector('jubako-carousel')).is<JubakoCarousel | null>();
typeOf(recycler.closest('jubako-row')).is<JubakoRow | null>();
typeOf(new elements.JubakoCarousel<Film>()).is<JubakoCarousel<Film>>();
document.querySelector<JubakoCarousel<Film>>('jubako-carousel')!.itemView = (item) => typeOf(item).is<Film>();
// @ts-expect-error: no such layout
recycler.layout = 'table';
// @ts-expect-error: it is internal
void recycler.engine;

// From an event's name to its detail, wherever it bubbles to
recycler.addEventListener('jubako-click', ({ detail }) => typeOf(detail).is<ClickDetail>());
recycler.addEventListener('jubako-assembled', ({ detail }) => typeOf(detail.page).is<number>());
recycler.addEventListener('jubako-assemble-error', ({ detail }) => typeOf(detail.error).is<Error>());
recycler.addEventListener('jubako-range-change', ({ detail }) => typeOf(detail.lastComplete).is<number>());
document.addEventListener('jubako-reload', ({ detail }) => typeOf(detail.rowId).is<Key | undefined>());
document.body.addEventListener('jubako-load-state', ({ detail }) =>
  typeOf(detail.status).is<'idle' | 'loading' | 'loaded' | 'error'>(),
);
// @ts-expect-error: only a failure has an error
recycler.addEventListener('jubako-assembled', ({ detail }) => detail.error);

// Features
defineLists({ features: [keyboard, roles] });
typeOf(keyboard).is<Feature>();
// @ts-expect-error: a feature is imported, not named
defineLists({ features: ['keyboard'] });
// @ts-expect-error: it is internal
void keyboard.install;

// The classic script's global
typeOf(Jubako.row).is<typeof row>();
typeOf(Jubako.tiled).is<typeof tiled>();
