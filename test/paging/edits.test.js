import { expect } from '@open-wc/testing';
import { concat, filter, fromUrl, insertSeparators, map, paged, tiled } from '../../src/paging/index.ts';
import { cached } from '../../src/paging/offline/index.ts';
import { drain, fakeApi, idsOf, pageOf, range, Requests, withIds } from '../support/data.js';
import { frames, recycler, rowView, scroll, settle, takeMessages, texts, until } from '../support/page.js';

let loads;
let count = 0;
const keyed = (data, options) =>
  paged({ pageSize: 4, load: (request) => (loads++, pageOf(data, request)), ...options });
const KINDS = {
  'keyed pages': (data) => keyed(data),
  'the short form': (data) => paged({ nextPage: ({ length }) => (loads++, data.slice(length, length + 4)) }),
  fromUrl: (data) =>
    fromUrl('/films', {
      offsetParam: 'from',
      fetcher: fakeApi(
        ({ searchParams }) => (loads++, data.slice(Number(searchParams.get('from'))).slice(0, 4)),
      ),
    }),
  tiled: (data) =>
    tiled({
      tileSize: 4,
      count: () => data.length,
      loadRange: (start, n) => (loads++, data.slice(start, start + n)),
    }),
  'a filter': (data) => keyed(data).pipe(filter(() => true)),
  'a map': (data) => keyed(data).pipe(map((item) => ({ ...item }))),
  concat: (data) => concat(keyed(data), []),
};

async function opened(list, length = 4) {
  list.subscribe(() => {});
  await until(() => (list.get(Math.min(length, list.length) - 1), list.snapshot().length >= length));
  await frames();
  return list;
}
const toTheEnd = async (list) => {
  for (let index = 0; index <= list.length; index++) (list.get(index), await drain(), await drain());
  await until(() => (list.get(list.length), list.loadStates.append.endReached));
};
beforeEach(() => (loads = 0));

for (const [kind, make] of Object.entries(KINDS)) {
  describe(`an edit to ${kind}`, () => {
    it('shows at once, with no request, and leaves the objects alone', async () => {
      const data = withIds(range(4)).map(Object.freeze);
      const list = await opened(make(data));
      await toTheEnd(list);
      const before = loads;
      const results = [
        list.update(1, { liked: true }),
        list.update(1, ({ liked }) => ({ was: liked })),
        list.remove(2),
        list.insert(withIds(['a']), 'start'),
        list.insert(withIds(['z']), 'end'),
        list.insert(withIds(['b', 'c']), { before: 1 }),
        list.insert(withIds(['d']), { after: 1 }),
        list.update('d', { liked: true }),
      ];
      expect(idsOf(list)).to.eql(['a', 0, 'b', 'c', 1, 'd', 3, 'z']);
      expect([list.length, list.peek(4), list.peek(5).liked]).to.eql([
        8,
        { id: 1, liked: true, was: true },
        true,
      ]);
      expect(await Promise.all(results)).to.eql(Array(8).fill(true));
      await frames();
      expect(loads).to.equal(before);
    });

    it('changes nothing and says so for an unknown key, or an item that is there already', async () => {
      const list = await opened(make(withIds(range(4))));
      const results = [
        list.update(9, {}),
        list.remove('1'),
        list.insert([{ id: 9 }], { after: 8 }),
        list.insert([{ id: 1 }]),
      ];
      expect([await Promise.all(results), idsOf(list)]).to.eql([Array(4).fill(false), range(4)]);
    });

    it('is not doubled by a later page, and ends with a refresh', async () => {
      const list = await opened(make(withIds(range(24))));
      await list.insert([{ id: 22 }], 'start');
      await list.remove(1);
      await toTheEnd(list);
      expect(idsOf(list)).to.eql([22, 0, ...range(20, 2), 23]);
      list.get(0);
      list.refresh();
      await until(() => list.peek(0)?.id === 0);
      expect(list.peek(1).id).to.equal(1);
    });

    it('outlasts a refresh that was already under way, and ends with the next', async () => {
      const list = await opened(make(withIds(range(4))));
      const refreshed = () => until(() => list.loadStates.refresh.status !== 'loading');
      await toTheEnd(list);
      list.get(0);
      list.refresh();
      await Promise.all([
        list.update(0, { liked: true }),
        list.remove(1),
        list.insert([{ id: 'a' }], 'start'),
      ]);
      await refreshed();
      expect(list.snapshot()).to.eql([{ id: 'a' }, { id: 0, liked: true }, { id: 2 }, { id: 3 }]);
      list.refresh();
      await refreshed();
      expect(list.snapshot()).to.eql(withIds(range(4)));
    });

    it('can fill an empty list', async () => {
      const list = make([]);
      const element = recycler({ items: list, itemView: ({ id }) => rowView(id) });
      await until(() => element.innerText.includes('Nothing here'));
      await list.insert([{ id: 'a' }]);
      await list.insert([{ id: 'b' }]);
      await frames();
      expect([texts(element), element.innerText.includes('Nothing')]).to.eql([['a', 'b'], false]);
    });

    it('above the reader does not move the screen', async () => {
      const items = make(withIds(range(40)));
      const list = recycler({ items, itemView: ({ id }) => rowView(id) });
      await until(() => (list.scrollBy(0, 100), list.scrollTop >= 600));
      await scroll(list, { top: 600 });
      await until(() => texts(list).join() === '6,7,8,9');
      await items.insert(withIds(['a', 'b', 'c']), 'start');
      await items.remove(2);
      await settle();
      expect(texts(list)).to.eql(['6', '7', '8', '9']);
    });
  });
}

