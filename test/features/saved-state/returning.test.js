import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { filter, paged, tiled } from '../../../src/paging/index.ts';
import { pageOf, range, withIds } from '../../support/data.js';
import { press } from '../../support/input.js';
import {
  alerts,
  byText,
  carousel,
  cellsOf,
  frames,
  mount,
  record,
  recycler,
  rowView,
  settle,
  takeMessages,
  textOf,
  texts,
  topIn,
  until,
} from '../../support/page.js';

const itemView = ({ id }) => rowView(id);
const growing = ({ id }) => html`<div class="row" style="height:var(--height)">${id}</div>`;
const at = (key, index) => ({ jubako: 'list-state', version: 1, place: { key, index, offset: 25 } });

describe('a saved place in a paged list', () => {
  const SOURCES = {
    'without counts': (data) => paged({ load: (request) => pageOf(data, request) }),
    'with placeholders': (data) => paged({ load: (request) => pageOf(data, request, { counted: true }) }),
    'that drops pages': (data) =>
      paged({ maxSize: 60, load: (request) => pageOf(data, request, { counted: true }) }),
    'of tiles': (data) =>
      tiled({ count: () => data.length, loadRange: (start, count) => data.slice(start, start + count) }),
  };
  async function restored(items, state, first) {
    const list = recycler({ items, itemView });
    list.restoreState(state);
    await until(() => texts(list)[0] === first);
    await settle();
    expect([texts(list)[0], topIn(list, byText(list, '.row', first))]).to.eql([first, -25]);
  }

  for (const [kind, make] of Object.entries(SOURCES)) {
    it(`${kind} is found after 150 new items`, () =>
      restored(make(withIds(range(2000, -150))), at(100, 100), '100'));

    it(`${kind} is found through a filter`, () =>
      restored(make(withIds(range(2000))).pipe(filter(({ id }) => id % 2)), at(301, 150), '301'));

    it(`${kind} falls back to its index after a bounded search`, async () => {
      const items = make(withIds(range(2000)));
      await restored(items, at('gone', 100), '100');
      expect(items.snapshot().at(-1).id).to.be.below(500);
    });
  }

  it('shows the error of a page on the way among its placeholders, and goes on after a retry', async () => {
    let failures = 1;
    const load = (request) =>
      request.key === 40 && failures-- > 0
        ? Promise.reject(new Error('flaky'))
        : pageOf(withIds(range(500, -45)), request, { counted: true });
    const list = recycler({ items: paged({ load }), itemView });
    list.restoreState(at(100, 100));
    await until(() => alerts(list).length > 0);
    list.retry();
    await until(() => texts(list)[0] === '100');
    expect(takeMessages()).to.have.length(1);
  });
});

describe('a saved place near the end of a list that sticks to its end', () => {
  it('is kept while failed rows are so small that the end is in view', async () => {
    let fails = true;
    const data = (id) => () => (fails && id > 25 ? Promise.reject(new Error('down')) : id);
    const assembler = range(30).map((id) => ({ id, data: data(id), view: rowView }));
    const list = recycler(
      { assembler, errorView: () => html`<div role="alert">Failed</div>` },
      'stick-to-end',
    );
    list.restoreState(at(24, 24));
    await until(() => alerts(list).length === 4 && texts(list).at(-1) === '25');
    await settle();
    fails = false;
    list.retry();
    await until(() => texts(list).includes('28'));
    await settle();
    expect(topIn(list, byText(list, '.row', '24'))).to.equal(-25);
    expect(takeMessages()).to.have.length(4);
  });

  it('is kept while shrinking rows bring the end of the loaded pages into view', async () => {
    const view = (id) => html`<div class="row" style="height:var(--height)">${id}</div>`;
    const rows = (ids) => ids.map((id) => ({ id, data: id, view }));
    const secondPage = Promise.withResolvers();
    async function* assembler() {
      yield rows(range(20));
      yield await secondPage.promise;
    }
    const list = recycler({ assembler }, 'stick-to-end no-animations');
    list.style.setProperty('--height', '400px');
    list.restoreState(at(17, 17));
    await until(() => texts(list)[0] === '17');
    await settle();
    list.style.setProperty('--height', '50px');
    await until(() => texts(list).includes('19'));
    await settle();
    secondPage.resolve(rows(range(20, 20)));
    await until(() => texts(list).includes('20'));
    await settle();
    expect([texts(list)[0], topIn(list, byText(list, '.row', texts(list)[0]))]).to.eql(['17', -25]);
  });
});

describe('a saved place that is at the end of a chat while its rows are short', () => {
  const gapToEnd = (list) => Math.round(list.scrollHeight - list.clientHeight - list.scrollTop);
  async function restoredWhileShort() {
    const list = recycler({ items: withIds(range(100)), itemView: growing }, 'stick-to-end no-animations');
    list.style.setProperty('--height', '30px');
    list.restoreState(at(94, 94));
    await settle();
    expect(gapToEnd(list)).to.equal(0);
    return list;
  }

  it('is returned to as they grow, and is then kept when messages arrive', async () => {
    const list = await restoredWhileShort();
    list.style.setProperty('--height', '100px');
    await settle();
    expect(topIn(list, byText(list, '.row', '94'))).to.equal(-25);
    list.items = withIds(range(102));
    await settle();
    expect(topIn(list, byText(list, '.row', '94'))).to.equal(-25);
  });

  const MEANWHILE = {
    'at once': () => {},
    'after a click': (list) => list.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true })),
    'while the list is hidden': (list) => (list.hidden = true),
  };
  for (const [when, meanwhile] of Object.entries(MEANWHILE)) {
    it(`gives way to a message that arrives ${when}, if they stay short`, async () => {
      const list = await restoredWhileShort();
      meanwhile(list);
      await settle();
      list.items = withIds(range(102));
      await settle();
      list.hidden = false;
      await settle();
      expect([texts(list).at(-1), gapToEnd(list)]).to.eql(['101', 0]);
    });
  }
});

