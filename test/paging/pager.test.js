import { expect } from '@open-wc/testing';
import { paged } from '../../src/paging/index.ts';
import { drain, idsOf, pageOf, range, withIds } from '../support/data.js';

/** A list over `data`, whose requests are logged as "direction key". */
function listOver(data, options = {}, shape = {}) {
  const log = [];
  const load = async (request) => {
    log.push(`${request.direction} ${request.key}`);
    return (await shape.intercept?.(request)) ?? pageOf(data, request, shape);
  };
  return Object.assign(paged({ pageSize: 10, prefetchDistance: 2, load, ...options }), { log });
}
const visit = async (list, ...indices) => {
  for (const index of indices) {
    list.get(index);
    await drain();
  }
};
const hundred = () => withIds(range(100));

describe('paged({ load })', () => {
  it('loads nothing until it is used, and then only within prefetchDistance of an end', async () => {
    const list = listOver(hundred());
    await drain();
    expect([list.peek(0), list.log, list.loadStates.refresh.status]).to.eql([undefined, [], 'loading']);
    await visit(list, 0, 7);
    expect(list.log).to.eql(['refresh undefined']);
    await visit(list, 8);
    expect([list.log.at(-1), list.length, list.peek(19)]).to.eql(['append 10', 20, { id: 19 }]);
  });

  it('passes initialLoadSize, then pageSize', async () => {
    const sizes = [];
    await visit(
      listOver(hundred(), { initialLoadSize: 30 }, { intercept: ({ size }) => void sizes.push(size) }),
      0,
      29,
    );
    expect(sizes).to.eql([30, 10]);
  });

  it('loads both ways from initialKey, to both ends', async () => {
    const list = listOver(withIds(range(40)), { initialKey: 20 });
    await visit(list, 5, 0, 0, 29, 39);
    expect(list.log).to.eql(['refresh 20', 'prepend 10', 'prepend 0', 'append 30']);
    expect(idsOf(list)).to.eql(range(40));
    expect([list.loadStates.prepend.endReached, list.loadStates.append.endReached]).to.eql([true, true]);
  });

  const KEYS = {
    'the number 0': [(page) => page - 1, (key) => key + 1],
    cursors: [(page) => `c${page}`, (key) => Number(key.slice(1))],
    objects: [(page) => ({ page }), (key) => key.page],
  };
  for (const [kind, [toKey, toPage]] of Object.entries(KEYS)) {
    it(`takes ${kind} as keys`, async () => {
      const list = paged({
        load: ({ key }) => {
          const page = key === undefined ? 0 : toPage(key);
          return { items: [page], nextKey: page < 3 ? toKey(page + 1) : undefined };
        },
      });
      await visit(list, 0);
      expect(list.snapshot()).to.eql([0, 1, 2, 3]);
    });
  }

  it('keeps a place for itemsBefore and itemsAfter, unless placeholders is false', async () => {
    const [list, plain] = [undefined, false].map((placeholders) =>
      listOver(hundred(), { initialKey: 50, placeholders }, { counted: true }),
    );
    for (const each of [list, plain]) each.subscribe(() => {});
    await drain();
    expect([list.length, list.peek(49), list.peek(50), plain.length]).to.eql([
      100,
      undefined,
      { id: 50 },
      10,
    ]);
    await visit(list, 25);
    expect([list.length, list.peek(25)]).to.eql([100, { id: 25 }]);
  });

  it('retries only the end that failed', async () => {
    let isBroken = true;
    const intercept = ({ direction }) =>
      direction === 'prepend' && isBroken ? Promise.reject(new Error('flaky')) : undefined;
    const list = listOver(hundred(), { initialKey: 50 }, { intercept });
    await visit(list, 0, 0, 9);
    expect([list.loadStates.prepend.error.message, list.loadStates.append.status]).to.eql([
      'flaky',
      'loaded',
    ]);
    isBroken = false;
    list.retry();
    await drain();
    expect(list.log).to.eql(['refresh 50', 'prepend 40', 'append 60', 'prepend 40']);
  });

  for (const shape of [{ twoWay: true }, { twoWay: false }, { counted: true }]) {
    it(`drops far pages past maxSize and loads them again, with ${JSON.stringify(shape)}`, async () => {
      const list = listOver(hundred(), { maxSize: 30 }, shape);
      const edge = (id) => range(list.length).find((index) => list.peek(index)?.id === id);
      await visit(list, 0);
      for (let id = 9; id < 100; id += 10) await visit(list, edge(id));
      expect([idsOf(list), list.length]).to.eql([range(30, 70), shape.counted ? 100 : 30]);
      for (let id = 70; id > 0; id -= 10) await visit(list, edge(id));
      expect([idsOf(list), list.log.length]).to.eql([range(30), 17]);
      expect([list.loadStates.prepend.endReached, list.loadStates.append.endReached]).to.eql([true, false]);
    });
  }

  it('does not loop when maxSize is smaller than what is being read', async () => {
    const list = listOver(hundred(), { maxSize: 1, prefetchDistance: 15 });
    await visit(list, 0, 19, 19, 19);
    expect(new Set(list.log).size).to.equal(list.log.length);
  });

  it("refreshes from the reader's page, or from refreshKey", async () => {
    const positions = [];
    const lists = [
      listOver(hundred()),
      listOver(hundred(), { refreshKey: (position) => (positions.push(position), position.index - 3) }),
    ];
    for (const list of lists) {
      await visit(list, 55);
      list.log.length = 0;
      list.refresh();
      await drain();
    }
    expect(lists.map(({ log }) => log)).to.eql([['refresh 50'], ['refresh 52']]);
    expect(positions).to.eql([{ index: 55, item: { id: 55 }, pageKey: 50 }]);
  });

  it('refreshes by a key that leads forward, where the reader is on a page that was prepended', async () => {
    const load = ({ key = 'after 49', size }) => {
      const [side, id] = key.split(' ');
      const ids = range(size, side === 'after' ? Number(id) + 1 : Number(id) - size);
      log.push(key);
      return { items: withIds(ids), prevKey: `before ${ids[0]}`, nextKey: `after ${ids.at(-1)}` };
    };
    const log = [];
    const list = paged({ load, pageSize: 10, prefetchDistance: 1 });
    await visit(list, 0, 0, 15);
    list.refresh();
    await drain();
    expect([log.at(-1), idsOf(list)]).to.eql(['after 39', range(10, 40)]);
  });

  it('waits to be used again after invalidate, if nothing listens', async () => {
    const list = listOver(hundred());
    const stop = list.subscribe(() => {});
    await drain();
    stop();
    list.invalidate();
    await drain();
    expect([list.log.length, list.length]).to.eql([1, 10]);
    await visit(list, 0);
    expect(list.log).to.have.length(2);
  });

  it('does not retry a page of the old generation during a refresh', async () => {
    const list = listOver(
      hundred(),
      {},
      { intercept: ({ key }) => (key === 10 ? Promise.reject(new Error('flaky')) : undefined) },
    );
    await visit(list, 0, 9);
    list.refresh();
    list.retry();
    expect(list.log).to.eql(['refresh undefined', 'append 10', 'refresh undefined']);
  });

  it('gives up on a source that is always invalid, and keeps what it has', async () => {
    const list = listOver(
      hundred(),
      {},
      { intercept: ({ direction }) => (direction === 'append' ? { invalid: true } : undefined) },
    );
    await visit(list, 0, 9);
    expect(list.loadStates.append.error.message).to.match(/answered invalid 5 times/);
    expect(list.length).to.equal(10);
  });

  const BAD_PAGES = [
    [[1], /load gave an array, which is not a page/],
    [{ results: [] }, /items, load gave undefined, which is not a list/],
    [{ items: [1], itemsAfter: -1 }, /itemsAfter is -1/],
  ];
  for (const [page, message] of BAD_PAGES) {
    it(`explains the page ${JSON.stringify(page)}`, async () => {
      const list = paged({ load: () => page });
      await visit(list, 0);
      expect(list.loadStates.refresh.error.message).to.match(message);
    });
  }

  it('refuses bad options at once', () => {
    expect(() => paged({})).to.throw(/nextPage.*load/);
    expect(() => paged({ load() {}, pageSize: 0 })).to.throw(
      /pageSize is 0, but must be a whole number, 1 or more/,
    );
  });
});
