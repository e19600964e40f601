import { expect } from '@open-wc/testing';
import { carouselRow, html, paged, row } from '../../../src/index.ts';
import { map, tiled } from '../../../src/paging/index.ts';
import { fakeApi, named, range } from '../../support/data.js';
import { byText, recycler, rowView, scroll, settle, texts, tileView, until } from '../../support/page.js';

/** Reads a few screens that are far from the top, and comes back. */
async function goAndReturn(list, meanwhile) {
  for (const index of [30, 50, 70]) {
    await list.scrollToIndex(index);
    await settle();
  }
  meanwhile?.();
  await list.scrollToIndex(0);
  await settle();
}

function countedRows(calls, view = rowView) {
  return named('r', 100).map((id) =>
    row({ id, view, data: ({ payload = '' }) => ((calls[id] = (calls[id] ?? 0) + 1), id + payload) }),
  );
}

describe('keep-rows', () => {
  it('keeps every row that has loaded while there are no more than that', async () => {
    const calls = {};
    const list = recycler({ assembler: countedRows(calls) });
    await settle();
    await goAndReturn(list);
    expect([list.keepRows, new Set(Object.values(calls))]).to.eql([300, new Set([1])]);
  });

  it('drops the farthest rows, which load again with their last payload', async () => {
    const calls = {};
    const list = recycler({ assembler: countedRows(calls) }, 'keep-rows="32"');
    await settle();
    await list.reload('r1', '!');
    await goAndReturn(list);
    expect(texts(list)).to.eql(['r0', 'r1!', 'r2', 'r3']);
    await list.scrollToIndex(50);
    await settle();
    expect([calls.r0, calls.r50]).to.eql([2, 1]);
  });

  it('keeps the tiles of a row for as long as it is fading out', async () => {
    const rows = named('r', 60).map((id) =>
      carouselRow({ id, title: id, items: named(`${id}.`, 20), itemView: tileView }),
    );
    const list = recycler(
      { assembler: rows, keepRows: 0, noAnimations: false },
      'style="--jubako-remove-duration:1000s"',
    );
    await settle();
    list.assembler = [rows[0], ...rows.slice(20), ...rows.slice(1, 20)];
    await settle();
    list.style.width = '900px';
    await settle();
    expect(byText(list, '.tile', 'r1.8')).to.exist;
  });

  it('keeps what cannot load again: a promise, a stream, and the row with the focus', async () => {
    const calls = {};
    const view = (text) => html`<button class="row" style="display: block">${text}</button>`;
    let emit;
    const assembler = [
      row({ view, data: Promise.resolve('promised') }),
      row({ view, data: () => ({ subscribe: (next) => void (emit ??= next) }) }),
      ...countedRows(calls, view),
    ];
    const list = recycler({ assembler, keepRows: 0 });
    (await until(() => emit))('streamed');
    const button = await until(() => byText(list, '.row', 'r1'));
    button.focus();
    await goAndReturn(list);
    expect(texts(list)).to.eql(['promised', 'streamed', 'r0', 'r1']);
    expect([document.activeElement === button, calls.r1]).to.eql([true, 1]);
  });

  const pageAt = (start) => named('t', start < 60 ? 10 : 0, start);
  const SOURCES = {
    src: () => ({ src: '/tiles?start=0' }),
    'a paged list': (log) => ({ items: paged({ nextPage: ({ length }) => (log(length), pageAt(length)) }) }),
    'a piped list': (log) => ({ items: SOURCES['a paged list'](log).items.pipe(map(String)) }),
    'a list that data makes': (log) => ({ items: async () => SOURCES['a paged list'](log).items }),
    'a tiled list': (log) => ({
      items: tiled({ count: () => 60, tileSize: 10, loadRange: (start) => (log(start), pageAt(start)) }),
    }),
  };
  for (const [name, source] of Object.entries(SOURCES)) {
    it(`drops the pages of ${name}, but not the carousel's place or a tile's state`, async () => {
      const starts = [];
      const states = new Map();
      const itemView = (tile, view) => (states.set(tile, view.state), tileView(tile));
      const fetcher = fakeApi(({ searchParams }) => {
        const start = Number(searchParams.get('start'));
        starts.push(start);
        return { items: pageAt(start), next: start < 50 ? `/tiles?start=${start + 10}` : null };
      });
      const assembler = [
        carouselRow({ ...source((start) => starts.push(start)), itemView }),
        ...range(99).map((n) => row({ data: () => `r${n}`, view: rowView })),
      ];
      const list = recycler({ assembler, fetcher, keepRows: 8 });
      const tiles = () => list.querySelector('jubako-carousel');
      await until(() => tiles() && texts(tiles(), '.tile').length > 0);
      while (tiles().scrollLeft < 2030) await scroll(tiles(), { left: 2030 });
      states.get('t21').isLiked = true;

      await goAndReturn(list, () => (states.clear(), starts.splice(0)));
      await until(() => texts(tiles(), '.tile')[0] === 't20');
      expect(starts).to.include(20);
      expect(byText(list, '.tile', 't20').getBoundingClientRect().left).to.equal(-30);
      expect(states.get('t21')).to.eql({ isLiked: true });
    });
  }
});
