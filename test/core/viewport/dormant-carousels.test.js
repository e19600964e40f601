// Carousels in rows put off what only scrolling needs. The reader must not be able to tell.
import { expect } from '@open-wc/testing';
import { html, paged } from '../../../src/index.ts';
import { named, range } from '../../support/data.js';
import { centreOf, click, moveTo } from '../../support/input.js';
import { frames, recycler, scroll, settle, texts, tileView, topIn, until } from '../../support/page.js';

async function wall({ overscan, itemView = tileView } = {}) {
  await moveTo([700, 500]);
  const rows = range(50).map((id) => ({ id, tiles: named(`${id}.`, 40) }));
  const list = recycler({
    items: rows,
    itemView: ({ tiles }) =>
      html`<jubako-carousel
        controls
        snap="start"
        .overscan=${overscan ?? 200}
        .items=${tiles}
        .itemView=${itemView}
      ></jubako-carousel>`,
  });
  await settle();
  return [list, ...list.querySelectorAll('jubako-carousel')];
}
const tileCount = (carousel) => carousel.querySelectorAll('.tile').length;
const nextButton = (carousel) => carousel.shadowRoot.querySelector('[part~=next]');

describe('a carousel in a row', () => {
  it('draws no tile beyond its viewport until a pointer is over it', async () => {
    const [, first, second] = await wall();
    const before = tileCount(first);
    expect(texts(first, '.tile')).to.eql(named('0.', 6));
    expect(before).to.be.at.most(7);
    await moveTo(centreOf(first));
    await until(() => tileCount(first) > before);
    expect(tileCount(second)).to.equal(before);
  });

  it('has at all times an overscan that the author chose', async () => {
    const [, first] = await wall({ overscan: 450 });
    expect(tileCount(first)).to.be.at.least(11);
  });

  it('does not grow for a taller tile that only the pointer has caused to be drawn', async () => {
    const itemView = (name) =>
      html`<div class="tile" style="height:${name.endsWith('.7') ? 150 : 70}px">${name}</div>`;
    const [list, first, second] = await wall({ itemView });
    await moveTo(centreOf(first));
    await until(() => first.textContent.includes('0.7'));
    await settle();
    expect(topIn(list, second)).to.equal(70);
    await scroll(first, { left: 300 });
    expect(topIn(list, second)).to.equal(150);
  });

  it('has its button in one place before a hover, under it and after a scroll', async () => {
    const [, first] = await wall();
    const place = centreOf(nextButton(first));
    expect(place[0]).to.be.within(550, 600);
    await moveTo(place);
    await frames();
    expect(centreOf(nextButton(first))).to.eql(place);
    await click(nextButton(first));
    await until(() => first.scrollLeft === 600);
    expect(centreOf(nextButton(first))).to.eql(place);
  });

  it('is full in the first frame of a scroll that no pointer announced, and snaps', async () => {
    const [, , second] = await wall();
    second.scrollLeft = 1030;
    await frames();
    expect(texts(second, '.tile').length).to.be.at.least(6);
    await until(() => second.scrollLeft === 1000);
  });

  it('snaps a first step of a script at once, as it does every later one', async () => {
    const [, , second] = await wall();
    const seen = [];
    for (let step = 0; step < 3; step++) {
      second.scrollLeft += 130;
      // Without `scrollend`, a step is told from the start of a smooth scroll only once the list is at rest.
      await ('onscrollend' in window ? frames(2) : until(() => second.scrollLeft % 100 === 0));
      seen.push(second.scrollLeft);
    }
    expect(seen).to.eql([100, 200, 300]);
  });

  it('lets a smooth scroll that no pointer announced go all the way, without turning back', async () => {
    const [, , second] = await wall();
    const seen = [];
    second.addEventListener('scroll', () => seen.push(second.scrollLeft));
    second.scrollTo({ left: 1500, behavior: 'smooth' });
    await until(() => second.scrollLeft === 1500 && second.scrollState === 'idle');
    expect(seen).to.eql([...seen].sort((a, b) => a - b));
  });
});

describe('a list whose first page arrives after a spinner', () => {
  it('binds only the rows that it shows', async () => {
    let arrive;
    const bound = new Set();
    const items = paged({ nextPage: () => new Promise((resolve) => (arrive ??= resolve)) });
    const list = recycler({
      items,
      itemView: (id) => (bound.add(id), html`<div class="row" style="height:300px">${id}</div>`),
    });
    await until(() => arrive);
    await frames();
    arrive(range(100));
    await until(() => texts(list).length > 0);
    expect(bound.size).to.be.below(8);
  });
});