describe('edits', () => {
  it('pass through the transforms, whichever list they are made on', async () => {
    const source = keyed(withIds([1, 2, 11]));
    const tens = (before, after) =>
      before && after && before.id < 10 !== after.id < 10 ? { id: 'line' } : null;
    const list = await opened(
      source.pipe(
        filter(({ hidden }) => !hidden),
        insertSeparators(tens),
      ),
    );
    await source.update(2, { hidden: true });
    await list.remove(11);
    expect([idsOf(list), idsOf(source)]).to.eql([[1], [1, 2]]);
    await list.insert([{ id: 12 }]);
    expect(idsOf(list)).to.eql([1, 'line', 12]);
  });

  it('outlast the dropping of their page', async () => {
    const list = await opened(keyed(withIds(range(40)), { maxSize: 8, prefetchDistance: 1 }));
    await list.update(0, { liked: true });
    await list.remove(1);
    await until(() => (list.get(list.length - 1), list.loadStates.append.endReached));
    expect(idsOf(list)).not.to.include(0);
    await until(() => (list.get(0), list.loadStates.prepend.endReached));
    expect(list.snapshot().slice(0, 2)).to.eql([{ id: 0, liked: true }, { id: 2 }]);
  });

  for (const [how, options] of Object.entries({
    dropped: { maxSize: 8 },
    skipped: { keyAt: (i) => i - (i % 4) },
  }))
    it(`keep inserted items whose page is ${how}, and put them at the true ends`, async () => {
      const data = withIds(range(40));
      const load = (request) => pageOf(data, request, { counted: true });
      const list = await opened(paged({ pageSize: 4, prefetchDistance: 1, load, ...options }));
      const goTo = (index, end) => until(() => (list.get(index()), list.loadStates[end].endReached));
      await list.insert([{ id: 'a' }], { after: 1 });
      await goTo(() => list.length - 1, 'append');
      expect(await list.insert([{ id: 'first' }], 'start')).to.equal(true);
      expect(idsOf(list)).not.to.include.members(['a', 'first']);
      await goTo(() => 0, 'prepend');
      expect(idsOf(list).slice(0, 5)).to.eql(['first', 0, 1, 'a', 2]);
      await list.insert([{ id: 'y' }], 'end');
      await list.insert([{ id: 'z' }], 'end');
      await goTo(() => list.length - 1, 'append');
      expect(idsOf(list).slice(-3)).to.eql([39, 'y', 'z']);
    });

  for (const [kind, transforms] of Object.entries({ 'a list': [], 'a map': [map((item) => ({ ...item }))] }))
    it(`reach the items that were put at a dropped end of ${kind}`, async () => {
      const source = keyed(withIds(range(40)), { maxSize: 8, prefetchDistance: 1 });
      const list = await opened(source.pipe(...transforms));
      await until(() => (list.get(list.length - 1), list.loadStates.append.endReached));
      const results = [
        await list.insert(withIds(['c']), 'start'),
        await list.insert(withIds(['a', 'b']), 'start'),
      ];
      results.push(await list.remove('b'), await list.update('c', { liked: true }));
      expect([results, idsOf(list).filter(isNaN)]).to.eql([[true, true, true, true], []]);
      await until(() => (list.get(0), list.loadStates.prepend.endReached));
      expect(list.snapshot().slice(0, 3)).to.eql([{ id: 'a' }, { id: 'c', liked: true }, { id: 0 }]);
    });

  for (const [kind, transforms] of Object.entries({ 'a list': [], 'a map': [map((item) => ({ ...item }))] }))
    describe(`at the end of ${kind} whose reader is back in its history`, () => {
      const reach = (list, side) =>
        until(() => (list.get(side === 'append' ? list.length - 1 : 0), list.loadStates[side].endReached));
      const refreshed = (list) => until(() => list.loadStates.refresh.status !== 'loading');
      const inHistory = async (data, options) => {
        const list = keyed(data, { initialKey: 36, prefetchDistance: 1, ...options }).pipe(...transforms);
        await reach(await opened(list), 'prepend');
        return list;
      };

      it('wait for that end, during a refresh and after it', async () => {
        const list = await inHistory(withIds(range(40)));
        list.refresh();
        const results = [await list.insert(withIds(['during']))];
        await refreshed(list);
        results.push(await list.insert(withIds(['gone', 'after'])), await list.remove('gone'));
        expect([results, idsOf(list).filter(isNaN)]).to.eql([[true, true, true], []]);
        await reach(list, 'append');
        expect(idsOf(list)).to.eql([...range(40), 'during', 'after']);
      });

      it('end with a later refresh', async () => {
        const list = await inHistory(withIds(range(40)), { maxSize: 8 });
        await list.insert(withIds(['unsent']));
        list.refresh();
        await refreshed(list);
        await reach(list, 'append');
        expect(idsOf(list).at(-1)).to.equal(39);
      });

      it('follow what the server has gained, though it has lost the item that was last', async () => {
        const data = withIds(range(40));
        const list = await inHistory(data, { maxSize: 8 });
        data.splice(39, 1, { id: 'missed' });
        await list.insert(withIds(['live']));
        await reach(list, 'append');
        expect(idsOf(list).slice(-3)).to.eql([38, 'missed', 'live']);
      });

      it('keep their order, though the server brings them again in many pages', async () => {
        const data = withIds(range(40));
        const list = await inHistory(data, { maxSize: 8 });
        for (const id of range(100, 40)) {
          data.push({ id });
          await list.insert([{ id }]);
        }
        const seen = new Set();
        list.subscribe(() => idsOf(list).forEach((id) => seen.add(id)));
        await reach(list, 'append');
        expect([[...seen].slice(-104), idsOf(list).slice(-104)]).to.eql([range(104, 36), range(104, 36)]);
      });
    });

  for (const [kind, wrap] of Object.entries({
    'a list': (list) => list,
    'a map': (list) => list.pipe(map((item) => ({ ...item }))),
    concat: (list) => concat([{ id: 'head' }], list),
  }))
    it(`go on waiting when a jump in ${kind} lands on a last page that has only their copies`, async () => {
      const data = withIds(range(16));
      const requests = new Requests();
      let isSlow = false;
      const load = (request) =>
        isSlow && request.key === 12
          ? requests.make('page', request)
          : pageOf(data, request, { counted: true });
      const keyAt = (index) => index - (index % 4);
      const list = await opened(wrap(paged({ load, keyAt, pageSize: 4, maxSize: 8, prefetchDistance: 1 })));
      const say = (id) => (data.push({ id }), list.insert([{ id }]));
      const goTo = (index, id) => until(() => (list.get(index()), idsOf(list).includes(id)));
      const last = () => list.length - 1;
      await goTo(last, 15);
      await say('a');
      await goTo(() => 0, 0);
      await say('b');
      isSlow = true;
      await until(
        () => (list.get(last()), requests.inFlight.length > 0 && list.loadStates.append.endReached),
      );
      expect([await say('c'), await list.update('a', { isRead: true })]).to.eql([true, true]);
      isSlow = false;
      for (const request of requests.inFlight) request.resolve(load(request));
      await goTo(last, 15);
      await goTo(() => 0, 0);
      await goTo(last, 15);
      expect(list.snapshot().slice(-4)).to.eql([
        { id: 15 },
        { id: 'a', isRead: true },
        { id: 'b' },
        { id: 'c' },
      ]);
    });

  it('wait for the last tile of a tiled list that has dropped it', async () => {
    const data = withIds(range(20));
    const loadRange = (start, n) => data.slice(start, start + n);
    const list = await opened(tiled({ tileSize: 4, maxTiles: 2, count: () => 20, loadRange }));
    for (const index of [19, 8, 4, 0]) await until(() => list.get(index));
    await list.insert([{ id: 'a' }]);
    expect(idsOf(list)).to.not.include(19).and.not.include('a');
    await until(() => list.get(19));
    expect(idsOf(list).slice(-2)).to.eql([19, 'a']);
  });

  it('keep their order at an end that a load in flight then drops', async () => {
    const requests = new Requests();
    const data = withIds(range(12));
    const load = (request) => (request.key === 0 ? requests.make('first', request) : pageOf(data, request));
    const list = await opened(paged({ load, pageSize: 4, initialKey: 8, maxSize: 9, prefetchDistance: 1 }));
    await until(() => (list.get(0), requests.inFlight.length > 0));
    await list.insert(withIds(['a']));
    requests.inFlight[0].resolve(pageOf(data, { key: 0, size: 4 }));
    await until(() => !idsOf(list).includes('a'));
    expect([await list.update('a', { isRead: true }), await list.insert(withIds(['b']))]).to.eql([
      true,
      true,
    ]);
    await until(() => (list.get(list.length - 1), list.loadStates.append.endReached));
    expect(list.snapshot().slice(-3)).to.eql([{ id: 11 }, { id: 'a', isRead: true }, { id: 'b' }]);
  });

  for (const kind of ['keyed pages', 'tiled'])
    it(`outlast the first load of a concat's later source, of ${kind}`, async () => {
      const list = await opened(concat(keyed(withIds(range(24))), KINDS[kind](withIds(range(4, 24)))));
      await list.remove(1);
      await toTheEnd(list);
      expect(idsOf(list)).to.eql([0, ...range(26, 2)]);
    });

  it('do not double an item with no key when a refresh fails', async () => {
    const load = () => (loads++ ? Promise.reject(new Error('Down')) : { items: ['a'] });
    const list = await opened(paged({ load }), 1);
    list.refresh();
    await list.insert(['b']);
    await until(() => list.loadStates.refresh.error);
    expect(list.snapshot()).to.eql(['a', 'b']);
  });

  it('are not doubled by a later source of a concat', async () => {
    const list = await opened(concat([{ id: 'head' }], keyed(withIds(range(12)))));
    await list.insert([{ id: 10 }], 'start');
    await toTheEnd(list);
    expect(idsOf(list)).to.eql([10, 'head', ...range(10), 11]);
  });

  it('add messages to a chat that follows them, and pages its history', async () => {
    const items = keyed(withIds(range(40)), { initialKey: 36 });
    const chat = recycler({ items, itemView: ({ id }) => rowView(id) }, 'stick-to-end');
    await until(() => texts(chat).at(-1) === '39');
    await items.insert([{ id: 'new' }], 'end');
    await settle();
    expect(texts(chat)).to.eql(['37', '38', '39', 'new']);
  });

  it('put an item into a cached list without storing it', async () => {
    const name = `edited ${count++}`;
    const list = await opened(cached(keyed(withIds(range(4))), { name }));
    await list.insert([{ id: 'local' }], { after: 0 });
    await list.update(1, { liked: true });
    expect(idsOf(list)).to.eql([0, 'local', 1, 2, 3]);
    const offline = await opened(cached({ load: () => new Promise(() => {}) }, { name }));
    expect(idsOf(offline)).to.eql(range(4));
  });

  it('that are malformed are refused with the remedy', async () => {
    const list = await opened(keyed(withIds(range(4))));
    const results = [
      list.update(1, 5),
      list.update(1),
      list.update(1, async () => ({ liked: true })),
      list.insert({ id: 9 }),
      list.insert([{ id: 9 }], 'middle'),
    ];
    expect([await Promise.all(results), idsOf(list)]).to.eql([Array(5).fill(false), range(4)]);
    const messages = takeMessages();
    expect(messages).to.have.length(5);
    expect(messages.join()).to.include('got a promise. Give it the fields').and.include('{ before: key }');
  });
});

