import { expect } from '@open-wc/testing';
import { html, paged } from '../../../src/index.ts';
import { AXES, even, varied } from '../../support/axes.js';
import { pageOf, range } from '../../support/data.js';
import {
  cellsOf,
  frames,
  mount,
  onScreen,
  recycler,
  rowView,
  scroll,
  settle,
  spinners,
  takeMessages,
  texts,
  until,
} from '../../support/page.js';
import { check, fc } from '../../support/property.js';

function expectNoOverlap(items) {
  for (const a of items) {
    for (const b of items.filter(({ id }) => id > a.id)) {
      const along = Math.min(a.start + a.size, b.start + b.size) - Math.max(a.start, b.start);
      const across =
        Math.min(a.crossStart + a.crossSize, b.crossStart + b.crossSize) -
        Math.max(a.crossStart, b.crossStart);
      expect(Math.min(along, across), `${a.id} and ${b.id} overlap`).to.be.below(0.5);
    }
  }
}

for (const axis of AXES) {
  const { shown, find, scrollTo } = axis;
  const make = (items, attributes, properties) =>
    axis.make(items, `${attributes} style="${axis.cross}:300px"`, properties);
  const lanesOf = (list) => new Set(shown(list).map(({ crossStart }) => Math.round(crossStart))).size;

  describe(`lanes, ${axis.name}`, () => {
    it('a grid has lines as long as their largest item, and items that span', async () => {
      const itemSpan = ({ id }) => ({ 3: 'all', 5: 2, 7: 3 })[id];
      const list = make(
        even(100, 50).map((item) => (item.id === 1 ? { id: 1, size: 80 } : item)),
        'layout="grid" lanes="3"',
        { itemSpan },
      );
      await frames();
      expect(
        shown(list)
          .slice(0, 9)
          .map(({ start, crossStart, crossSize }) => [start, crossStart, crossSize].map(Math.round)),
      ).to.eql([
        [0, 0, 100],
        [0, 100, 100],
        [0, 200, 100],
        [80, 0, 300],
        [130, 0, 100],
        [130, 100, 200],
        [180, 0, 100],
        [230, 0, 300],
        [280, 0, 100],
      ]);
    });

    it('min-lane-size follows the room across, and the reader keeps their place', async () => {
      const list = make(even(1000), 'layout="grid" min-lane-size="70"');
      await scrollTo(list, 3030);
      expect([lanesOf(list), shown(list)[0].id]).to.eql([4, 120]);
      list.style[axis.cross] = '150px';
      await frames(2);
      expect([lanesOf(list), find(list, 120).start]).to.eql([2, -30]);
    });

    it('the layout changes at run time around the item being read', async () => {
      const list = make(varied(1000), 'lanes="3"');
      await scrollTo(list, 20_000);
      for (const layout of ['grid', 'staggered', 'linear']) {
        const { id, start } = shown(list)[0];
        list.layout = layout;
        await settle();
        expect(find(list, id).start).to.be.closeTo(start, 0.1);
        expect(lanesOf(list)).to.equal(layout === 'linear' ? 1 : 3);
        expectNoOverlap(shown(list));
      }
    });

    it('masonry goes from 4 lanes to 2 mid-list, and an appended page then moves nothing', async () => {
      const list = make(varied(300), 'layout="staggered" lanes="4"');
      await scrollTo(list, 4000);
      const { id, start } = shown(list)[0];
      list.lanes = 2;
      await settle();
      const before = shown(list);
      expectNoOverlap(before);
      expect(lanesOf(list)).to.equal(2);
      expect(find(list, id).start).to.be.closeTo(start, 0.1);
      list.items = [...list.items, ...varied(50, 300)];
      await settle();
      for (const { id, start, crossStart } of before) {
        expect(find(list, id).start).to.be.closeTo(start, 0.1);
        expect(find(list, id).crossStart).to.equal(crossStart);
      }
    });

    it('masonry keeps its cards in place through a refresh that loads the earlier pages last', async () => {
      const data = varied(300);
      let earlierPages;
      const items = paged({
        initialKey: 100,
        pageSize: 40,
        refreshKey: ({ item }) => item.id - 1,
        load: async (request) => {
          if (request.direction === 'prepend') await earlierPages;
          return pageOf(data, { ...request, size: 40 });
        },
      });
      const list = make(items, 'layout="staggered" lanes="3"');
      await until(() => items.snapshot()[0]?.id < 100);
      await settle();
      await axis.scrollBy(list, 700);
      await settle();
      const before = shown(list);
      expect(before[0].start).not.to.equal(before[1].start);
      let release;
      earlierPages = new Promise((resolve) => (release = resolve));
      await items.refresh();
      await settle();
      const [{ id: firstLoaded }] = items.snapshot();
      expect(firstLoaded).to.be.above(100);
      expect(shown(list)).to.eql(before);
      release();
      await until(() => items.snapshot()[0].id < firstLoaded);
      await settle();
      expect(shown(list)).to.eql(before);
    });

    for (const keepsGaps of [false, true]) {
      it(`masonry scrolled back from a jump ${keepsGaps ? 'keeps its ragged start with keep-gaps' : 'has no judder, and closes its gaps at rest'}`, async () => {
        const list = make(varied(400), `layout="staggered" lanes="3" ${keepsGaps ? 'keep-gaps' : ''}`);
        await list.scrollToIndex(100);
        while (!(find(list, 0)?.start > -150)) {
          const before = shown(list);
          await axis.scrollBy(list, -130);
          for (const old of find(list, 0) ? [] : before.filter(({ start }) => start < 100)) {
            expect(find(list, old.id).start).to.be.closeTo(old.start + 130, 0.1);
            expect(find(list, old.id).crossStart).to.equal(old.crossStart);
          }
        }
        await scrollTo(list, 0);
        const isFlush = () => shown(list).filter(({ start }) => Math.abs(start) < 0.5).length === 3;
        if (keepsGaps) expect(isFlush()).to.equal(false);
        else await until(isFlush);
        expectNoOverlap(shown(list));
      });
    }

    for (const layout of ['grid', 'staggered']) {
      it(`${layout} fills itself from pages, under a spinner that spans all lanes`, async () => {
        const items = paged({
          nextPage: ({ length }) => (length < 6 ? varied(2, length) : new Promise(() => {})),
        });
        const list = make(items, `layout="${layout}" lanes="3"`);
        await until(() => shown(list).length === 6 && spinners(list).length === 1);
        expectNoOverlap(shown(list));
        expect(spinners(list)[0].closest('.jubako-cell').getBoundingClientRect()[axis.cross]).to.equal(300);
      });
    }
  });
}

