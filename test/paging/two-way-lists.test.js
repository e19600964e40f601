import { expect } from '@open-wc/testing';
import { concat, insertSeparators, interleave, paged, tiled } from '../../src/paging/index.ts';
import { drain, named, pageOf, range, Requests, withIds } from '../support/data.js';
import {
  alerts,
  byText,
  carousel,
  clickRetry,
  frames,
  record,
  recycler,
  rowView,
  scroll,
  settle,
  spinners,
  takeMessages,
  texts,
  tileView,
  topIn,
  until,
} from '../support/page.js';

const itemView = ({ id }) => rowView(id);
const shown = (list) => texts(list).map(Number);
const topOf = (list, id) => topIn(list, byText(list, '.row', String(id)));

describe('a paged list on screen', () => {
  let requests;
  let data;
  beforeEach(() => {
    requests = new Requests();
    data = withIds(range(300));
  });
  const byHand = (options) =>
    paged({
      pageSize: 10,
      prefetchDistance: 1,
      load: (request) => requests.make(request.direction, request),
      ...options,
    });
  const answerAll = async (shape) => {
    await frames();
    while (requests.inFlight.length > 0) {
      for (const request of requests.inFlight) request.resolve(pageOf(data, request, shape));
      await frames();
    }
  };

  it('opens at initialKey, and loads upward under a header with no jump', async () => {
    const states = record('jubako-load-state');
    const list = recycler({ items: byHand({ initialKey: 100 }), itemView });
    await answerAll();
    expect([shown(list)[0], topOf(list, 100), requests.names]).to.eql([100, 0, ['refresh', 'prepend']]);

    await scroll(list, { top: 0 });
    expect(spinners(list)).to.have.length(1);
    requests.last('prepend').reject(new Error('flaky'));
    await frames();
    expect(states.at(-1)).to.include({ type: 'prepend', status: 'error' });
    expect(topIn(list, alerts(list)[0])).to.be.below(topOf(list, 90));
    clickRetry(alerts(list)[0]);
    await frames();
    const top = topOf(list, 90);
    await answerAll();
    await settle();
    expect(topOf(list, 90)).to.be.closeTo(top, 0.1);
    expect(requests.all.map(({ key }) => key)).to.eql([100, 90, 80, 80]);
    expect(takeMessages()).to.have.length(1);
  });

  it('opens past its placeholders, and shows their loading and failure where the reader is', async () => {
    const list = recycler({ items: byHand({ initialKey: 100 }), itemView });
    await answerAll({ counted: true });
    expect([shown(list)[0], list.scrollTop, list.scrollHeight]).to.eql([100, 10_000, 30_000]);
    await scroll(list, { top: 14_000 });
    expect([spinners(list).length, shown(list)]).to.eql([1, []]);
    requests.last('append').reject(new Error('flaky'));
    await frames();
    clickRetry(alerts(list)[0]);
    await answerAll({ counted: true });
    expect(shown(list)).to.eql(range(4, 140));
    expect(takeMessages()).to.have.length(1);
  });

  for (const shape of [{ twoWay: true }, { twoWay: false }, { counted: true }, { keyless: true }]) {
    it(`drops and reloads pages with no jump and no loop, with ${JSON.stringify(shape)}`, async () => {
      if (shape.keyless) data = data.map(({ id }) => String(id));
      let loads = 0;
      const items = paged({
        pageSize: 10,
        prefetchDistance: 1,
        maxSize: 30,
        load: async (request) => (loads++, pageOf(data, request, shape)),
      });
      const list = recycler({
        items,
        itemView: (item, { state }) => ((state.seen ??= loads), rowView(item.id ?? item)),
      });
      await frames();
      for (const step of [...Array(40).fill(250), ...Array(40).fill(-250)]) {
        const id = shown(list).at(step > 0 ? -1 : 0);
        const top = topOf(list, id);
        list.scrollTop += step;
        await frames();
        expect(topOf(list, id)).to.be.closeTo(top - step, 0.5);
        expect(items.snapshot().length).to.be.at.most(30);
      }
      await settle();
      expect([shown(list)[0], topOf(list, 0)]).to.eql([0, 0]);
      expect(loads).to.be.below(22);
    });
  }

  it('does not loop when two lists far apart share a source with maxSize', async () => {
    let loads = 0;
    const items = paged({
      pageSize: 10,
      maxSize: 30,
      load: async (request) => (loads++, pageOf(data, request, { counted: true })),
    });
    const [one, other] = [recycler({ items, itemView }), recycler({ items, itemView })];
    await frames();
    await scroll(other, { top: 20_000 });
    expect([shown(one)[0], shown(other)[0], loads < 25]).to.eql([0, 200, true]);
  });

  for (const twoWay of [true, false]) {
    it(`drops an invalid page and reloads around the reader, with no double and no hole (${twoWay ? 'two-way' : 'forward only'})`, async () => {
      const list = recycler({ items: byHand(), itemView });
      await answerAll({ twoWay });
      for (const top of [600, 1600, 2600]) {
        await scroll(list, { top });
        await answerAll({ twoWay });
      }
      await scroll(list, { top: 3230 });
      data = data.filter(({ id }) => ![3, 4, 5, 41].includes(id));
      requests.last('append').resolve({ invalid: true });
      await frames();
      expect([list.loadStates.refresh.status, shown(list)[0]]).to.eql(['loading', 32]);
      await answerAll({ twoWay });
      await settle();
      expect(topOf(list, 32)).to.be.closeTo(-30, 0.1);
      const ids = list.items.snapshot().map(({ id }) => id);
      expect(data.map(({ id }) => id).join()).to.include(ids.join());
      expect(ids).to.include.members([40, 42]);
    });
  }

  it('diffs a refresh by key: the reader stays, and unchanged items are not bound again', async () => {
    const bound = [];
    const list = recycler({ items: byHand(), itemView: (item) => (bound.push(item.id), itemView(item)) });
    await answerAll({ twoWay: false });
    await scroll(list, { top: 450 });
    await answerAll({ twoWay: false });
    bound.length = 0;
    data = [...withIds(range(7, 1000)), ...data.map((item) => (item.id === 6 ? { ...item } : item))];
    list.refresh();
    await answerAll({ twoWay: false });
    expect([topOf(list, 4), bound]).to.eql([-50, [6]]);
  });

  it('keeps separators and the reader in place as pages are prepended', async () => {
    const separate = (before, after) => (after?.id % 5 === 0 ? { id: after.id - 0.5 } : null);
    const list = recycler({ items: byHand({ initialKey: 100 }).pipe(insertSeparators(separate)), itemView });
    await answerAll();
    await scroll(list, { top: 0 });
    const top = topOf(list, 90);
    await answerAll();
    expect([topOf(list, 90), topOf(list, 89.5)]).to.eql([top, top - 100]);
  });

  it('shows any stretch of a tiled list, with placeholders meanwhile', async () => {
    const items = tiled({
      count: () => 100_000,
      tileSize: 20,
      maxTiles: 3,
      loadRange: (start, count, context) => requests.make(start, { count, ...context }),
    });
    const list = carousel({
      items,
      itemView: tileView,
      placeholderView: (_, { index }) => tileView(`…${index}`),
    });
    await frames();
    for (const first of [0, 70_000, 99_994]) {
      await scroll(list, { left: first * 100 });
      expect(texts(list, '.tile')).to.eql(named('…', 6, first));
      for (const { name, count, resolve } of requests.inFlight) resolve(range(count, name));
      await frames();
      expect(texts(list, '.tile')).to.eql(named('', 6, first));
    }
    expect(requests.all.length).to.be.below(6);
  });

  it("shows a failed source's error in its own place in a feed, though ids repeat between sources", async () => {
    const list = recycler({ items: concat(byHand(), withIds([0, 1])), itemView });
    await frames();
    requests.last('refresh').reject(new Error('flaky'));
    await frames();
    expect([shown(list), alerts(list).length, topIn(list, alerts(list)[0])]).to.eql([[0, 1], 1, 0]);
    clickRetry(alerts(list)[0]);
    data = withIds([1, 2]);
    await answerAll();
    expect([shown(list), alerts(list), spinners(list)]).to.eql([[1, 2, 0, 1], [], []]);
    expect(takeMessages()).to.have.length(1);
  });

  it('holds the reader still when late extras are put in above', async () => {
    const list = recycler({ items: interleave(data, byHand({ pageSize: 100 }), { every: 3 }), itemView });
    await frames();
    await scroll(list, { top: 3000 });
    requests.last('refresh').resolve({ items: withIds(named('ad', 100)) });
    await drain();
    await until(() => texts(list).includes('ad10'));
    expect(texts(list)).to.eql(['30', '31', '32', 'ad10']);
  });

  it('leaves no item out by its id where the element has another key, behind a transform too', async () => {
    data = range(20).map((uid) => ({ id: uid % 10, uid }));
    const items = byHand({ prefetchDistance: 10 }).pipe(insertSeparators(() => null));
    recycler({ items, itemView, keyPath: 'uid' });
    await answerAll();
    expect(items.length).to.equal(20);
  });
});