describe('a saved place deep in a row that has yet to grow', () => {
  async function restoredThenEdited(ids) {
    const list = recycler({ items: withIds(range(100)), itemView: growing }, 'no-animations');
    list.style.setProperty('--height', '20px');
    list.restoreState(at(40, 40));
    await settle();
    list.items = withIds(ids);
    await settle();
    list.style.setProperty('--height', '100px');
    await settle();
    return list;
  }

  for (const [where, ids] of [
    ['after', range(120)],
    ['before', range(120, -20)],
  ]) {
    it(`is reached though a page has arrived ${where} it meanwhile`, async () => {
      const list = await restoredThenEdited(ids);
      expect(topIn(list, byText(list, '.row', '40'))).to.equal(-25);
    });
  }

  it('does not follow a row that is moved away meanwhile', async () => {
    const list = await restoredThenEdited([...range(100).filter((id) => id !== 40), 40]);
    expect(texts(list)).to.include('41').and.not.to.include('40');
  });
});

describe('a restored pager', () => {
  const slide = ({ id }) => html`<div style="height:50px">${id}</div>`;
  const SLIDES = {
    'an array': [() => withIds(range(9)), ''],
    'a loop': [() => withIds(range(9)), 'loop'],
    pages: [
      () =>
        paged({ pageSize: 2, load: async (request) => (await frames(), pageOf(withIds(range(9)), request)) }),
      '',
    ],
  };
  for (const [kind, [items, attributes]] of Object.entries(SLIDES)) {
    it(`of ${kind} tells of its page, once`, async () => {
      const changes = record('jubako-page-change');
      const pager = carousel({ items: items(), itemView: slide }, `snap="page" ${attributes}`);
      pager.restoreState({ ...at(6, 6), place: { key: 6, index: 6, offset: 0 } });
      await until(() => changes.length > 0);
      await settle();
      expect([pager.current, changes]).to.eql([6, [{ current: 6 }]]);
    });
  }
});

describe('the saved focus', () => {
  it('may be on a cell itself', async () => {
    const make = () => recycler({ items: withIds(range(50)), itemView });
    const list = make();
    await frames();
    cellsOf(list)[0].focus();
    await press('ArrowDown', 'ArrowDown');
    const state = list.saveState();
    expect(state.focus).to.eql({ key: 2 });
    list.remove();
    make().restoreState(state);
    await frames();
    expect([document.activeElement.className, textOf(document.activeElement)]).to.eql(['jubako-cell', '2']);
  });
});

describe('a router', () => {
  afterEach(() => scrollTo(0, 0));
  const button = ({ id }) => html`<button class="row" style="display:block">${id}</button>`;
  const make = (key) =>
    mount(
      `<jubako-recycler scroller="page" state-key="${key}" style="height:auto"><jubako-row><div style="height:900px"></div></jubako-row></jubako-recycler>`,
      { items: withIds(range(99)), itemView: button },
    );
  const topOf = (list, id) => byText(list, '.row', id)?.getBoundingClientRect().top;
  async function leave(key, beforeLeaving) {
    const list = make(key);
    await list.scrollToKey(40);
    byText(list, '.row', '42').focus();
    await settle();
    await beforeLeaving?.();
    list.remove();
    await frames();
  }
  const goBack = () => dispatchEvent(new PopStateEvent('popstate'));

  it('comes back to the entry and the focus, though the old offset is restored afterwards', async () => {
    await leave('back');
    goBack();
    const list = make('back');
    await frames();
    scrollTo(0, 2000);
    await settle();
    expect(topOf(list, '40')).to.be.closeTo(0, 1);
    expect(textOf(document.activeElement)).to.equal('42');
    // The list soon lets scripts scroll again.
    await until(() => (scrollTo(0, 0), topOf(list, '0') === 900));
  });

  it("keeps the place from before a link's router scrolled to the top", async () => {
    const { href } = location;
    await leave('link', () => {
      document.activeElement.click();
      history.replaceState(null, '', '#next');
      scrollTo(0, 0);
      return settle();
    });
    history.replaceState(null, '', href);
    goBack();
    const list = make('link');
    await settle();
    expect(topOf(list, '40')).to.be.closeTo(0, 1);
  });

  it('keeps the place from before the browser scrolled for the next screen', async () => {
    await leave('slow', () => (goBack(), scrollTo(0, 0), settle()));
    goBack();
    const list = make('slow');
    await settle();
    expect(topOf(list, '40')).to.be.closeTo(0, 1);
  });

  it('leaves the scrolling to a reader who has pressed a key', async () => {
    await leave('key');
    goBack();
    const list = make('key');
    await frames();
    await press('a');
    scrollTo(0, 0);
    await settle();
    expect(topOf(list, '0')).to.equal(900);
  });

  it('does not bring back a focus that had left the list', async () => {
    await leave('blurred', () => (document.activeElement.blur(), frames()));
    make('blurred');
    await settle();
    expect(document.activeElement).to.equal(document.body);
  });
});