for (const kind of ['keyed pages', 'fromUrl', 'a filter', 'a map', 'concat']) {
  describe(`an insertion into ${kind} before the first page`, () => {
    it('is shown with that page, once, with the edits made to it meanwhile', async () => {
      const list = KINDS[kind](withIds(range(3)));
      const results = [
        await list.insert(withIds(['first', 'gone', 1]), 'start'),
        await list.insert(withIds(['last']), 'end'),
        await list.update('last', { isRead: true }),
        await list.remove('gone'),
        await list.remove('unknown'),
      ];
      expect([results, loads]).to.eql([[true, true, true, true, false], 0]);
      await opened(list);
      expect(list.snapshot()).to.eql([...withIds(['first', 0, 1, 2]), { id: 'last', isRead: true }]);
    });
  });
}

describe('an item that was edited through a map', () => {
  it("goes on following its source's edits, and a toggle is not made twice", async () => {
    const source = keyed([{ id: 1, progress: 0, liked: false }]);
    const list = await opened(source.pipe(map((item) => ({ ...item }))), 1);
    await list.update(1, ({ liked }) => ({ liked: !liked }));
    await source.update(1, { progress: 5, liked: true });
    expect(list.snapshot()).to.eql([{ id: 1, progress: 5, liked: true }]);
  });
});
