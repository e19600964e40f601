import { expect } from '@open-wc/testing';
import { openDB } from 'idb';
import { paged } from '../../src/paging/index.ts';
import { cached } from '../../src/paging/offline/index.ts';
import { idsOf, pageOf, range, Requests, withIds } from '../support/data.js';
import { frames, recycler, rowView, takeMessages, texts, until } from '../support/page.js';

let count = 0;

describe('cached', () => {
  let name;
  let stops;
  beforeEach(() => {
    name = `cache ${count++}`;
    stops = [];
  });
  afterEach(() => stops.forEach((stop) => stop()));

  const films = (edition = 'old') => range(9).map((id) => ({ id, title: `${edition} ${id}` }));
  const online = (data = films()) => ({
    pageSize: 3,
    prefetchDistance: 1,
    load: async (request) => pageOf(data, request),
  });
  const offline = { load: () => Promise.reject(new Error('offline')) };
  const use = (source, options) => {
    const list = cached(source, { name, ...options });
    stops.push(list.subscribe(() => {}));
    return list;
  };
  const loaded = async (source, length, options) => {
    const list = use(source, options);
    await until(() => (list.get(length - 2), list.length >= length));
    return list;
  };
  async function inDatabase(work) {
    const database = await openDB('jubako');
    return work(database).finally(() => database.close());
  }
  /** A write goes through the same queue as the pages, so when it is done, so are they. */
  const stored = (list) => list.revert('nothing');

  /** Other lists read the pages once they are written, so that takes one more turn. */
  const shared = async (list) => (await stored(list), await stored(list), frames());

  it('shows stored pages at once, refreshes behind them, and tells store and network apart', async () => {
    await stored(await loaded(online(), 6));
    stops.pop()();
    const requests = new Requests();
    const items = cached(
      paged({ pageSize: 3, load: (request) => requests.make(request.direction, request) }),
      { name },
    );
    expect(items.loadStates.source.status).to.equal('loading');
    const list = recycler({ items, itemView: ({ title }) => rowView(title) });
    await until(() => texts(list).length === 4);
    expect([texts(list)[3], list.loadStates.source.status, list.loadStates.network.refresh.status]).to.eql([
      'old 3',
      'loaded',
      'loading',
    ]);
    requests.last('refresh').resolve(pageOf(films('new'), requests.last('refresh')));
    await frames();
    expect([texts(list)[0], list.loadStates.network.refresh.status]).to.eql(['new 0', 'loaded']);
  });

  const FORMS = {
    'keyed pages': (load) => ({
      pageSize: 3,
      load: async (request) => (await load(), pageOf(films(), request)),
    }),
    'the short form': (load) =>
      paged({ nextPage: async ({ length }) => (await load(), films().slice(length, length + 3)) }),
  };
  for (const [form, make] of Object.entries(FORMS)) {
    it(`works offline, and goes on from the stored pages, with ${form}`, async () => {
      const first = cached(
        make(() => {}),
        { name, maxItems: 7 },
      );
      await until(() => (first.get(9), first.length === 9));
      await stored(first);
      let calls = 0;
      const list = use(make(() => calls++ === 0 && Promise.reject(new Error('offline'))));
      await until(() => list.loadStates.refresh.error);
      expect([idsOf(list), list.loadStates.source.status]).to.eql([range(6), 'loaded']);
      await until(() => (list.get(5), list.length === 9));
      expect(idsOf(list)).to.eql(range(9));
    });
  }

  it('shows the pages that another list on the cache has loaded', async () => {
    const other = use(offline);
    await until(() => other.loadStates.refresh.error);
    await loaded(online(), 9);
    await until(() => other.length === 9);
  });

  it('shows a local write in every list at once, binds only that item, and keeps it over a refresh', async () => {
    const data = films();
    const [one, other] = [await loaded(online(data), 3), await loaded(online(data), 3)];
    const bound = [];
    const list = recycler({
      items: other,
      itemView: (film) => (bound.push(film.id), rowView(`${film.title}${film.saved ? ' ★' : ''}`)),
    });
    await until(() => other.length === 9);
    await shared(one);
    bound.length = 0;
    const written = one.update(1, (film) => ({ ...film, saved: true }));
    expect(other.peek(1).saved).to.equal(true);
    expect(await written).to.equal(true);
    await frames();
    expect([texts(list)[1], bound]).to.eql(['old 1 ★', [1]]);

    data[1] = { id: 1, title: 'renamed' };
    list.refresh();
    await until(() => texts(list)[1] === 'renamed ★');
    await one.remove(0);
    await one.revert(1);
    expect(texts(list)[0]).to.equal('renamed');
  });

  it('forgets everything on clear', async () => {
    const list = await loaded(online(), 3);
    await list.update(1, { saved: true });
    expect([await list.clear(), list.peek(1).saved]).to.eql([true, undefined]);
    expect(await inDatabase((database) => database.get('lists', name))).to.equal(undefined);
  });

  it('does not store the pages of a refresh that was in flight at clear', async () => {
    const requests = new Requests();
    const list = use({ pageSize: 3, load: (request) => requests.make(request.direction, request) });
    await until(() => requests.last('refresh'));
    await list.clear();
    requests.last('refresh').resolve(pageOf(films(), requests.last('refresh')));
    await until(() => list.length === 3);
    await stored(list);
    const record = () => inDatabase((database) => database.get('lists', name));
    expect(await record()).to.equal(undefined);

    list.refresh();
    await until(() => requests.all.length === 2);
    requests.last('refresh').resolve(pageOf(films('new'), requests.last('refresh')));
    await until(() => list.peek(0).title === 'new 0');
    await stored(list);
    expect((await record()).pages[0].items[0].title).to.equal('new 0');
  });

  it('does not evict a record of a later format to make room', async () => {
    const records = [1, 2].map((format) => ({ format, name: `${name} of format ${format}`, pages: [] }));
    await stored(await loaded(online(), 3));
    stops.pop()();
    await inDatabase(async (database) => {
      for (const record of records) {
        await database.put('lists', record);
        await database.put('usage', { format: record.format, name: record.name, size: 1e12, savedAt: 0 });
      }
    });
    const list = await loaded(online(films('new')), 3);
    await until(() => list.peek(0).title === 'new 0');
    await stored(list);
    const left = await inDatabase(async (database) => {
      const found = await Promise.all(records.map((record) => database.get('lists', record.name)));
      await database.delete('usage', records[1].name);
      return found;
    });
    expect(left).to.eql([undefined, records[1]]);
  });

  it('refuses an edit to items that have no key', async () => {
    const list = await loaded(online(films().map(({ title }) => ({ title }))), 3);
    expect([await list.update(1, { saved: true }), await list.remove(1)]).to.eql([false, false]);
    expect(takeMessages()[0]).to.include('The items have no key');
  });

  it('opens what format 1 stored, and writes that format', async () => {
    await stored(await loaded(online(), 3));
    const record = await inDatabase((database) => database.get('lists', name));
    expect(record).to.eql({
      format: 1,
      name,
      pages: [{ items: films().slice(0, 3), prevKey: null, nextKey: 3 }],
    });

    name += ' by hand';
    await inDatabase(async (database) => {
      await database.put('lists', {
        format: 1,
        name,
        pages: [{ items: withIds(['a', 'b', 'c']), nextKey: 'more' }],
      });
      await database.put('edits', { format: 1, name, key: 'a', patch: { saved: true } });
      await database.put('edits', { format: 1, name, key: 'b', patch: null });
    });
    const list = use(offline);
    await until(() => list.length > 0);
    expect(list.snapshot()).to.eql([{ id: 'a', saved: true }, { id: 'c' }]);
  });

  it('makes room by dropping the caches that were saved longest ago', async () => {
    await stored(await loaded(online(), 3));
    await inDatabase(async (database) => {
      for (const [other, savedAt] of [
        ['oldest', 1],
        ['newer', 2],
      ]) {
        await database.put('lists', { format: 1, name: other, pages: [] });
        await database.put('usage', { format: 1, name: other, size: 30e6, savedAt });
      }
    });
    await stored(await loaded(online(), 6));
    expect(await inDatabase((database) => database.getAllKeys('lists')))
      .to.include.members(['newer', name])
      .and.not.include('oldest');
  });

  const BAD_RECORDS = {
    'a damaged entry, and replaces it': [{ format: 1, pages: [{ items: 'junk' }] }, /damaged/, 1],
    'an entry of a later release, and leaves it': [{ format: 2, chapters: [] }, /later release/, 2],
  };
  for (const [what, [record, message, format]] of Object.entries(BAD_RECORDS)) {
    it(`falls back to the network for ${what}`, async () => {
      await stored(use(offline));
      await inDatabase((database) => database.put('lists', { ...record, name }));
      const list = await loaded(online(), 3);
      await stored(list);
      expect(list.loadStates.source.error.message).to.match(message);
      expect(takeMessages()).to.have.length(1).and.match(message);
      expect((await inDatabase((database) => database.get('lists', name))).format).to.equal(format);
    });
  }

  it('reports items that cannot be stored, and shows them all the same', async () => {
    const errors = [];
    const list = await loaded({ load: () => ({ items: [{ id: 1, play() {} }, { id: 2 }] }) }, 2, {
      onError: (error) => errors.push(error),
    });
    await until(() => errors.length > 0);
    expect([/not be cloned/.test(errors[0].message), list.length]).to.eql([true, 2]);
  });

  it('refuses bad input', async () => {
    expect(() => cached(online(), {})).to.throw(/needs a name/);
    expect(() => cached([1], { name })).to.throw(/straight from paged\(\) or fromUrl\(\)/);
    const list = await loaded(online(), 3);
    expect([await list.update(99, (film) => film), await list.remove({})]).to.eql([false, false]);
    expect(takeMessages().join()).to.match(/no loaded item has that key.*The key is an object/);
  });

  it('stays cleared though another list on it loads on', async () => {
    const [one, other] = [await loaded(online(), 3), await loaded(online(), 3)];
    await shared(one);
    await other.clear();
    await until(() => (one.get(8), one.length === 9));
    await stored(one);
    expect(await inDatabase((database) => database.get('lists', name))).to.equal(undefined);
  });

  it('keeps its later pages over a brief visit', async () => {
    await stored(await loaded(online(), 9));
    stops.pop()();
    const brief = use(online(films('new')));
    await until(() => brief.loadStates.refresh.status === 'loaded');
    await stored(brief);
    const list = use(offline);
    await until(() => list.length > 0);
    expect([list.length, list.peek(0).title, list.peek(8).title]).to.eql([9, 'new 0', 'old 8']);
  });
});
