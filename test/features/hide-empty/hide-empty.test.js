import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { fakeApi, named, range, Requests } from '../../support/data.js';
import { focusedText, press } from '../../support/input.js';
import {
  alerts,
  mount,
  onScreen,
  recycler,
  scroll,
  settle,
  takeMessages,
  textOf,
  tileView,
  topIn,
  until,
} from '../../support/page.js';

const GAP = 'style="--jubako-gap: 20px"';
const headings = (wall) =>
  onScreen(wall, 'h2')
    .map((heading) => `${textOf(heading)}@${topIn(wall, heading)}`)
    .join(' ');
const shelf = (id, items, options) => carouselRow({ id, title: id, items, itemView: tileView, ...options });

describe('hide-empty', () => {
  it('takes a row away with its heading and gap, and brings it back with its first item', async () => {
    const items = paged({ nextPage: () => [] });
    const wall = recycler(
      { assembler: [shelf('a', [1]), shelf('b', items, { hideEmpty: true }), shelf('c', [1])] },
      GAP,
    );
    await until(() => headings(wall) === 'a@0 c@120');
    await items.insert([1]);
    await settle();
    expect(headings(wall)).to.equal('a@0 b@120 c@240');
  });

  it('leaves a row that is loading, has failed, or did not ask', async () => {
    const requests = new Requests();
    const items = paged({ nextPage: () => requests.make('page') });
    const wall = recycler({ assembler: [shelf('a', items, { hideEmpty: true }), shelf('b', [])] });
    await settle();
    expect(onScreen(wall, 'h2')).to.have.length(2);
    requests.last('page').reject(new Error('down'));
    await until(() => alerts(wall).length > 0);
    expect([onScreen(wall, 'h2').length, takeMessages().length]).to.eql([2, 1]);
  });

  const TILES = '<template><p class="tile" style="margin:0">{{.}}</p></template>';
  const shelves = (onWall, onCarousel) =>
    `<jubako-recycler src="/rows" ${GAP} ${onWall}><template><h2>{{.}}</h2>
      <jubako-carousel src="/{{.}}" ${onCarousel}>${TILES}</jubako-carousel></template></jubako-recycler>`;
  const declared = (id) =>
    `<jubako-row hide-empty><h2>${id}</h2><jubako-carousel src="/${id}">${TILES}</jubako-carousel></jubako-row>`;
  for (const [place, markup] of Object.entries({
    'the recycler': shelves('hide-empty', ''),
    'a carousel': shelves('', 'hide-empty'),
    'a <jubako-row>': `<jubako-recycler ${GAP}>${['a', 'b', 'c', 'd'].map(declared).join('')}</jubako-recycler>`,
  }))
    it(`works in HTML alone on ${place}, for the first row too`, async () => {
      const fetcher = fakeApi(
        ({ pathname }) => ({ '/rows': ['a', 'b', 'c', 'd'], '/b': [1], '/d': [1] })[pathname] ?? [],
      );
      const wall = mount(markup, { fetcher });
      await until(() => headings(wall) === 'b@0 d@120');
    });

  it('keeps a row hidden while it is refreshed, until it has an item', async () => {
    const requests = new Requests();
    const items = paged({ nextPage: () => requests.make('page'), hasMore: () => false });
    const wall = recycler({ assembler: [shelf('a', items), shelf('b', [1])] }, `hide-empty ${GAP}`);
    await settle();
    requests.last('page').resolve([]);
    await until(() => headings(wall) === 'b@0');
    items.refresh();
    await settle();
    expect(headings(wall)).to.equal('b@0');
    requests.last('page').resolve([1]);
    await until(() => headings(wall) === 'a@0 b@120');
  });

  describe('moves the focus on from a row', () => {
    const itemView = (text) => html`<button class="tile">${text}</button>`;
    async function downTo(items) {
      const assembler = [['a'], items, ['c']].map((each, i) =>
        shelf(`r${i}`, each, { itemView, itemKey: String }),
      );
      const wall = recycler({ assembler }, 'hide-empty');
      await settle();
      wall.focus();
      await press('ArrowDown');
      return wall;
    }

    it('that turns out to be empty', async () => {
      const requests = new Requests();
      await downTo(paged({ nextPage: () => requests.make('page') }));
      requests.last('page').resolve([]);
      await until(() => focusedText() === 'c');
      await press('ArrowUp');
      expect(focusedText()).to.equal('a');
    });

    it('whose last tile is removed', async () => {
      const items = paged({ nextPage: () => ['b'], hasMore: () => false });
      await downTo(items);
      expect(focusedText()).to.equal('b');
      await items.remove('b');
      await until(() => focusedText() === 'c');
    });
  });

  it('passes no hiding on to the next row in a cell, and the keys skip what is hidden', async () => {
    const itemView = (text) => html`<button class="tile">${text}</button>`;
    const assembler = range(90).map((i) =>
      shelf(`r${i}`, named(`r${i}-`, i % 3 === 1 ? 0 : 3), { itemView }),
    );
    const wall = recycler({ assembler }, `hide-empty ${GAP}`);
    await settle();
    wall.focus();
    await press('ArrowDown');
    expect(focusedText()).to.equal('r2-0');
    for (let top = 0; top <= 3600; top += 1200) await scroll(wall, { top });
    await wall.scrollToIndex(60);
    await settle();
    expect(headings(wall)).to.equal('r60@0 r62@120 r63@240 r65@360');
  });
});
