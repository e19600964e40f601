import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../src/index.ts';
import { fakeApi, named, range, Requests } from '../support/data.js';
import {
  alerts,
  carousel,
  clickRetry,
  frames,
  onScreen,
  record,
  recycler,
  scroll,
  settle,
  spinners,
  takeMessages,
  texts,
  tileView,
  until,
} from '../support/page.js';

describe('a paged carousel', () => {
  let requests;
  beforeEach(() => (requests = new Requests()));
  const byHand = (options) =>
    paged({ nextPage: (loaded, context) => requests.make(loaded.length, context), ...options });
  const answer = async (offset, count, prefix = 't') => {
    requests.last(offset).resolve(named(prefix, count, offset));
    await frames();
  };
  const tiles = (list) => texts(list, '.tile');

  it('starts in the loading state, with a spinner tile and never the empty view', async () => {
    const states = record('jubako-load-state');
    let emptyBinds = 0;
    const list = carousel({ items: byHand(), itemView: tileView, emptyView: () => void emptyBinds++ });
    expect(list.loadStates.refresh.status).to.equal('loading');
    await frames();
    expect(spinners(list)).to.have.length(1);
    await answer(0, 2);
    expect([tiles(list), spinners(list).length]).to.eql([['t0', 't1'], 1]);
    await answer(2, 0);
    expect([spinners(list).length, emptyBinds]).to.eql([0, 0]);
    expect(states.map(({ type, status, endReached }) => [type, status, endReached])).to.eql([
      ['refresh', 'loading', false],
      ['refresh', 'loaded', false],
      ['append', 'loading', false],
      ['append', 'loaded', true],
    ]);
  });

  it('loads three tiles a page until a 4K screen is full, past a page that is empty', async () => {
    const fetcher = fakeApi(({ searchParams }) => {
      const page = Number(searchParams.get('page'));
      return { results: page === 2 ? [] : named(`${page}-`, 3), next: `?page=${page + 1}` };
    });
    const list = carousel({ fetcher, itemView: tileView }, 'src="/tiles" style="width:3840px"');
    await until(() => tiles(list).length === 39 && list.loadStates.append.status === 'loaded');
    await until(() => list.scrollWidth > 2 * 3840);
    await settle();
    expect(fetcher.urls.length).to.be.below(30);
    expect(new Set(fetcher.urls).size).to.equal(fetcher.urls.length);
  });

  it('aborts page 2 when src changes, and ignores its answer', async () => {
    const fetcher = fakeApi(({ pathname, search }, init) => requests.make(pathname + search, init));
    const list = carousel({ fetcher, itemView: tileView }, 'src="/old"');
    await frames();
    requests.last('/old').resolve({ items: named('old', 30), next: '?page=2' });
    await until(() => tiles(list).length > 0);
    await scroll(list, { left: 2400 });
    list.setAttribute('src', '/new');
    await frames();
    expect(requests.last('/old?page=2').signal.aborted).to.equal(true);
    requests.last('/old?page=2').resolve({ items: ['late'] });
    requests.last('/new').resolve(named('new', 30));
    await until(() => tiles(list).length > 0);
    await settle();
    expect(tiles(list)).to.eql(named('new', 6));
  });

  it('stops with an error when hasMore is always true and pages are always empty', async () => {
    let calls = 0;
    const list = carousel({
      items: paged({ hasMore: () => true, nextPage: () => (calls++, []) }),
      itemView: tileView,
    });
    await settle();
    expect(calls).to.equal(20);
    expect(alerts(list)[0].textContent).to.match(/20 pages in a row were empty/);
    expect(takeMessages()).to.have.length(1);
  });

  it('stops with an error when the next key repeats, and doubles nothing on a retry', async () => {
    let next = '?page=2';
    const fetcher = fakeApi(({ search }) => ({
      items: [search || 'first'],
      next: search === '?page=3' ? null : search ? next : '?page=2',
    }));
    const list = carousel({ fetcher, itemView: tileView }, 'src="/tiles"');
    await until(() => alerts(list).length > 0);
    expect(takeMessages().join()).to.match(/next key ".*page=2" repeats/);
    next = '?page=3';
    clickRetry(alerts(list)[0]);
    await until(() => list.loadStates.append.endReached);
    await frames();
    expect(tiles(list)).to.eql(['first', '?page=2', '?page=3']);
  });

  it('keeps its tiles while page 3 keeps failing, and retries only that page, on request', async () => {
    const list = carousel({ items: byHand(), itemView: tileView });
    await frames();
    await answer(0, 1);
    await answer(1, 1);
    for (const attempt of [1, 2]) {
      requests.last(2).reject(new Error('flaky'));
      await settle();
      expect(tiles(list)).to.eql(['t0', 't1']);
      expect(requests.names).to.eql([0, 1, ...Array(attempt).fill(2)]);
      clickRetry(alerts(list)[0]);
      await frames();
    }
    await answer(2, 1);
    expect(tiles(list)).to.eql(['t0', 't1', 't2']);
    expect(takeMessages()).to.have.length(2);
  });

  it('asks once for each page while the reader jiggles at the end, and a refresh wins', async () => {
    const list = carousel({ items: byHand(), itemView: tileView });
    await frames();
    await answer(0, 20);
    await scroll(list, { left: 1400 });
    await answer(20, 20);
    for (const left of [3400, 3300, 3450, 3200, 3400]) {
      list.scrollLeft = left;
      await frames();
    }
    expect(requests.names).to.eql([0, 20, 40]);

    const overtaken = requests.last(40);
    list.refresh();
    overtaken.resolve(named('late', 20, 40));
    await answer(0, 20, 'n');
    expect(overtaken.signal.aborted).to.equal(true);
    expect(tiles(list)).to.eql(named('t', 6, 34));
    await answer(20, 20, 'n');
    expect(tiles(list)).to.eql(named('n', 6, 34));
    expect(requests.names).to.eql([0, 20, 40, 0, 20, 40]);
  });

  it('keeps its tiles when a refresh fails, and retry() repeats it', async () => {
    const list = carousel({ items: byHand({ hasMore: () => false }), itemView: tileView });
    await frames();
    await answer(0, 2);
    list.refresh();
    requests.last(0).reject(new Error('offline'));
    await frames();
    expect([tiles(list), list.loadStates.refresh.status]).to.eql([['t0', 't1'], 'error']);
    list.retry();
    await answer(0, 1, 'n');
    expect(tiles(list)).to.eql(['n0']);
    expect(takeMessages()).to.have.length(1);
  });

  it('shows an item once when page 2 repeats it, and still counts it in `loaded`', async () => {
    const list = carousel({
      items: byHand(),
      keyPath: 'film.code',
      itemView: ({ film }) => tileView(film.code),
    });
    const films = (...codes) => codes.map((code) => ({ id: 1, film: { code } }));
    await frames();
    requests.last(0).resolve(films('a', 'b'));
    await frames();
    requests.last(2).resolve(films('b', 'c'));
    await frames();
    expect(tiles(list)).to.eql(['a', 'b', 'c']);
    expect(requests.names).to.eql([0, 2, 4]);
  });

  it('names the row and the cause when a page is not a list', async () => {
    const states = record('jubako-load-state');
    const wall = recycler({
      assembler: [
        carouselRow({ id: 'new', items: paged({ nextPage: () => ({ films: [] }) }), itemView: tileView }),
      ],
    });
    await until(() => alerts(wall).length > 0);
    expect(takeMessages().join()).to.match(
      /in row "new" could not load its items: nextPage gave an object with films, which is not a list/,
    );
    expect(states.at(-1)).to.include({ rowId: 'new', type: 'refresh', status: 'error' });
  });

  it('aborts the first page of a row that is passed, but lets a page arrive that the reader scrolled for', async () => {
    const pages = (row) =>
      paged({ nextPage: (loaded, context) => requests.make(`${row}@${loaded.length}`, context) });
    const wall = recycler({
      assembler: range(100).map((row) =>
        carouselRow({ title: `r${row}`, items: pages(row), itemView: tileView }),
      ),
    });
    await frames();
    for (const row of [0, 1]) requests.last(`${row}@0`).resolve(named('t', 20));
    await frames();
    for (const strip of onScreen(wall, 'jubako-carousel').slice(0, 2)) await scroll(strip, { left: 1400 });
    await scroll(wall, { top: 5000 });
    expect([requests.last('2@0').signal.aborted, requests.last('0@20').signal.aborted]).to.eql([true, false]);
    requests.last('0@20').resolve(named('t', 20, 20));
    await frames();
    wall.remove();
    await frames();
    expect(requests.inFlight).to.have.length(0);
    expect(requests.names.filter((name) => name.startsWith('0@'))).to.eql(['0@0', '0@20']);
  });

  it('pages a recycler in the same way', async () => {
    const fills = record('jubako-initial-fill');
    const list = recycler({ items: byHand(), itemView: (name) => html`<div class="row">${name}</div>` });
    await frames();
    await answer(0, 2);
    expect(fills).to.have.length(0);
    await answer(2, 20);
    expect([texts(list), fills.length, requests.names]).to.eql([named('t', 4), 1, [0, 2]]);
  });
});
