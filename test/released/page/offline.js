// Cached lists whose stored records, between them, have every field of the format.
import { mount, range, rowView, screenAtRest, until } from './screen.js';
import { STAGED } from './staged.js';

const PAGE_SIZE = 10;
const TOTAL = 50;

/** The offsets of the pages that the made-up network answers. */
let reachable = [];

function pageAt(offset, idOf) {
  if (!reachable.includes(offset)) throw new Error(STAGED);
  return range(PAGE_SIZE, offset).map((i) => ({
    id: idOf(i),
    title: `Title ${i}`,
    cast: { lead: `Lead ${i}` },
  }));
}

const nextOf = (offset) => (offset + PAGE_SIZE < TOTAL ? offset + PAGE_SIZE : null);

/** One for each way to page, since each stores another kind of key. */
const SOURCES = {
  counted: () => ({
    load: ({ key = 0 }) => ({
      items: pageAt(key, Number),
      prevKey: key > 0 ? key - PAGE_SIZE : null,
      nextKey: nextOf(key),
      itemsBefore: key,
      itemsAfter: TOTAL - key - PAGE_SIZE,
    }),
  }),
  linked: () =>
    window.jubako.fromUrl('https://films.test/?offset=0', {
      retries: 0,
      async fetcher(url) {
        const offset = Number(new URL(url).searchParams.get('offset'));
        const next = nextOf(offset) && `/?offset=${nextOf(offset)}`;
        return Response.json({ items: pageAt(offset, String), next });
      },
    }),
  continued: () => ({
    nextPage: ({ length }) => pageAt(length, Number),
    hasMore: ({ length }) => length < TOTAL,
  }),
};

export const names = () => Object.keys(SOURCES);

function show(name) {
  const items = window.jubako.cached(SOURCES[name](), { name });
  const itemView = ({ title, cast, isSaved }) => rowView(`${title}, ${cast.lead}${isSaved ? ', saved' : ''}`);
  return mount('<jubako-recycler></jubako-recycler>', { items, itemView });
}

const finished = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** The whole database, with its version and the shape of its stores. */
export async function dump() {
  const database = await finished(indexedDB.open('jubako'));
  const stores = {};
  for (const name of database.objectStoreNames) {
    const store = database.transaction(name).objectStore(name);
    stores[name] = { keyPath: store.keyPath, records: await finished(store.getAll()) };
  }
  database.close();
  return { name: database.name, version: database.version, stores };
}

export async function fill({ name, version, stores }) {
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    for (const [storeName, { keyPath, records }] of Object.entries(stores)) {
      const store = request.result.createObjectStore(storeName, { keyPath });
      for (const record of records) store.put(record);
    }
  };
  (await finished(request)).close();
}

/** Scrolls from the top to the last item that can be had, and returns the texts that were on screen, in order. */
async function readThrough(list) {
  const texts = new Set();
  await screenAtRest(list);
  for (let index = 0; index < list.items.length; index += 6) {
    await list.scrollToIndex(index);
    for (const line of await screenAtRest(list)) texts.add(line.split(' at ')[0]);
  }
  return [...texts];
}

/** A first visit, which reads three pages and writes to some items. */
export async function visit(name) {
  reachable = [0, 10, 20];
  const list = show(name);
  await readThrough(list);
  const { items } = list;
  const idAt = (index) => items.peek(index).id;
  await items.update(idAt(1), { title: 'Renamed' });
  await items.update(idAt(1), { isSaved: true });
  await items.update(idAt(25), { cast: { lead: 'Recast' } });
  await items.remove(idAt(12));
  list.remove();
}

/** A visit that refreshes only the first page, which leaves the later ones stale. */
export async function glance(name) {
  reachable = [0];
  const list = show(name);
  await until(() => list.items.loadStates.network.refresh.status === 'loaded');
  await screenAtRest(list);
  list.remove();
}

/** Opens a cache while the network answers only for the pages at `offsets`, and returns all that can be read. */
export function read({ name, offsets }) {
  reachable = offsets;
  return readThrough(show(name));
}
