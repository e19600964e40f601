// Whatever a view is called for requests its pictures, so a wrong estimate must not make a list call it for many.
import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { named, range, Requests } from '../../support/data.js';
import { centreOf, moveTo } from '../../support/input.js';
import {
  carousel,
  onScreen,
  record,
  recycler,
  scroll,
  settle,
  takeMessages,
  texts,
  until,
} from '../../support/page.js';

/** A view of boxes `{ name, width, height }`, which notes the names that it is called for. */
function boxes() {
  const drawn = new Set();
  const view = ({ name, width, height }) => {
    drawn.add(name);
    return html`<div class="box" style="width:${width}px;height:${height}px">${name}</div>`;
  };
  return { drawn, view };
}

// A wall under the pointer draws further ahead.
beforeEach(() => moveTo([700, 500]));

describe('a list whose first entry is far smaller than the rest', () => {
  it('draws only the rows that it needs', async () => {
    const { drawn, view } = boxes();
    const items = range(100).map((name) => ({ name, width: 600, height: name === 0 ? 20 : 200 }));
    const list = recycler({ items, itemView: view });
    await list.updateComplete;
    expect(texts(list, '.box')).to.eql(['0', '1', '2']);
    expect([...drawn]).to.eql(range(4));
  });

  it('draws only the tiles that it needs', async () => {
    const { drawn, view } = boxes();
    const items = range(100).map((name) => ({ name, width: name === 0 ? 20 : 300, height: 70 }));
    const list = carousel({ items, itemView: view });
    await list.updateComplete;
    expect(texts(list, '.box')).to.eql(['0', '1', '2']);
    expect([...drawn]).to.eql(range(4));
  });

  it('fills its first frame all the same if they are all that small', async () => {
    const items = range(1000).map((name) => ({ name, width: 600, height: 4 }));
    const list = recycler({ items, itemView: boxes().view });
    await list.updateComplete;
    expect(onScreen(list, '.box')).to.have.length(100);
  });
});

describe('a wall that begins with a row of chips', () => {
  for (const isShared of [true, false]) {
    it(`draws few tiles that are out of sight, with ${isShared ? 'one view' : 'a view for each row'}`, async () => {
      const { drawn, view } = boxes();
      const tilesOf = (row) =>
        named(`${row}.`, 40).map((name) => ({ name, width: row ? 300 : 50, height: row ? 200 : 30 }));
      const wall = recycler({
        assembler: range(50).map((row) =>
          carouselRow({ items: tilesOf(row), itemView: isShared ? view : (tile) => view(tile) }),
        ),
      });
      await settle();
      expect(texts(wall, '.box')).to.eql([...named('0.', 12), '1.0', '1.1', '2.0', '2.1']);
      const large = [...drawn].filter((name) => !name.startsWith('0.'));
      expect([1, 2, 3].flatMap((row) => named(`${row}.`, 3))).to.include.members(large);
    });
  }
});

describe('a wall whose visible carousels wait for their first tiles', () => {
  /** Three rows of 160 px cover its 400 px, and the fourth lies in its overscan. */
  async function waitingWall(properties) {
    const requests = new Requests();
    const tiles = (row) =>
      paged({ nextPage: (_, context) => requests.make(row, context), hasMore: () => false });
    const wall = recycler({
      ...properties,
      assembler: range(50).map((row) => carouselRow({ items: tiles(row), itemView: boxes().view })),
    });
    await settle();
    async function answer(rows, height) {
      for (const row of rows)
        requests.last(row).resolve(named(`${row}.`, 9).map((name) => ({ name, width: 100, height })));
      await settle();
    }
    return { wall, requests, answer };
  }

  it('asks nothing for a row that their tiles push out of reach', async () => {
    const { requests, answer } = await waitingWall();
    expect(requests.names).to.eql([0, 1, 2]);
    await answer([0], 250);
    await answer([1, 2], 250);
    expect(requests.names).to.eql([0, 1, 2]);
  });

  it('goes on to the rows of its overscan once the tiles have come, though no size has changed', async () => {
    const { requests, answer } = await waitingWall();
    await answer([0, 1], 160);
    expect(requests.names).to.eql([0, 1, 2]);
    await answer([2], 160);
    expect(requests.names).to.eql([0, 1, 2, 3]);
  });

  it('goes on to them if the last one fails', async () => {
    const { requests, answer } = await waitingWall();
    await answer([0, 1], 160);
    requests.last(2).reject(new Error('No films today.'));
    await settle();
    expect(requests.names).to.include(3);
    expect(takeMessages()).to.have.length(1);
  });

  it('draws them as soon as it is scrolled, and keeps them at rest', async () => {
    const { wall, requests } = await waitingWall();
    await scroll(wall, { top: 10 });
    await settle();
    expect(wall.querySelectorAll('jubako-carousel').length).to.be.at.least(4);
    expect(requests.last(3).signal.aborted).to.equal(false);
  });

  it('has no hole when it is scrolled after a pointer has asked it to draw ahead', async () => {
    const filled = record('jubako-initial-fill');
    const { wall } = await waitingWall({ revealTimeout: 1 });
    await until(() => filled.length > 0);
    await moveTo(centreOf(wall));
    await settle();
    await scroll(wall, { top: 250 });
    expect(onScreen(wall, 'jubako-carousel')).to.have.length(4);
  });

  it('has at all times an overscan that the author chose', async () => {
    const { requests } = await waitingWall({ overscan: 300 });
    expect(requests.names).to.eql(range(5));
  });
});
