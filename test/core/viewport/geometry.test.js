import { expect } from '@open-wc/testing';
import { html, paged } from '../../../src/index.ts';
import { AXES, HOSTILE_AXES, varied } from '../../support/axes.js';
import { range } from '../../support/data.js';
import { byText, carousel, cellsOf, frames, mount, settle, until } from '../../support/page.js';

for (const axis of [...AXES, ...HOSTILE_AXES]) {
  const { make, shown, scrollTo } = axis;
  const placeOf = (list, id) => axis.find(list, id).start;
  const expectSeamless = (list, gap = 0) => {
    const items = shown(list);
    expect(items[0].start).to.be.at.most(gap + 0.5);
    expect(items.at(-1).start + items.at(-1).size).to.be.at.least(axis.length - gap - 0.5);
    items.slice(1).forEach((item, i) => {
      expect(item.id).to.equal(items[i].id + 1);
      // Firefox reports rectangles as 32-bit floats, which a million pixels along a track come in 15ths of a pixel.
      expect(item.start).to.be.closeTo(items[i].start + items[i].size + gap, 0.2);
    });
  };

  describe(`geometry, ${axis.name}`, () => {
    it('fills the first frame with items of varying size, and draws few', async () => {
      const list = make(varied(10_000));
      await frames();
      expect(shown(list)[0]).to.include({ id: 0, start: 0 });
      expectSeamless(list);
      expect(list.querySelectorAll('.item').length).to.be.below(16);
    });

    it('has no hole in any frame of steps and jumps', async () => {
      const list = make(varied(10_000));
      await frames();
      for (const step of [90, 300, 590, 50_000, -120, -350, -20_000, 7, 400_000, -380]) {
        list[axis.offset] += axis.sign * step;
        await frames();
        expectSeamless(list);
      }
    });

    it('keeps the item being read on its pixel when items come, go and grow before it', async () => {
      const items = varied(200);
      const list = make(items);
      await scrollTo(list, 5000);
      const { id, start } = shown(list)[0];
      const changes = [
        () => (list.items = [...varied(5, -5), ...items]),
        () => (list.items = items.slice(20)),
        () => (byText(list, '.item', String(id - 1)).style[axis.size] = '333px'),
      ];
      for (const change of changes) {
        change();
        for (let frame = 0; frame < 6; frame++) {
          await frames();
          expect(placeOf(list, id)).to.be.closeTo(start, 0.1);
        }
      }
    });

    it('stays with the neighbours when the first visible item is removed or moved away', async () => {
      const list = make(varied(200));
      await scrollTo(list, 5000);
      for (const edit of [(rest) => rest, (rest, item) => [...rest, item], (rest, item) => [item, ...rest]]) {
        const [first, , third] = shown(list);
        list.items = edit(
          list.items.filter(({ id }) => id !== first.id),
          list.items.find(({ id }) => id === first.id),
        );
        await settle();
        expect(placeOf(list, third.id)).to.be.closeTo(third.start, 0.1);
      }
    });

    it('scrolls back through items larger than estimated without judder, and reaches the start exactly', async () => {
      const list = make(
        range(100).map((id) => ({ id, size: 180 })),
        'estimate-size="60"',
      );
      await scrollTo(list, 3000);
      for (let before = shown(list)[0]; before.id > 0 || before.start < -150; before = shown(list)[0]) {
        list[axis.offset] -= axis.sign * 150;
        await frames();
        expect(placeOf(list, before.id)).to.be.closeTo(before.start + 150, 0.1);
      }
      list[axis.offset] -= axis.sign * 150;
      await frames();
      expect(shown(list)[0].id).to.equal(0);
      expect(placeOf(list, 0)).to.be.closeTo(0, 0.01);
    });

    it('shows the last item flush with the end after a jump there', async () => {
      const list = make(varied(5000));
      await scrollTo(list, 1e7);
      const last = shown(list).at(-1);
      expect(last.id).to.equal(4999);
      expect(last.start + last.size).to.be.closeTo(axis.length, 1);
    });

    it('clamps the position when the items become few, and gives no view undefined', async () => {
      const list = make(varied(1000));
      await scrollTo(list, 90_000);
      list.items = varied(3, 5000);
      await frames();
      expect(shown(list).map(({ id }) => id)).to.eql([5000, 5001, 5002]);
      expect(list.querySelectorAll('.item')).to.have.length(3);
    });

    it('honours the gap and the padding, also when they change', async () => {
      const list = make(varied(100), 'style="--jubako-gap:1rem;padding:20px"');
      await frames();
      expect(placeOf(list, 0)).to.equal(20);
      expect(placeOf(list, 1)).to.equal(20 + 40 + 16);
      list.style.setProperty('--jubako-gap', '4px');
      await scrollTo(list, 1000);
      expectSeamless(list, 4);
      await scrollTo(list, 1e6);
      expect(shown(list).at(-1).start + shown(list).at(-1).size).to.be.closeTo(axis.length - 20, 1);
    });

    it('lays out the same under a transform', async () => {
      const [plain, scaled] = [make(varied(100)), make(varied(100), 'style="scale:0.5"')];
      await frames();
      for (const id of [1, 2, 3]) expect(placeOf(scaled, id) * 2).to.be.closeTo(placeOf(plain, id), 0.1);
    });

    it('lays out the same under zoom, and in a dialog that grows as it opens', async () => {
      const [plain, zoomed, growing] = [
        make(varied(100)),
        make(varied(100), 'style="zoom:0.5"'),
        make(varied(100)),
      ];
      const opening = growing.animate({ scale: [0.2, 1] }, 1e6);
      await frames(2);
      opening.finish();
      // WebKit reports the rectangles of zoomed elements in their own pixels, and the others in the page's.
      const scale = axis.find(zoomed, 0).size / axis.find(plain, 0).size;
      for (const id of [1, 2, 3]) {
        expect(placeOf(zoomed, id) / scale).to.be.closeTo(placeOf(plain, id), 0.2);
        expect(placeOf(growing, id)).to.be.closeTo(placeOf(plain, id), 0.1);
      }
    });

    it('loads nothing while it is hidden in mid-scroll, and comes back to its place', async () => {
      let pages = 0;
      const items = paged({ nextPage: ({ length }) => (pages++, varied(60, length)) });
      const list = make(items);
      await frames(2);
      for (let frame = 0; frame < 5; frame++) await axis.scrollBy(list, 300);
      const [before, pagesBefore] = [shown(list), pages];
      list.style.display = 'none';
      await settle();
      expect(pages).to.equal(pagesBefore);
      list.style.display = '';
      await frames();
      expect(shown(list)).to.eql(before);
    });

    it('keeps its place when hidden and shown, and when moved', async () => {
      const list = make(varied(1000));
      await scrollTo(list, 7000);
      const before = shown(list);
      list.hidden = true;
      await frames(2);
      list.hidden = false;
      await frames();
      expect(shown(list)).to.eql(before);
      const { parentNode } = list;
      list.remove();
      await frames(2);
      parentNode.append(list);
      await frames();
      expect(shown(list)).to.eql(before);
      parentNode.prepend(document.createElement('span'), list);
      await settle();
      expect(shown(list)).to.eql(before);
    });

    it('fills the space in the same frame when items shrink or the list grows', async () => {
      const list = make(varied(100), `style="${axis.size}:100px"`);
      await settle();
      list.style[axis.size] = '';
      await frames();
      expectSeamless(list);
      for (const item of list.querySelectorAll('.item')) item.style[axis.size] = '20px';
      await frames();
      expectSeamless(list);
    });

    it('draws a bounded number of items that have no size', async () => {
      const list = make(range(50_000).map((id) => ({ id, size: 0 })));
      list.itemView = () => '';
      await settle();
      expect(cellsOf(list).length).to.be.within(1, 1000);
    });
  });
}

