import { expect } from '@open-wc/testing';
import { html, paged, row } from '../../../src/index.ts';
import { named, range } from '../../support/data.js';
import {
  byText,
  frames,
  onScreen,
  recycler,
  rowView,
  scroll,
  settle,
  takeMessages,
  texts,
} from '../../support/page.js';

describe('a list settles', () => {
  it('wherever it is sent among skeletons that are smaller than the estimate', async () => {
    const list = recycler({
      estimateSize: 100,
      assembler: range(2000).map(() => row({ data: () => new Promise(() => {}), view: rowView })),
      placeholderView: () => html`<div style="height: 50px"></div>`,
    });
    for (let n = 1; n <= 20; n++) {
      const index = n * 90;
      void list.scrollToIndex(index, { offset: 1000 + n * 7 });
      await frames(3);
      expect(list.visibleRange.first).to.be.within(index - 25, index);
    }
  });

  it('where the reader has scrolled to, and does not go back to the focus', async () => {
    const itemView = (text) => html`<button class="row" style="display: block">${text}</button>`;
    const list = recycler({ items: named('i', 1000), itemView });
    await settle();
    for (const [from, to] of [
      [3, 100],
      [103, 50],
      [51, 60],
      [62, 300],
      [300, 295],
    ]) {
      byText(list, '.row', `i${from}`).focus();
      await scroll(list, { top: to * 100 });
      await settle();
      expect(texts(list)[0]).to.equal(`i${to}`);
    }
  });

  it('when it is sent off smoothly and its first page then fails', async () => {
    const items = paged({ nextPage: () => Promise.reject(new Error('No films today.')) });
    const list = recycler({ items, itemView: rowView });
    expect(await list.scrollToIndex(5, { behavior: 'smooth' })).to.equal(false);
    await settle();
    expect([list.scrollState, takeMessages().length]).to.eql(['idle', 1]);
  });

  for (const offset of [-3000, 3000]) {
    it(`as masonry ${offset} px from the entry that it is sent to`, async () => {
      const list = recycler({ layout: 'staggered', items: named('i', 1000), itemView: rowView });
      await list.scrollToIndex(500, { offset });
      await settle();
      const places = onScreen(list, '.row').map((element) => element.getBoundingClientRect());
      expect(new Set(places.map(({ x, y }) => `${x} ${y}`)).size).to.equal(8);
    });
  }
});
