import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import { cellsOf, frames, recycler, settle } from '../../support/page.js';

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
