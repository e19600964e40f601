import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { AXES, HOSTILE_AXES, even, varied } from '../../support/axes.js';
import { named, pageOf, range, Requests, withIds } from '../../support/data.js';
import {
  byText,
  frames,
  mount,
  record,
  recycler,
  rowView,
  scroll,
  settle,
  takeMessages,
  texts,
  tileView,
  topIn,
  until,
} from '../../support/page.js';

for (const axis of [...AXES, ...HOSTILE_AXES]) {
  const { make, shown, find } = axis;

  describe(`positions, ${axis.name}`, () => {
    for (const layout of ['linear', 'grid', 'staggered']) {
      it(`scrollToIndex lands on items never measured, in a ${layout} layout`, async () => {
        const list = make(
          varied(50_000),
          `layout="${layout}" style="${axis.cross}:300px;scroll-padding:20px"`,
        );
        const GOALS = [
          [20_000, {}, () => 20],
          [31_111, { align: 'center' }, (size) => (axis.length - size) / 2],
          [777, { align: 'end' }, (size) => axis.length - 20 - size],
          [40_003, { offset: 33 }, () => 53],
          [45_000, { align: 'nearest' }, (size) => axis.length - 20 - size],
          [9002, { behavior: 'smooth' }, () => 20],
        ];
        for (const [index, options, startFor] of GOALS) {
          expect(await list.scrollToIndex(index, options)).to.equal(true);
          const { start, size } = find(list, index);
          expect(start, JSON.stringify(options)).to.be.closeTo(startFor(size), 0.5);
          await frames(2);
          expect(find(list, index).start).to.be.closeTo(start, 0.5);
        }
      });
    }

    it('scrollToIndex lands once a hidden list is shown, and clamps its index', async () => {
      const list = make(varied(50_000), 'hidden');
      expect(await list.scrollToIndex(20_000)).to.equal(true);
      list.hidden = false;
      await frames();
      expect(shown(list)[0]).to.include({ id: 20_000 });
      expect(shown(list)[0].start).to.be.closeTo(0, 0.5);
      await list.scrollToIndex(1e9);
      expect(shown(list).at(-1).start + shown(list).at(-1).size).to.be.closeTo(axis.length, 1);
      await list.scrollToIndex(-5);
      expect(shown(list)[0]).to.include({ id: 0, start: 0 });
    });

    it('reports the visible range and the scroll state', async () => {
      const [ranges, states] = [record('jubako-range-change'), record('jubako-scroll-state')];
      const list = make(even(100));
      const count = axis.length / 100;
      await frames();
      expect(list.visibleRange).to.eql({
        first: 0,
        last: count - 1,
        firstComplete: 0,
        lastComplete: count - 1,
      });
      await axis.scrollBy(list, 1030);
      expect([list.visibleRange, list.scrollState]).to.eql([
        { first: 10, last: 10 + count, firstComplete: 11, lastComplete: 9 + count },
        'settling',
      ]);
      await axis.scrollBy(list, 1);
      await until(() => list.scrollState === 'idle');
      expect([ranges.length, ranges.at(-1), states]).to.eql([
        2,
        list.visibleRange,
        [{ state: 'settling' }, { state: 'idle' }],
      ]);
    });

    it('keeps its scrollbar true to what single steps have measured, and reaches its very end', async () => {
      const length = axis.size === 'height' ? 'scrollHeight' : 'scrollWidth';
      const list = make(range(200).map((id) => ({ id, size: id < 20 ? 50 : 150 })));
      await settle();
      const guess = list[length];
      for (let step = 0; step < 10; step++) {
        await axis.scrollBy(list, 390);
        await until(() => list.scrollState === 'idle');
      }
      expect(list[length]).to.be.above(1.5 * guess);
      await axis.scrollTo(list, list[length]);
      expect(find(list, 199).start).to.be.closeTo(axis.length - 150, 1);
    });

    it('reaches every one of a million rows, and still moves pixel for pixel', async () => {
      const list = make(range(1e6), '', { itemView: (id) => axis.itemView({ id, size: 200 }) });
      await axis.scrollTo(list, 1e9);
      expect(find(list, 999_999).start).to.be.closeTo(axis.length - 200, 1);
      await axis.scrollTo(list, list[axis.size === 'height' ? 'scrollHeight' : 'scrollWidth'] / 2);
      expect(shown(list)[0].id).to.be.closeTo(500_000, 100);
      await list.scrollToIndex(765_432);
      for (const moved of [0, 37, 74, 111]) {
        expect(find(list, 765_432).start).to.be.closeTo(-moved, 1);
        await axis.scrollBy(list, 37);
        if (moved === 37) await settle();
      }
    });

    it('pins a sticky item far into its section, until the next pushes it off', async () => {
      const list = make(even(3000, 50), '', { itemSticky: ({ id }) => id % 1000 === 0 });
      await axis.scrollTo(list, 30_000);
      expect(find(list, 0).start).to.equal(0);
      await axis.scrollTo(list, 50_000 - 20);
      expect([find(list, 0).start, find(list, 1000).start]).to.eql([-30, 20]);
      // With no frame in between, so it is the browser that holds it.
      list[axis.offset] += axis.sign * 120;
      expect(find(list, 1000).start).to.equal(0);
      await frames();
      const box = byText(list, '.item', '1000').getBoundingClientRect();
      expect(document.elementFromPoint(box.left + 5, box.top + 0.5).textContent).to.equal('1000');
    });

    it('with stick-to-end opens at the end, and follows only while the reader is there', async () => {
      const list = make(varied(200), 'stick-to-end');
      const add = async (items) => ((list.items = items), frames());
      const expectAtEnd = (id) =>
        expect(find(list, id).start + find(list, id).size).to.be.closeTo(axis.length, 1);
      await frames();
      expectAtEnd(199);
      await add(varied(203));
      expectAtEnd(202);
      await axis.scrollBy(list, -200);
      const before = shown(list);
      await add(varied(260, -50));
      expect(shown(list).map(({ id, start }) => [id, Math.round(start)])).to.eql(
        before.map(({ id, start }) => [id, Math.round(start)]),
      );
      await axis.scrollTo(list, 1e6);
      await add(varied(270, -50));
      expectAtEnd(219);
      await axis.scrollTo(list, 0);
      await add(varied(300, -80));
      expect(find(list, -50).start).to.be.closeTo(0, 0.5);
    });

    it('returns to a saved place in another list, by key', async () => {
      const list = make(varied(5000));
      await axis.scrollTo(list, 123_456);
      const [before] = shown(list);
      const state = JSON.parse(JSON.stringify(list.saveState()));
      const other = make(varied(5010, -10));
      expect(other.restoreState(state)).to.equal(true);
      await frames();
      expect(find(other, before.id).start).to.be.closeTo(before.start, 0.5);
    });
  });
}