describe('a carousel', () => {
  const tile = (height) => html`<div class="item" style="width:100px;height:${height}px">${height}</div>`;

  it('mirrors when the direction changes at run time', async () => {
    const list = carousel({ items: range(100, 20), itemView: tile });
    await frames();
    list.scrollLeft = 1030;
    await settle();
    list.parentNode.dir = 'rtl';
    await settle();
    expect(
      byText(list, '.item', '30').getBoundingClientRect().right - list.getBoundingClientRect().right,
    ).to.equal(30);
  });

  it('takes the height of its tiles, and keeps it when the tallest scrolls away', async () => {
    const list = carousel({ items: [120, ...Array(100).fill(50)], itemView: tile });
    await frames();
    expect(list.offsetHeight).to.equal(120);
    list.scrollLeft = 3000;
    await settle();
    expect(list.offsetHeight).to.equal(120);
    list.items = [40, 40];
    await until(() => list.offsetHeight === 40);
  });

  it('stretches its tiles to a height of its own', async () => {
    const list = carousel(
      { items: range(9), itemView: () => html`<p class="item" style="width:99px;height:100%;margin:0"></p>` },
      'style="height:150px"',
    );
    await frames();
    expect(list.querySelector('.item').offsetHeight).to.equal(150);
  });

  for (const display of ['flex', 'grid']) {
    it(`fills a ${display} container without stretching it`, async () => {
      const list = mount(
        `<div style="display:${display};width:500px"><jubako-carousel></jubako-carousel></div>`,
        { items: range(100, 20), itemView: tile },
      );
      await frames();
      expect(list.offsetWidth).to.equal(500);
    });
  }
});
