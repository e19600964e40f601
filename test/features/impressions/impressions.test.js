import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { named, range, withIds } from '../../support/data.js';
import {
  carousel,
  frames,
  record,
  recycler,
  scroll,
  settle,
  takeMessages,
  texts,
  tileView,
  until,
} from '../../support/page.js';

const shelves = (count) =>
  range(count).map((i) =>
    carouselRow({
      id: `r${i}`,
      title: `r${i}`,
      items: withIds(named('t', 30)),
      itemView: ({ id }) => tileView(id),
    }),
  );
const names = (seen) => seen.map(({ rowId, key }) => (rowId === key ? key : `${rowId}/${key}`)).sort();
const screenOf = (rows, tiles = named('t', 6)) =>
  rows.flatMap((row) => [row, ...tiles.map((tile) => `${row}/${tile}`)]).sort();
const quiet = () => frames(10);

function setHidden(isHidden) {
  if (isHidden) Object.defineProperty(document, 'hidden', { value: true, configurable: true });
  else delete document.hidden;
  document.dispatchEvent(new Event('visibilitychange'));
}
afterEach(() => setHidden(false));

describe('impressions', () => {
  async function wall(attributes = '') {
    const seen = record('jubako-impression');
    const list = recycler({ assembler: shelves(50) }, `impressions impression-time="0" ${attributes}`);
    await quiet();
    return { seen, list };
  }

  it('do not count a row that is hidden for being empty before its time is up', async () => {
    const seen = record('jubako-impression');
    const items = paged({ load: () => ({ items: [{ id: 1 }] }) });
    const view = (_, { visible }) => {
      // The row's time starts in the task in which it becomes visible, so it cannot have run out yet.
      if (visible) queueMicrotask(() => items.remove(1));
      return html`<h2>Emptied</h2>
        <jubako-carousel .items=${items} .itemView=${({ id }) => tileView(id)}></jubako-carousel>`;
    };
    const assembler = [{ id: 'emptied', data: 1, view }, ...shelves(1)];
    recycler({ assembler }, 'impressions impression-time="20" hide-empty');
    await until(() => seen.length >= 7);
    await quiet();
    expect([items.length, names(seen)]).to.eql([0, screenOf(['r0'])]);
  });

  it('count the rows and tiles that are on screen both ways, and none that are only drawn', async () => {
    const { seen, list } = await wall();
    expect(list.querySelectorAll('.tile').length).to.be.above(24);
    expect(names(seen)).to.eql(screenOf(named('r', 4)));
    expect(seen).to.deep.include({ rowId: 'r1', key: 't2', index: 2, data: { id: 't2' } });
  });

  it('go by the ratio', async () => {
    const { seen, list } = await wall('impression-ratio="0.8"');
    seen.length = 0;
    await scroll(list.querySelector('jubako-carousel'), { left: 170 });
    await quiet();
    expect(names(seen)).to.eql(['r0/t6']);
  });

  it('count once for a row and a key, whatever is recycled or forgotten, until a refresh or a reset', async () => {
    const { seen, list } = await wall('keep-rows="0"');
    for (const top of [3000, 0]) (await scroll(list, { top }), await quiet());
    expect(names(seen.splice(0))).to.eql(screenOf([...named('r', 4), ...named('r', 4, 30)]));
    list.refresh();
    await quiet();
    expect(names(seen.splice(0))).to.eql(screenOf(named('r', 4)));
    list.reset();
    list.assembler = shelves(1);
    await quiet();
    expect(names(seen)).to.eql(screenOf(['r0']));
  });

  it('count keyless tiles in each carousel of a row, and a key that both have once', async () => {
    const seen = record('jubako-impression');
    const shelf = (items) =>
      html`<jubako-carousel .items=${items} .itemView=${() => tileView('tile')}></jubako-carousel>`;
    const itemView = () => html`${shelf([['a'], { id: 'both' }])}${shelf([['b'], { id: 'both' }])}`;
    recycler({ items: withIds(['row']), itemView }, 'impressions impression-time="0"');
    await quiet();
    expect(seen.map(({ data }) => data.id ?? data[0]).sort()).to.eql(['a', 'b', 'both', 'row']);
  });

  it('wait for the time, and count nothing that was only passed', async () => {
    const seen = record('jubako-impression');
    const list = recycler({ assembler: shelves(50) }, 'impressions impression-time="1e9"');
    await settle();
    await scroll(list, { top: 2000 });
    expect(seen).to.eql([]);
    list.impressionTime = 20;
    await until(() => seen.length >= 28);
    expect(names(seen)).to.eql(screenOf(named('r', 4, 20)));
  });

  it('count nothing in a hidden tab, or outside the window', async () => {
    setHidden(true);
    const { seen, list } = await wall();
    list.style.marginTop = '300vh';
    setHidden(false);
    await quiet();
    expect(seen).to.eql([]);
    list.style.marginTop = '';
    await until(() => seen.length === 28);
  });

  it('count a row that is too tall ever to be half on screen', async () => {
    const seen = record('jubako-impression');
    recycler(
      { items: withIds(['tall']), itemView: () => html`<div style="height:3000px"></div>` },
      'impressions impression-time="0"',
    );
    await until(() => seen.length === 1);
  });

  it('are off by default, and take the defaults for nonsense', async () => {
    const seen = record('jubako-impression');
    const list = carousel(
      { items: range(9), itemView: tileView },
      'impression-time="0" impression-ratio="7"',
    );
    await quiet();
    expect([seen, takeMessages().length]).to.eql([[], 1]);
    list.impressions = true;
    await until(() => seen.length === 6);
  });
});

describe('view.visible', () => {
  it('turns false in a row that is hidden for being empty, and true when that gets an item', async () => {
    const items = paged({ load: () => ({ items: [{ id: 1 }] }) });
    const view = (_, { visible }) =>
      html`<h2>${visible}</h2>
        <jubako-carousel .items=${items} .itemView=${({ id }) => tileView(id)}></jubako-carousel>`;
    const list = recycler({ assembler: [{ id: 'row', data: 1, view }] }, 'hide-empty');
    const heading = () => list.querySelector('h2')?.textContent;
    await until(() => heading() === 'true' && texts(list, '.tile').length === 1);
    await items.remove(1);
    await quiet();
    expect(heading()).to.equal('false');
    await items.insert([{ id: 2 }]);
    await quiet();
    expect(heading()).to.equal('true');
  });

  it('is true only for what is on screen in a visible tab, and runs the view again as it changes', async () => {
    const itemView = (n, { visible }) => html`<div class="tile ${visible ? 'playing' : ''}">${n}</div>`;
    const list = recycler({
      assembler: range(20).map((id) => carouselRow({ id, title: 'Row', items: range(30), itemView })),
    });
    const playing = () => list.querySelectorAll('.playing').length;
    await until(() => playing() === 24);
    const first = list.querySelector('jubako-carousel');
    await scroll(first, { left: 250 });
    await until(() => playing() === 25);
    expect(texts(first, '.playing')).to.eql(range(7, 2).map(String));
    setHidden(true);
    await until(() => playing() === 0);
    setHidden(false);
    await until(() => playing() === 25);
    list.style.display = 'none';
    await until(() => playing() === 0);
    list.style.display = '';
    await until(() => playing() === 25);
  });
});
