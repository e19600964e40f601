import { expect } from '@open-wc/testing';
import { html, row } from '../../src/index.ts';
import { named, range } from '../support/data.js';
import { frames, onScreen, recycler, rowView, settle } from '../support/page.js';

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