describe('scrolling by script', () => {
  it('finds a key, and resolves to false for one that is unknown', async () => {
    const list = recycler({
      assembler: async () => named('r', 500).map((id) => ({ id, data: id, view: rowView })),
    });
    expect(await list.scrollToKey('r300')).to.equal(true);
    expect([await list.scrollToKey('nowhere'), texts(list)[0]]).to.eql([false, 'r300']);
    expect(await recycler({ items: [] }).scrollToIndex(3)).to.equal(false);
    expect(await list.scrollToIndex('3')).to.equal(false);
    expect(takeMessages().join()).to.match(/index to scroll to is "3", but must be a number/);
  });

  it('loads only the rows around its goal, and holds it there as they arrive', async () => {
    const requests = new Requests();
    const view = (id) => html`<div class="row" style="height:${130 + (id % 3) * 40}px">${id}</div>`;
    const list = recycler({
      assembler: range(10_000).map((id) => ({ data: (context) => requests.make(id, context), view })),
    });
    await list.scrollToIndex(5000, { align: 'center' });
    while (requests.inFlight.length > 0) {
      for (const { name, resolve } of requests.inFlight) resolve(name);
      await frames();
    }
    expect(topIn(list, byText(list, '.row', '5000'))).to.be.closeTo((400 - 210) / 2, 0.5);
    expect(requests.names.every((id) => Math.abs(id - 5000) < 15)).to.equal(true);
  });

  it('passes through places on the way when smooth, and gives way to the reader and to a later call', async () => {
    const list = recycler({ items: range(1000), itemView: rowView }, 'tabindex="0"');
    await frames();
    const overtaken = list.scrollToIndex(900, { behavior: 'smooth' });
    const arrival = list.scrollToIndex(8, { behavior: 'smooth' });
    await frames();
    expect([list.scrollTop < 800, list.scrollState]).to.eql([true, 'settling']);
    expect([await overtaken, await arrival, list.scrollTop]).to.eql([false, true, 800]);

    // The clock stands still, so that the key is sure to come in mid-flight.
    performance.now = () => 0;
    try {
      const interrupted = list.scrollToIndex(500, { behavior: 'smooth' });
      list.focus();
      await sendKeys({ press: 'a' });
      expect(await interrupted).to.equal(false);
    } finally {
      delete performance.now;
    }
    await settle();
    expect([texts(list).includes('500'), list.scrollState]).to.eql([false, 'idle']);
  });

  it('never moves the wall to centre a tile', async () => {
    const wall = recycler({
      assembler: range(50).map((id) =>
        carouselRow({ title: `r${id}`, items: range(500), itemView: tileView }),
      ),
    });
    await frames();
    await scroll(wall, { top: 60 });
    const strip = wall.querySelector('jubako-carousel');
    await strip.scrollToIndex(300, { align: 'center' });
    expect([byText(strip, '.tile', '300').getBoundingClientRect().left, wall.scrollTop]).to.eql([250, 60]);
  });

  it('counts items from 0 while a header is above them', async () => {
    const items = paged({
      initialKey: 50,
      load: (request) =>
        request.direction === 'prepend' ? new Promise(() => {}) : pageOf(withIds(range(99)), request),
    });
    const list = recycler({ items, itemView: ({ id }, { index }) => rowView(`${id}@${index}`) });
    await list.scrollToIndex(3);
    expect([texts(list)[0], list.visibleRange.first]).to.eql(['53@3', 3]);
  });
});

