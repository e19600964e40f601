// A mix of scrollers and rows with and without a compositor layer is slow, so a wall has them at every level.
import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { named, range } from '../../support/data.js';
import { frameBody } from '../../support/frame.js';
import { carousel, frames, mount, recycler, settle, tileView } from '../../support/page.js';

const needsLayers = !navigator.userAgent.includes('Firefox') && devicePixelRatio < 1.5;
const NONE = { wall: ['auto'], rows: ['auto'], carousels: ['auto'], tiles: ['auto'] };
const ALL = needsLayers
  ? { wall: ['scroll-position'], rows: ['top'], carousels: ['scroll-position'], tiles: ['auto'] }
  : NONE;

const rowsOf = (count) => range(count).map((id) => ({ id, tiles: named(`${id}.`, 40) }));

async function wall() {
  const list = recycler({
    items: rowsOf(80),
    itemView: ({ tiles }) => html`<jubako-carousel .items=${tiles} .itemView=${tileView}></jubako-carousel>`,
  });
  await settle();
  return list;
}

const hintsOf = (elements) => [...new Set([...elements].map((each) => getComputedStyle(each).willChange))];

const layersIn = (list) => ({
  wall: hintsOf([list]),
  rows: hintsOf(list.children),
  carousels: hintsOf(list.querySelectorAll('jubako-carousel')),
  tiles: hintsOf(list.querySelectorAll(':scope jubako-carousel > *')),
});

describe('compositor layers', () => {
  it('are given to a wall, its rows and its carousels, also to those that a scroll or a jump brings', async () => {
    const list = await wall();
    expect(layersIn(list)).to.eql(ALL);
    for (let frame = 0; frame < 12; frame++) {
      list.scrollTop += 150;
      await frames();
      expect(layersIn(list)).to.eql(ALL);
    }
    await list.scrollToIndex(60);
    expect(layersIn(list)).to.eql(ALL);
  });

  it('are given to a wall of declared rows', async () => {
    const list = mount(
      `<jubako-recycler style="height: 300px">
        <jubako-row><h2>Offers</h2></jubako-row>
        <jubako-row><jubako-carousel><p>Soup</p></jubako-carousel></jubako-row>
      </jubako-recycler>`,
    );
    await settle();
    expect(layersIn(list)).to.eql(ALL);
  });

  it('are given to the columns of a wall that scrolls sideways, and not to the tiles of its upright carousels', async () => {
    const column = ({ tiles }) =>
      html`<jubako-carousel
        orientation="vertical"
        style="width: 150px; height: 200px"
        .items=${tiles}
        .itemView=${tileView}
      ></jubako-carousel>`;
    const list = carousel({ items: rowsOf(20), itemView: column });
    await settle();
    expect(layersIn(list)).to.eql(ALL);
  });

  it('stay with a wall that is moved to a frame', async () => {
    const list = await wall();
    (await frameBody()).append(list);
    expect(layersIn(list)).to.eql(ALL);
  });

  it('are not given to a list with no carousel, whose text would lose its subpixel smoothing', async () => {
    const list = recycler({ items: named('', 40), itemView: tileView });
    await settle();
    expect(hintsOf([list, ...list.children])).to.eql(['auto']);
  });

  it('can be turned off by the page', async () => {
    mount('<style>jubako-recycler, jubako-carousel, .jubako-cell, jubako-row { will-change: auto }</style>');
    // In WebKit the wall's one child is the cells' parent, which has no box and so no layer.
    mount('<style>.jubako-shelf { will-change: auto }</style>');
    expect(layersIn(await wall())).to.eql(NONE);
  });
});
