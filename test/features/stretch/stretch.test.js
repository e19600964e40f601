import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import { carousel, onScreen, recycler, scroll, settle } from '../../support/page.js';

const itemView = ({ size }) =>
  html`<div class="card" style="min-width:100px"><div style="height:${size}px"></div></div>`;
const cards = (...sizes) => sizes.map((size, id) => ({ id, size }));
const heights = (list) => onScreen(list, '.card').map(({ offsetHeight }) => offsetHeight);

describe('stretch', () => {
  it("makes a grid's line as tall as its tallest entry, which may grow and shrink", async () => {
    const list = recycler({ items: cards(40, 90, 60, 30), itemView }, 'layout="grid" stretch');
    await settle();
    expect(heights(list)).to.eql([90, 90, 60, 60]);
    const [, tall, , short] = onScreen(list, '.card');
    tall.firstElementChild.style.height = '20px';
    short.firstElementChild.style.height = '100px';
    await settle();
    expect(heights(list)).to.eql([40, 40, 100, 100]);
    list.stretch = false;
    await settle();
    expect(heights(list)).to.eql([40, 20, 60, 100]);
  });

  it('passes no height on to the next item in a cell', async () => {
    const items = cards(...range(200).map((i) => (i < 20 ? 50 + 150 * (i % 2) : 30 + 20 * (i % 2))));
    const list = recycler({ items, itemView }, 'layout="grid" stretch');
    await settle();
    await scroll(list, { top: 6000 });
    expect([...new Set(heights(list))]).to.eql([50]);
  });

  it("makes a carousel's tiles equally tall", async () => {
    const list = carousel({ items: cards(40, 90, 60), itemView }, 'stretch');
    await settle();
    expect(heights(list)).to.eql([90, 90, 90]);
  });
});
