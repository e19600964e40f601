import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { AXES, even, varied } from '../../support/axes.js';
import { range } from '../../support/data.js';
import {
  carousel,
  frames,
  mount,
  recycler,
  settle,
  takeMessages,
  tileView,
  until,
} from '../../support/page.js';

async function rest(list) {
  await settle();
  await until(() => list.scrollState === 'idle');
  await settle();
}

for (const axis of AXES) {
  describe(`snapping, ${axis.name}`, () => {
    const firstWhole = (list) => axis.shown(list).find(({ start }) => start > -1);

    it('rests on the start of an entry, near and far', async () => {
      const list = axis.make(varied(1000), 'snap="start"');
      for (const offset of [130, 777, 50_003]) {
        await axis.scrollTo(list, offset);
        await rest(list);
        expect(firstWhole(list).start).to.be.closeTo(0, 1);
      }
      expect(firstWhole(list).id).to.be.within(400, 600);
    });

    it('centres an entry, also one that it is sent to', async () => {
      const list = axis.make(varied(1000), 'snap="center"');
      const offCentre = ({ start, size }) => Math.abs(start + size / 2 - axis.length / 2);
      await axis.scrollTo(list, 777);
      await rest(list);
      expect(Math.min(...axis.shown(list).map(offCentre))).to.be.below(1.01);
      await list.scrollToIndex(500);
      await rest(list);
      expect(offCentre(axis.find(list, 500))).to.be.below(1.01);
    });

    it('stays on its entry while entries come before and after it', async () => {
      const items = varied(1000);
      const list = axis.make(items, 'snap="start"');
      await list.scrollToIndex(500, { behavior: 'smooth' });
      await rest(list);
      list.items = [...varied(7, -7), ...items, ...varied(50, 1000)];
      await rest(list);
      expect(axis.find(list, 500).start).to.be.closeTo(0, 1);
    });

    it('ends a smooth scroll and a run of steps where they were going', async () => {
      const list = axis.make(even(400), 'snap="start"');
      await rest(list);
      list.scrollTo({ [axis.size === 'width' ? 'left' : 'top']: axis.sign * 1000, behavior: 'smooth' });
      await until(() => firstWhole(list).id >= 10);
      await rest(list);
      expect(firstWhole(list).id).to.equal(10);
      for (let step = 0; step < 10; step++) await axis.scrollBy(list, 300);
      await rest(list);
      expect(firstWhole(list).id).to.equal(40);
    });

    it('leaves entries that are smaller than a page their own size', async () => {
      const list = axis.make(even(50), 'snap="page"');
      await rest(list);
      expect(axis.find(list, 1).start).to.equal(100);
    });

    it('scrolls freely inside an entry that is larger than the viewport', async () => {
      const list = axis.make(even(9, axis.length).with(1, { id: 1, size: 3000 }), 'snap="page"');
      await list.scrollToIndex(1);
      await rest(list);
      await axis.scrollTo(list, axis.length + 333);
      await rest(list);
      expect(axis.find(list, 1).start).to.be.closeTo(-333, 1);
    });
  });
}

describe('snapping', () => {
  const [vertical, , horizontal] = AXES;

  it('rests inside the scroll padding, and reaches both ends', async () => {
    const list = horizontal.make(even(50, 110), 'snap="start" style="padding:0 30px;scroll-padding:0 30px"');
    await horizontal.scrollTo(list, 500);
    await rest(list);
    expect(horizontal.find(list, 5).start).to.equal(30);
    await horizontal.scrollTo(list, 1e6);
    await rest(list);
    expect(horizontal.find(list, 49).start).to.equal(600 - 30 - 110);
    await horizontal.scrollTo(list, 0);
    await rest(list);
    expect(horizontal.find(list, 0).start).to.equal(30);
  });

  it('lands on an entry at once after a long scroll in a narrow list', async () => {
    const list = horizontal.make(even(400), 'snap="start"');
    list.style.width = '300px';
    await rest(list);
    list.scrollLeft = 2330;
    expect(list.scrollLeft).to.be.closeTo(2300, 1);
  });

  it('leaves a carousel as tall as its tiles', async () => {
    const list = carousel(
      { items: range(50), itemView: tileView },
      'snap="start" controls style="--jubako-gap:20px"',
    );
    await rest(list);
    expect(list.offsetHeight).to.equal(70);
  });

  it('can be turned on and off', async () => {
    const list = vertical.make(even(100));
    await vertical.scrollTo(list, 130);
    list.snap = 'start';
    await rest(list);
    expect(vertical.find(list, 1).start).to.equal(0);
    list.removeAttribute('snap');
    await vertical.scrollTo(list, 130);
    await rest(list);
    expect(vertical.find(list, 1).start).to.equal(-30);
  });

  it('warns of a word that it does not know', async () => {
    await vertical.make(even(3), 'snap="middle"').updateComplete;
    expect(takeMessages().join()).to.match(/snap is "middle".*start, center, page/);
  });

  it('lets a page of 100% fill the viewport, and keeps it in place through a resize', async () => {
    const list = carousel(
      { items: range(9), itemView: (n) => html`<p class="item" style="margin:0">${n}</p>` },
      'snap="page"',
    );
    await list.scrollToIndex(4);
    await rest(list);
    list.parentNode.style.width = '250px';
    await rest(list);
    expect(horizontal.shown(list).map(({ id, start, size }) => [id, start, size])).to.eql([[4, 0, 250]]);

    const feed = recycler(
      { items: range(9), itemView: (n) => html`<div class="item" style="height:100%">${n}</div>` },
      'snap="page"',
    );
    await frames(2);
    expect(vertical.shown(feed).map(({ size }) => size)).to.eql([400]);
  });

  it('leads on to the next entry where the page scrolls the list', async () => {
    const list = mount(
      '<div style="height:400px;overflow:auto"><jubako-recycler scroller="page" snap="start" style="height:auto"></jubako-recycler></div>',
      { items: even(100), itemView: vertical.itemView },
    );
    await settle();
    list.parentNode.scrollTop = 220;
    await rest(list);
    expect(list.parentNode.scrollTop).to.equal(300);
  });
});
