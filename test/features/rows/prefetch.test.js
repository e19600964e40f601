import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { tiled } from '../../../src/paging/index.ts';
import { named, range, Requests } from '../../support/data.js';
import {
  cellsOf,
  frames,
  onScreen,
  recycler,
  rowView,
  textOf,
  scroll,
  settle,
  texts,
  tileView,
  until,
} from '../../support/page.js';

describe('rows that are next to be drawn', () => {
  async function scrollingWall() {
    const requests = new Requests();
    const tiles = (n) => paged({ nextPage: (_, context) => requests.make(n, context), hasMore: () => false });
    // In so small a viewport, the usual overscan would draw every row that is near.
    const wall = recycler({
      overscan: 40,
      assembler: range(500).map((n) =>
        carouselRow({ title: `Row ${n}`, items: tiles(n), itemView: tileView }),
      ),
    });
    const answer = () => requests.inFlight.forEach(({ name, resolve }) => resolve(named(`${name}.`, 9)));
    await until(() => (answer(), texts(wall, '.tile').length === 24));
    await settle();
    answer();
    await scroll(wall, { top: 300 });
    const drawn = [...wall.querySelectorAll('h2')].map(({ textContent }) => Number(textContent.slice(4)));
    const ahead = requests.inFlight.filter(({ name }) => !drawn.includes(name));
    return { wall, requests, answer, ahead };
  }

  it('ask for their first tiles while the wall scrolls, once, and come with no spinner', async () => {
    const { wall, requests, answer, ahead } = await scrollingWall();
    expect(ahead.length).to.be.within(1, 3);
    answer();
    await frames();
    await wall.scrollToIndex(ahead[0].name);
    expect(texts(wall, '.tile')[0]).to.equal(`${ahead[0].name}.0`);
    expect(requests.names.filter((name) => name === ahead[0].name)).to.have.length(1);
  });

  it('are loaded afresh by a refresh that comes before they are drawn', async () => {
    const { wall, requests, answer, ahead } = await scrollingWall();
    answer();
    await settle();
    wall.refresh();
    await wall.scrollToIndex(ahead[0].name);
    await until(() => requests.names.filter((name) => name === ahead[0].name).length === 2);
  });

  it('hand a request in flight to their carousel, and abort it if the reader goes elsewhere', async () => {
    const { wall, ahead } = await scrollingWall();
    await wall.scrollToIndex(ahead[0].name);
    await settle();
    expect(ahead[0].signal.aborted).to.equal(false);
    await wall.scrollToIndex(300);
    await settle();
    expect(ahead.map(({ signal }) => signal.aborted)).to.eql(ahead.map(() => true));
  });
});

describe('a recycler that has shown its first screen', () => {
  const drawn = (list) => cellsOf(list).map((cell) => Number(textOf(cell)));

  it('then draws what a first scroll will need', async () => {
    const list = recycler({ items: range(100), itemView: rowView });
    await list.updateComplete;
    expect(drawn(list)).to.eql(range(6));
    await settle();
    expect(drawn(list)).to.eql(range(9));
  });

  it('draws that above the reader where it sticks to its end', async () => {
    const list = recycler({ items: range(100), itemView: rowView, stickToEnd: true });
    await settle();
    expect([drawn(list)[0], texts(list)]).to.eql([91, ['96', '97', '98', '99']]);
  });
});

describe('a carousel that waits for its first tiles', () => {
  function loadingWall(view = (tiles) => carouselRow({ items: tiles, itemView: tileView })) {
    const requests = new Requests();
    const tiles = (n) => paged({ nextPage: (_, context) => requests.make(n, context), hasMore: () => false });
    const wall = recycler({ assembler: range(100).map((n) => view(tiles(n))) });
    const answer = () => requests.inFlight.forEach(({ name, resolve }) => resolve(named(`${name}.`, 9)));
    const heights = () => onScreen(wall, 'jubako-carousel').map(({ offsetHeight }) => offsetHeight);
    return { wall, requests, answer, heights };
  }

  it('holds room, so that the wall asks only for the rows that are likely to show', async () => {
    const { requests, heights } = loadingWall();
    await settle();
    expect(heights()).to.eql([160, 160, 160]);
    expect(requests.names.length).to.be.at.most(4);
  });

  it('is as tall as the ones before it, so that nothing moves when they come', async () => {
    const { wall, answer, heights } = loadingWall();
    await until(() => (answer(), texts(wall, '.tile').length === 36));
    await wall.scrollToIndex(50);
    await settle();
    expect(texts(wall, '.tile')).to.eql([]);
    expect(heights()).to.eql([70, 70, 70, 70, 70, 70]);
  });

  it("does not keep the guess that was made for its element's last row", async () => {
    const { wall, requests, heights } = loadingWall();
    await settle();
    requests.last(0).resolve(named('tile', 9));
    await settle();
    await wall.scrollToIndex(50);
    await settle();
    expect(new Set(heights())).to.eql(new Set([70]));
  });

  it('holds room while it knows only how many they are', async () => {
    const counted = () => tiled({ count: () => 500, loadRange: () => new Promise(() => {}) });
    const { heights } = loadingWall(() => carouselRow({ items: counted(), itemView: tileView }));
    await settle();
    expect(heights()).to.eql([160, 160, 160]);
  });

  it("leaves its height to the author's own loading view", async () => {
    const loadingView = () => html`<div style="width:50px;height:50px"></div>`;
    const view = (items) =>
      html`<jubako-carousel
        .items=${items}
        .itemView=${tileView}
        .loadingView=${loadingView}
      ></jubako-carousel>`;
    const { heights } = loadingWall((data) => ({ data, view }));
    await settle();
    expect(new Set(heights())).to.eql(new Set([50]));
  });
});

describe('a new carousel', () => {
  it('is laid out by its own styles, however the one before it is styled', async () => {
    const itemView = (n) =>
      html`<jubako-carousel
        dir=${n % 2 ? 'rtl' : 'ltr'}
        style="--jubako-gap:${n * 10}px"
        .items=${named(`${n}.`, 20)}
        .itemView=${tileView}
      ></jubako-carousel>`;
    const wall = recycler({ items: range(4), itemView });
    await wall.updateComplete;
    const leftOf = (text) =>
      [...wall.querySelectorAll('.tile')].find((tile) => tile.textContent === text).getBoundingClientRect()
        .left;
    expect(['0.1', '1.1', '2.1', '3.1'].map(leftOf)).to.eql([100, 390, 120, 370]);
  });
});
