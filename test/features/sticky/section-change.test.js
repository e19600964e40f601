import { expect } from '@open-wc/testing';
import { range, withIds } from '../../support/data.js';
import { record, recycler, rowView, scroll, settle } from '../../support/page.js';

describe('jubako-section-change', () => {
  it('names the section being read, once each, after a scroll or a jump to its header', async () => {
    const changes = record('jubako-section-change');
    const items = withIds(range(100).map((i) => `k${i}`));
    const list = recycler(
      { items, itemView: ({ id }) => rowView(id), itemSticky: (_, i) => i % 10 === 0 },
      'style="--jubako-gap:12px;scroll-padding-top:30px"',
    );
    await settle();
    for (const top of [500, 1300, 1400]) await scroll(list, { top });
    await list.scrollToKey('k50');
    await settle();
    expect(changes).to.eql([0, 10, 50].map((index) => ({ key: `k${index}`, index })));
  });

  it('names the sections of the last screen, whose headers never get to the top', async () => {
    const changes = record('jubako-section-change');
    const itemSticky = (_, i) => [0, 17, 19].includes(i);
    const list = recycler({ items: withIds(range(20)), itemView: ({ id }) => rowView(id), itemSticky });
    await settle();
    await list.scrollToKey(17);
    await settle();
    for (const top of [500, list.scrollHeight]) await scroll(list, { top });
    expect(changes.map(({ key }) => key)).to.eql([0, 17, 0, 19]);
  });

  it('names no other section while the top of a masonry is in a gap between its cards', async () => {
    const changes = record('jubako-section-change');
    const list = recycler(
      { items: withIds(range(100)), itemView: ({ id }) => rowView(id), itemSticky: (_, i) => i % 20 === 0 },
      'layout="staggered" style="--jubako-gap:20px"',
    );
    await settle();
    for (const top of [105, 110, 230]) await scroll(list, { top });
    expect(changes).to.eql([{ key: 0, index: 0 }]);
  });

  it('names the first section after a leap to the entries before it', async () => {
    const changes = record('jubako-section-change');
    const list = recycler({
      items: withIds(range(100)),
      itemView: ({ id }) => rowView(id),
      itemSticky: (_, i) => i % 10 === 2,
    });
    await settle();
    for (const top of [4500, 0]) await scroll(list, { top });
    expect(changes.map(({ key }) => key)).to.eql([42, 2]);
  });
});