describe('every layout, under random scrolling, edits and resizes', () => {
  const step = fc.record({
    do: fc.constantFrom('scroll', 'jump', 'insert', 'remove', 'grow', 'resize'),
    by: fc.integer({ min: -350, max: 350 }),
  });
  for (const layout of ['linear', 'grid', 'staggered']) {
    it(`${layout} has no overlap, covers the viewport and holds the item being read`, () =>
      check(
        fc.asyncProperty(
          fc.constantFrom(...AXES),
          fc.array(step, { minLength: 10, maxLength: 10 }),
          async (axis, steps) => {
            const list = axis.make(
              varied(3000),
              `layout="${layout}" lanes="3" keep-gaps style="${axis.cross}:300px"`,
            );
            let nextId = 10_000;
            await axis.scrollTo(list, 20_000);
            for (const { do: action, by } of steps) {
              const order = (item) => list.items.findIndex(({ id }) => id === item.id);
              const [anchor] = axis.shown(list).sort((a, b) => order(a) - order(b));
              const earlier = order(anchor) - 1 - (Math.abs(by) % 20);
              if (action === 'scroll' || action === 'jump')
                list[axis.offset] += axis.sign * by * (action === 'jump' ? 5 : 1);
              if (action === 'insert')
                list.items = list.items.toSpliced(earlier, 0, ...varied(3, (nextId += 3)));
              if (action === 'remove') list.items = list.items.toSpliced(earlier - 2, 3);
              if (action === 'grow')
                list.items = list.items.with(earlier - 3, { ...list.items[earlier - 3], size: 160 });
              if (action === 'resize') list.style[axis.size] = `${300 + by / 4}px`;
              await frames(2);
              const items = axis.shown(list);
              expectNoOverlap(items);
              const length = list.getBoundingClientRect()[axis.size];
              // A short item leaves a hole in its line of a grid, of at most the difference in size.
              const slack = layout === 'grid' ? 125 : 0.5;
              for (const point of [1, length / 2, length - 1])
                expect(
                  items.some(({ start, size }) => start <= point + slack && point <= start + size + slack),
                ).to.equal(true);
              if (action !== 'scroll' && action !== 'jump')
                expect(axis.find(list, anchor.id).start).to.be.closeTo(anchor.start, 0.1);
            }
            list.remove();
          },
        ),
        12,
      ));
  }
});

