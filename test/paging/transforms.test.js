import { expect } from '@open-wc/testing';
import {
  concat,
  filter,
  flatMap,
  insertFooter,
  insertHeader,
  insertSeparators,
  interleave,
  map,
  paged,
  tiled,
} from '../../src/paging/index.ts';
import { drain, idsOf, named, pageOf, range, Requests, withIds } from '../support/data.js';
import { check, fc } from '../support/property.js';

const over = (data, options, shape) =>
  paged({ pageSize: 3, prefetchDistance: 1, load: (request) => pageOf(data, request, shape), ...options });

async function readAll(list) {
  for (const end of ['prepend', 'append']) {
    for (let round = 0; round === 0 || !list.loadStates[end].endReached; round++) {
      expect(round).to.be.below(100);
      list.get(end === 'prepend' ? 0 : Math.max(0, list.length - 1));
      await drain();
    }
  }
  return list.snapshot();
}

describe('transforms', () => {
  const separate = (before, after) => (String(before)[0] === String(after)[0] ? null : `${before}|${after}`);
  const STEPS = {
    map: [map((x) => `${x}!`), (all) => all.map((x) => `${x}!`)],
    filter: [
      filter((x) => String(x).length % 2 === 0),
      (all) => all.filter((x) => String(x).length % 2 === 0),
    ],
    flatMap: [flatMap((x) => (x < 5 ? [] : [x, x])), (all) => all.flatMap((x) => (x < 5 ? [] : [x, x]))],
    separators: [
      insertSeparators(separate),
      (all) =>
        range(all.length + 1)
          .flatMap((i) => [separate(all[i - 1], all[i]), all[i]])
          .filter((x) => x != null),
    ],
    header: [insertHeader('head'), (all) => ['head', ...all]],
    footer: [insertFooter('foot'), (all) => [...all, 'foot']],
  };

  it('give, page by page and from any starting page, what they would give for the whole array', () =>
    check(
      fc.asyncProperty(
        fc.array(fc.nat(30), { maxLength: 20 }),
        fc.array(fc.constantFrom(...Object.keys(STEPS)), { minLength: 1, maxLength: 4 }),
        fc.nat(6),
        fc.boolean(),
        async (data, names, page, counted) => {
          const source = over(data, { initialKey: page * 3 < data.length ? page * 3 : 0 }, { counted });
          const list = source.pipe(...names.map((name) => STEPS[name][0]));
          const expected = names.reduce((all, name) => STEPS[name][1](all), data);
          expect(await readAll(list)).to.eql(expected);
          expect(range(list.length).map((index) => list.peek(index))).to.eql(expected);
        },
      ),
    ));

  it('see each item once, and put a separator between two pages only once both are there', async () => {
    const seen = [];
    const source = over(range(9), { initialKey: 3 });
    const list = source.pipe(
      map((x) => (seen.push(x), x)),
      insertSeparators((before, after) => (after % 3 === 0 ? `${before}|${after}` : null)),
      insertHeader('head'),
    );
    list.subscribe(() => {});
    await drain();
    expect(list.snapshot()).to.eql([3, 4, 5]);
    expect(await readAll(list)).to.eql(['head', 'undefined|0', 0, 1, 2, '2|3', 3, 4, 5, '5|6', 6, 7, 8]);
    expect(seen.sort()).to.eql(range(9));
  });

  it('keep loading past pages that a filter empties, and stop on an endless source with no match', async () => {
    const endless = () => paged({ pageSize: 1, load: ({ key = 0 }) => ({ items: [key], nextKey: key + 1 }) });
    const [rare, never] = [(x) => x % 300 === 299, () => false].map((passes) =>
      endless().pipe(filter(passes)),
    );
    rare.get(0);
    never.get(0);
    await drain();
    expect(rare.peek(0)).to.equal(299);
    expect(never.loadStates.append.error.message).to.match(/1000 pages in a row empty/);
  });

  it('that throw are an error that keeps the earlier pages, and can be retried', async () => {
    let isBroken = true;
    const list = over(range(6)).pipe(map((x) => (x === 4 && isBroken ? JSON.parse('<') : x)));
    list.get(2);
    await drain();
    expect([list.snapshot(), list.loadStates.append.status]).to.eql([[0, 1, 2], 'error']);
    isBroken = false;
    list.retry();
    expect(await readAll(list)).to.eql(range(6));
  });

  it('leave placeholders in place, and load them on request', async () => {
    const list = tiled({ count: () => 1e7, loadRange: (start, count) => range(count, start) }).pipe(
      map((x) => -x),
    );
    list.get(5e6);
    await drain();
    expect([list.length, list.peek(5e6), list.peek(0)]).to.eql([1e7, -5e6, undefined]);
  });

  it('refuse what is not a plain function', async () => {
    expect(() => map('title')).to.throw(/map\(\) got "title"/);
    expect(() => over([]).pipe(null)).to.throw(/pipe\(\) got null/);
    const list = over([1]).pipe(filter(async () => false));
    list.get(0);
    await drain();
    expect(list.loadStates.append.error.message).to.match(/returned a promise/);
  });
});

