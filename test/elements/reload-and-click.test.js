import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../src/index.ts';
import { fakeApi, named, range, Requests } from '../support/data.js';
import {
  alerts,
  byText,
  carousel,
  frames,
  mount,
  record,
  recycler,
  rowView,
  scroll,
  spinners,
  takeMessages,
  texts,
  tileView,
  until,
} from '../support/page.js';

describe('reload', () => {
  let requests;
  beforeEach(() => (requests = new Requests()));
  const loaded = async (options) => {
    const wall = recycler({
      assembler: [{ id: 'a', data: (context) => requests.make('a', context), view: rowView, ...options }],
    });
    await frames();
    requests.last('a').resolve('old');
    await frames();
    return wall;
  };

  it('runs data with the payload, shows the old content meanwhile, and settles when the new is shown', async () => {
    const reloads = record('jubako-reload');
    const wall = await loaded();
    const done = wall.reload('a', { shuffle: true });
    await frames();
    expect(requests.last('a').payload).to.eql({ shuffle: true });
    expect([texts(wall), spinners(wall)]).to.eql([['old'], []]);
    requests.last('a').resolve('new');
    expect(await done).to.equal(true);
    expect(texts(wall)).to.eql(['new']);
    expect(reloads).to.eql([{ rowId: 'a', payload: { shuffle: true } }]);
  });

  it('lets the latest win', async () => {
    const wall = await loaded();
    const first = wall.reload('a', 1);
    await frames();
    const overtaken = requests.last('a');
    const second = wall.reload('a', 2);
    await frames();
    requests.last('a').resolve('second');
    overtaken.resolve('first');
    expect(await Promise.all([first, second])).to.eql([true, true]);
    expect([texts(wall), overtaken.signal.aborted]).to.eql([['second'], true]);
  });

  it('keeps the old content when it fails, and retry() repeats it with its payload', async () => {
    const states = record('jubako-load-state');
    const wall = await loaded();
    const done = wall.reload('a', 'again');
    await frames();
    requests.last('a').reject(new Error('offline'));
    expect(await done).to.equal(false);
    expect([texts(wall), alerts(wall)]).to.eql([['old'], []]);
    expect(states.at(-1)).to.include({ rowId: 'a', type: 'row', status: 'error' });
    expect(takeMessages()).to.have.length(1);
    wall.retry();
    await frames();
    expect(requests.inFlight.map(({ payload }) => payload)).to.eql(['again']);
  });

  const HOOKS = {
    'a value': (payload) => `value ${payload}`,
    'a function':
      () =>
      async ({ payload }) =>
        `value ${payload}`,
    'a promise': async (payload) => `value ${payload}`,
  };
  for (const [what, onReload] of Object.entries(HOOKS)) {
    it(`takes ${what} from onReload as the new data`, async () => {
      const wall = await loaded({ onReload });
      await wall.reload('a', 7);
      expect(texts(wall)).to.eql(['value 7']);
    });
  }

  it('waits for an async onReload that returns nothing, then runs the same data', async () => {
    let count = 0;
    const wall = recycler({
      assembler: [
        {
          id: 'a',
          data: () => count,
          view: rowView,
          onReload: async () => void (count = await requests.make('hook')),
        },
      ],
    });
    const done = wall.reload('a');
    await frames();
    requests.last('hook').resolve(5);
    await done;
    expect(texts(wall)).to.eql(['5']);
  });

  it('reports an onReload that throws, and keeps the content', async () => {
    const wall = await loaded({ onReload: () => JSON.parse('<') });
    expect(await wall.reload('a')).to.equal(false);
    expect(texts(wall)).to.eql(['old']);
    expect(takeMessages().join()).to.include('row "a"');
  });

  it('can be cancelled', async () => {
    const wall = await loaded();
    wall.parentNode.addEventListener('jubako-reload', (event) => event.preventDefault());
    expect(await wall.reload('a')).to.equal(false);
    await frames();
    expect(requests.all).to.have.length(1);
  });

  it('warns of an unknown id', async () => {
    const wall = await loaded();
    expect(await wall.reload('b')).to.equal(false);
    expect(takeMessages().join()).to.match(/reload\("b"\).*has no row with that id/);
  });

  it('settles when the wall is reset or removed meanwhile', async () => {
    for (const end of ['reset', 'remove']) {
      const wall = await loaded();
      const done = wall.reload('a');
      await frames();
      wall[end]();
      expect(await done).to.equal(false);
    }
  });

  it('reaches a row that is far away, and no other', async () => {
    const calls = [];
    const wall = recycler({
      assembler: range(100).map((id) => ({
        id,
        data: ({ payload }) => (calls.push(id), payload ?? id),
        view: rowView,
      })),
    });
    await frames();
    calls.length = 0;
    await wall.reload(50, 'fresh');
    expect(calls).to.eql([50]);
    await scroll(wall, { top: 5000 });
    expect(texts(wall)[0]).to.equal('fresh');
  });

  it("comes from a tile's view and from data-reload, for the row around them", async () => {
    const itemView = (name, view) =>
      html`<button class="tile" @click=${() => view.reload('view')}>${name}</button>`;
    const view = (name) =>
      html`<jubako-carousel .items=${[name]} .itemView=${itemView}></jubako-carousel
        ><button id="again" data-reload="attribute"><b>again</b></button>`;
    const wall = recycler({ assembler: [{ id: 'a', data: ({ payload }) => payload ?? 'start', view }] });
    await frames();
    wall.querySelector('.tile').click();
    await until(() => texts(wall, '.tile')[0] === 'view');
    wall.querySelector('#again b').click();
    await until(() => texts(wall, '.tile')[0] === 'attribute');
  });

  it("stays with a view's own row after the element has been reused", async () => {
    const reloads = record('jubako-reload');
    const views = [];
    const wall = recycler({
      assembler: named('r', 100).map((id) => ({
        id,
        data: id,
        view: (text, view) => (views.push(view), rowView(text)),
      })),
    });
    await frames();
    await scroll(wall, { top: 5000 });
    await views[0].reload();
    expect(reloads).to.eql([{ rowId: 'r0', payload: undefined }]);
  });

  it('refreshes the pages of a carouselRow, and of a row that has only a carousel', async () => {
    let edition = 0;
    const row = carouselRow({
      id: 'paged',
      items: paged({ nextPage: () => [`paged ${edition}`], hasMore: () => false }),
      itemView: tileView,
    });
    const wall = mount(
      `<jubako-recycler><jubako-row id="declared"><template><jubako-carousel src="/films"><template><p class="tile">{{.}}</p></template></jubako-carousel></template></jubako-row></jubako-recycler>`,
      { assembler: [row], fetcher: fakeApi(() => [`src ${edition}`]) },
    );
    await until(() => texts(wall, '.tile').length === 2);
    edition++;
    await Promise.all([wall.reload('paged'), wall.reload('declared')]);
    await until(() => texts(wall, '.tile').join() === 'src 1,paged 1');
  });

  it('binds an item of the recycler again', async () => {
    const item = { id: 'a', name: 'old' };
    const wall = recycler({ items: [item], itemView: ({ name }) => rowView(name) });
    await frames();
    item.name = 'new';
    expect(await wall.reload('a')).to.equal(true);
    expect(texts(wall)).to.eql(['new']);
  });

  it('leaves the tab alive when a view reloads its row every time it is bound', async () => {
    let binds = 0;
    recycler({ assembler: [{ data: async () => ({}), view: (_, view) => void (binds++, view.reload()) }] });
    await frames(5);
    expect(binds).to.be.within(2, 2000);
  });
});

