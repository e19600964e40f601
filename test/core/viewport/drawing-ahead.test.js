import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import { carousel, cellsOf, frames, recycler, settle } from '../../support/page.js';

/** The furthest that rows were drawn below the viewport, in a scroll of `step` pixels a frame. */
async function furthestDrawn(step) {
  const list = recycler({ items: range(1000), itemView: (n) => html`<div style="height:20px">${n}</div>` });
  await settle();
  let furthest = 0;
  for (let frame = 0; frame < 24; frame++) {
    list.scrollTop += step;
    await frames(1);
    const bottoms = cellsOf(list).map((cell) => cell.getBoundingClientRect().bottom);
    furthest = Math.max(furthest, Math.max(...bottoms) - list.getBoundingClientRect().bottom);
  }
  return furthest;
}

describe('beyond its overscan of 200 pixels, a list draws', () => {
  // One row may overhang, and one more stays bound until its cell is needed.
  for (const [speed, step, lead] of [
    ['slow', 20, 300],
    ['quick', 150, 500],
    ['very quick', 300, 300],
  ])
    it(`${lead} pixels of rows ahead of a ${speed} scroll`, async () => {
      expect(await furthestDrawn(step)).to.be.within(200 + lead, 200 + lead + 40);
    });
});

describe('a carousel of 600 pixels that is scrolled a tile at a time', () => {
  /** In how many of 12 steps it bound tiles, and the most tiles that it had drawn past its viewport. */
  async function stepThrough(width, properties) {
    let bound = 0;
    const itemView = (n) => (bound++, html`<div style="width:${width}px;height:50px">${n}</div>`);
    const list = carousel({ items: range(100), itemView, ...properties });
    list.style.width = '600px';
    await settle();
    const result = { draws: 0, ahead: 0 };
    for (let step = 0; step < 12; step++) {
      bound = 0;
      list.scrollLeft += width;
      await frames(2);
      const { right } = list.getBoundingClientRect();
      const ahead = cellsOf(list).filter((cell) => cell.getBoundingClientRect().left >= right).length;
      result.draws += Math.sign(bound);
      result.ahead = Math.max(result.ahead, ahead);
    }
    return result;
  }

  it('draws wide tiles several at a time, and no more than three ahead', async () => {
    const { draws, ahead } = await stepThrough(400);
    expect(draws).to.be.within(3, 6);
    expect(ahead).to.be.within(2, 3);
  });

  it('draws slides two at a time', async () => {
    expect(await stepThrough(600)).to.eql({ draws: 6, ahead: 2 });
  });

  it('draws none ahead with no overscan', async () => {
    expect(await stepThrough(600, { overscan: 0 })).to.eql({ draws: 12, ahead: 0 });
  });
});