describe('lanes', () => {
  it('of a carousel take the height of its tiles, and stay as they are when it is half off the wall', async () => {
    const strip = html`<jubako-carousel
      layout="grid"
      lanes="2"
      .items=${range(100)}
      .itemView=${(id) => html`<div class="tile">${id}</div>`}
    ></jubako-carousel>`;
    const wall = recycler({ items: range(30), itemView: () => strip });
    await frames();
    const first = wall.querySelector('jubako-carousel');
    const layoutOf = () =>
      [...first.querySelectorAll('.tile')].map(
        (tile) => tile.getBoundingClientRect().top - first.getBoundingClientRect().top,
      );
    const before = layoutOf();
    expect([first.offsetHeight, before.slice(0, 4)]).to.eql([140, [0, 70, 0, 70]]);
    await scroll(wall, { top: 90 });
    expect(layoutOf()).to.eql(before);
  });

  it('run from the right under dir="rtl", with the gap between them', async () => {
    const list = recycler(
      { items: range(9), itemView: rowView },
      'layout="grid" lanes="3" dir="rtl" style="--jubako-gap:30px"',
    );
    await frames();
    expect(texts(list).slice(0, 3)).to.eql(['2', '1', '0']);
    expect(
      onScreen(list, '.row')
        .slice(0, 4)
        .map((row) => [row.getBoundingClientRect().left, row.getBoundingClientRect().top, row.offsetWidth]),
    ).to.eql([
      [0, 0, 180],
      [210, 0, 180],
      [420, 0, 180],
      [0, 130, 180],
    ]);
  });

  it('are spanned by declared rows, assembled rows and paths', async () => {
    const widths = async (list) => (await frames(), onScreen(list, '.row').map((row) => row.offsetWidth));
    const declared =
      '<jubako-row full-span><div class="row"></div></jubako-row><jubako-row span="2"><div class="row"></div></jubako-row>';
    const assembler = [{ view: rowView }, { view: rowView, fullSpan: true }];
    expect(
      await widths(
        mount(`<jubako-recycler layout="grid" lanes="3">${declared}</jubako-recycler>`, { assembler }),
      ),
    ).to.eql([600, 400, 200, 600]);
    expect(
      await widths(
        recycler(
          { items: [{ wide: true }, {}], itemView: () => rowView('') },
          'layout="staggered" span-path="wide"',
        ),
      ),
    ).to.eql([600, 300]);
  });

  for (const attribute of ['lanes="0"', 'lanes="-3"', 'lanes="1e9"', 'min-lane-size="0"']) {
    it(`fall back to two for ${attribute}`, async () => {
      const list = recycler({ items: range(9), itemView: rowView }, `layout="grid" ${attribute}`);
      await frames();
      expect(list.querySelector('.row').offsetWidth).to.equal(300);
      expect(takeMessages())
        .to.have.length(1)
        .and.match(/but must be/);
    });
  }

  for (const layout of ['grid', 'staggered']) {
    it(`of a ${layout} draw a bounded number of items, whatever their size`, async () => {
      for (const size of [0, 0.01, 3e6]) {
        const list = recycler(
          { items: range(50_000), itemView: () => html`<div style="height:${size}px"></div>` },
          `layout="${layout}"`,
        );
        await settle();
        expect(cellsOf(list).length).to.be.within(1, 1010);
        list.remove();
      }
    });
  }
});

describe("a layout of the user's own", () => {
  const zigzag = {
    create: (source) => ({
      lanes: 2,
      get extent() {
        return source.count * 50 + 50;
      },
      placeOf: (index) => ({ start: index * 50, lane: index % 2 }),
      rangeBetween: (from, to) => ({ first: Math.floor(from / 50) - 1, last: Math.ceil(to / 50) - 1 }),
    }),
  };

  it('places the items, and the list scrolls and recycles by it', async () => {
    const list = recycler({ items: range(10_000), itemView: rowView, layoutManager: zigzag });
    await list.scrollToIndex(5001);
    const box = onScreen(list, '.row')
      .find((row) => row.textContent === '5001')
      .getBoundingClientRect();
    expect([box.top, box.left, box.width, cellsOf(list).length < 30]).to.eql([0, 300, 300, true]);
  });

  const BROKEN = {
    'is none': [{}, /Give an object with create/],
    throws: [{ create: () => JSON.parse('<') }, /JSON/],
    'gives nonsense': [
      { create: (source) => Object.assign(zigzag.create(source), { placeOf: () => ({ start: NaN }) }) },
      /start is NaN/,
    ],
  };
  for (const [how, [layoutManager, message]] of Object.entries(BROKEN)) {
    it(`gives way to the linear one when it ${how}`, async () => {
      const list = recycler({ items: range(100), itemView: rowView, layoutManager });
      await settle();
      expect([texts(list), list.querySelector('.row').offsetWidth]).to.eql([['0', '1', '2', '3'], 600]);
      expect(takeMessages()).to.have.length(1).and.match(message);
    });
  }
});