describe('sticky rows', () => {
  it('load and stay pinned however far back they are, declared ones too', async () => {
    const rows = range(500).map((id) => ({ sticky: id === 100, data: async () => `r${id}`, view: rowView }));
    const wall = mount(
      '<jubako-recycler style="padding:10px;scroll-padding-top:5px"><jubako-row sticky><h2>declared</h2></jubako-row></jubako-recycler>',
      { assembler: rows },
    );
    await wall.scrollToIndex(50);
    await settle();
    expect(topIn(wall, wall.querySelector('h2'))).to.equal(5);
    await wall.scrollToIndex(400);
    await until(() => byText(wall, '.row', 'r100'));
    expect([topIn(wall, byText(wall, '.row', 'r100')), texts(wall, 'h2')]).to.eql([5, []]);
  });
});

describe('a chat', () => {
  it('lies at the bottom while it is short, and loads its history upward with no jump', async () => {
    const short = recycler({ items: ['a'], itemView: rowView }, 'stick-to-end');
    await frames();
    expect(topIn(short, short.querySelector('.row'))).to.equal(300);

    const requests = new Requests();
    const answer = async (name) => (
      requests.last(name).resolve(pageOf(withIds(range(100)), requests.last(name))),
      frames()
    );
    const items = paged({
      initialKey: 80,
      prefetchDistance: 0,
      load: (request) => requests.make(request.direction, request),
    });
    const list = recycler({ items, itemView: ({ id }) => rowView(id) }, 'stick-to-end');
    await frames();
    await answer('refresh');
    expect(texts(list)).to.eql(['96', '97', '98', '99']);
    await scroll(list, { top: 0 });
    const top = topIn(list, byText(list, '.row', '80'));
    await answer('prepend');
    expect(topIn(list, byText(list, '.row', '80'))).to.be.closeTo(top, 0.5);
  });

  it('opens another conversation at its end, and follows a message that comes during a glide there', async () => {
    const list = recycler({ items: withIds(range(200)), itemView: ({ id }) => rowView(id) }, 'stick-to-end');
    await list.scrollToIndex(50);
    list.items = withIds(range(300, 1000));
    await frames();
    expect(texts(list).at(-1)).to.equal('1299');
    await list.scrollToIndex(50);
    const glide = list.scrollToIndex(Infinity, { align: 'end', behavior: 'smooth' });
    await frames();
    list.items = withIds(range(303, 1000));
    await glide;
    await until(() => texts(list).at(-1) === '1302');
  });

  it('ends a glide through one conversation when it is given another, but obeys a call made for that', async () => {
    const list = recycler({ items: withIds(range(200)), itemView: ({ id }) => rowView(id) }, 'stick-to-end');
    await frames();
    const glide = list.scrollToIndex(50, { behavior: 'smooth' });
    await frames();
    list.items = withIds(range(300, 1000));
    await glide;
    await frames();
    expect(texts(list).at(-1)).to.equal('1299');
    list.items = withIds(range(300, 2000));
    expect(await list.scrollToIndex(50)).to.equal(true);
    expect(texts(list)[0]).to.equal('2050');
  });

  it('follows again once the messages after the reader have been removed', async () => {
    const list = recycler({ items: withIds(range(200)), itemView: ({ id }) => rowView(id) }, 'stick-to-end');
    await frames();
    await scroll(list, { top: 5000 });
    await until(() => list.scrollState === 'idle');
    const count = list.visibleRange.last + 1;
    list.items = withIds(range(count));
    await frames();
    list.items = withIds(range(count + 3));
    await frames();
    expect(texts(list).at(-1)).to.equal(String(count + 2));
  });

  it('follows a message that comes just as it is made taller', async () => {
    const list = recycler({ items: withIds(range(200)), itemView: ({ id }) => rowView(id) }, 'stick-to-end');
    await settle();
    list.style.height = '500px';
    list.items = withIds(range(203));
    await frames();
    expect(texts(list).at(-1)).to.equal('202');
  });
});