describe('feeds', () => {
  const flaky = (data) => {
    const control = { isBroken: true, calls: 0 };
    const load = (request) => (
      control.calls++,
      control.isBroken ? Promise.reject(new Error('flaky')) : pageOf(data, request)
    );
    return Object.assign(control, { list: paged({ pageSize: 3, prefetchDistance: 1, load }) });
  };

  it('concat gives any lists and arrays one after another', () =>
    check(
      fc.asyncProperty(fc.array(fc.tuple(fc.nat(8), fc.boolean()), { maxLength: 4 }), async (parts) => {
        const arrays = parts.map(([length], n) => named(`${n}-`, length));
        const list = concat(...arrays.map((array, n) => (parts[n][1] ? array : over(array))));
        expect(await readAll(list)).to.eql(arrays.flat());
        expect(list.length).to.equal(arrays.flat().length);
      }),
    ));

  it('concat starts a source only when the reader nears it', async () => {
    const second = flaky([]);
    const list = concat(over(range(9)), second.list);
    list.get(0);
    await drain();
    expect(second.calls).to.equal(0);
  });

  it('concat goes on past a source that fails, and retries it alone', async () => {
    const [first, second] = [flaky(['a', 'b']), Object.assign(flaky(['c']), { isBroken: false })];
    const list = concat(first.list, second.list);
    list.subscribe(() => {});
    await drain();
    expect([list.snapshot(), list.loadStates.refresh.status]).to.eql([['c'], 'error']);
    first.isBroken = false;
    list.retry();
    await drain();
    expect([list.snapshot(), list.length, first.calls, second.calls]).to.eql([['a', 'b', 'c'], 3, 2, 1]);
  });

  it('interleave puts in an extra at intervals, loads only those it needs, and ends with the main list', async () => {
    const extras = paged({ nextPage: ({ length }) => [`x${length}`] });
    expect(await readAll(interleave(over(range(7)), extras, { every: 3 }))).to.eql([
      0,
      1,
      2,
      'x0',
      3,
      4,
      5,
      'x1',
      6,
    ]);
    expect(extras.length).to.be.at.most(4);
  });

  it('interleave does not wait for extras that fail, and retries them alone', async () => {
    const [main, extras] = [Object.assign(flaky(range(4)), { isBroken: false }), flaky(['x', 'y'])];
    const list = interleave(main.list, extras.list, { every: 2 });
    expect([await readAll(list), list.loadStates.append.error.message]).to.eql([[0, 1, 2, 3], 'flaky']);
    extras.isBroken = false;
    list.retry();
    await drain();
    expect([list.snapshot(), main.calls]).to.eql([[0, 1, 'x', 2, 3, 'y'], 2]);
  });
});