describe('jubako-click', () => {
  it('carries the innermost item, once, from data-action and from view.click', async () => {
    const clicks = record('jubako-click');
    const films = [{ id: 'x' }, { id: 'y' }];
    const itemView = (film, view) =>
      html`<div class="tile">
        <a data-action="open"><b>open ${film.id}</b></a
        ><i @click=${() => view.click('save')}>save ${film.id}</i>
      </div>`;
    const view = () =>
      html`<h2 data-action="more">title</h2>
        <jubako-carousel .items=${films} .itemView=${itemView}></jubako-carousel>`;
    const wall = recycler({ assembler: [{ view: () => '' }, { id: 'drama', data: 'genre', view }] });
    await frames();
    byText(wall, 'b', 'open y').click();
    byText(wall, 'i', 'save x').click();
    wall.querySelector('h2').click();
    wall.querySelector('.tile').click();
    expect(clicks).to.eql([
      { action: 'open', rowId: 'drama', data: films[1], index: 1 },
      { action: 'save', rowId: 'drama', data: films[0], index: 0 },
      { action: 'more', rowId: 'drama', data: 'genre', index: 1 },
    ]);
  });

  it('crosses shadow roots, from a carousel on its own', async () => {
    const clicks = record('jubako-click');
    const list = carousel({ items: ['a'], itemView: () => html`<button data-action="open"></button>` });
    list.parentNode.attachShadow({ mode: 'open' }).append(list);
    await frames();
    list.querySelector('button').click();
    expect(clicks).to.eql([{ action: 'open', rowId: undefined, data: 'a', index: 0 }]);
  });
});