describe('tiled', () => {
  let requests;
  const make = async (options) => {
    requests = new Requests();
    const list = tiled({
      count: () => 1e7 + 5,
      loadRange: (start, count, context) => requests.make(start, { count, ...context }),
      tileSize: 10,
      maxTiles: 3,
      ...options,
    });
    list.subscribe(() => {});
    await drain();
    return list;
  };
  const answerAll = async (prefix = '') => {
    for (const { name, count, resolve } of requests.inFlight) resolve(withIds(named(prefix, count, name)));
    await drain();
  };

  it('loads only the tile asked for, and keeps the nearest maxTiles', async () => {
    const list = await make();
    expect([list.length, requests.names]).to.eql([1e7 + 5, []]);
    for (const index of [0, 500, 510, 1e7 + 4, 520]) {
      list.get(index);
      await answerAll();
      expect(list.peek(index)).to.eql({ id: String(index) });
    }
    expect(idsOf(list)).to.eql(named('', 30, 500));
    expect(requests.last(1e7).count).to.equal(5);
  });

  it('aborts the tiles that a reader has rushed past', async () => {
    const list = await make();
    for (const index of range(50)) list.get(index * 1000);
    expect(requests.inFlight.map(({ name }) => name)).to.eql([47_000, 48_000, 49_000]);
  });

  it('asks again for a failed or short tile only on retry', async () => {
    const list = await make();
    list.get(0);
    requests.last(0).resolve([1]);
    await drain();
    list.get(1);
    expect([requests.names, list.loadStates.append.error.message.includes('gave only 1 items')]).to.eql([
      [0],
      true,
    ]);
    list.retry();
    await answerAll();
    expect([list.peek(1), list.loadStates.append.status]).to.eql([{ id: '1' }, 'loaded']);
  });

  it('shows the old tiles until a refresh has the new count and the tile being read', async () => {
    let count = 100;
    const list = await make({ count: () => count });
    list.get(50);
    await answerAll('old');
    count = 60;
    list.refresh();
    await drain();
    expect([list.length, list.peek(50).id]).to.eql([100, 'old50']);
    await answerAll('new');
    expect([list.length, list.peek(50).id]).to.eql([60, 'new50']);
  });

  it('explains a count that is none', async () => {
    const list = await make({ count: () => '12' });
    expect(list.loadStates.refresh.error.message).to.match(/count\(\) is "12", but must be a whole number/);
  });
});

describe('a list made of one with maxSize', () => {
  const bounded = (count, shape) => {
    const load = (request) => (source.loads++, pageOf(withIds(range(count)), request, shape));
    const source = Object.assign(paged({ pageSize: 10, prefetchDistance: 1, maxSize: 30, load }), {
      loads: 0,
    });
    return source;
  };
  const read = async (list, indices) => {
    list.subscribe(() => {});
    for (const index of indices) {
      list.get(index);
      await drain();
    }
  };

  it('does not run away when concat drops pages', async () => {
    const source = bounded(1000);
    await read(concat(['first'], source), [0, 10, 20, 30]);
    expect(source.loads).to.equal(4);
  });

  it('does not loop where a filter empties more pages than are kept', async () => {
    const source = bounded(100, { counted: true });
    const list = source.pipe(filter(({ id }) => (source.loads < 50 && id < 15) || id > 75));
    await read(list, range(16));
    expect([list.peek(15), source.loads]).to.eql([{ id: 76 }, 8]);
  });

  it("keeps the reader's item over a refresh", async () => {
    const list = bounded(1000).pipe(filter(({ id }) => id % 7 === 0));
    await read(list, [0]);
    while (!idsOf(list).includes(42)) await read(list, [list.length - 1]);
    await read(list, [idsOf(list).indexOf(35)]);
    list.refresh();
    await drain();
    expect(idsOf(list)).to.include(35);
  });
});
