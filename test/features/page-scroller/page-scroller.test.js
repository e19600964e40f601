import { expect } from '@open-wc/testing';
import { html, paged } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import { byText, cellsOf, frames, mount, settle } from '../../support/page.js';

const itemView = (id) => html`<div class="row" style="height:${80 + (Math.abs(id) % 3) * 20}px">${id}</div>`;
const PLACES = {
  'the window': ['', () => document.scrollingElement, () => innerHeight],
  'an ancestor': ['height:500px;overflow:auto', (list) => list.parentNode, () => 500],
};

for (const [place, [style, scrollerOf, heightOf]] of Object.entries(PLACES)) {
  describe(`scroller="page" in ${place}`, () => {
    afterEach(() => scrollTo(0, 0));
    const make = (items, attributes = '', properties = {}) =>
      mount(
        `<div style="${style}"><header style="height:300px"></header><jubako-recycler scroller="page" style="height:auto" ${attributes}></jubako-recycler><footer style="height:200px"></footer></div>`,
        { items, itemView, itemKey: (id) => id, ...properties },
      );
    const boxOf = (list, id) => byText(list, '.row', String(id)).getBoundingClientRect();
    const expectCovered = (list) => {
      for (const y of [1, heightOf() / 2, heightOf() - 1])
        expect(document.elementFromPoint(50, y).closest('jubako-recycler')).to.equal(list);
      for (const y of [1, heightOf() / 2, heightOf() - 1])
        expect(document.elementFromPoint(50, y).className).to.equal('row');
    };

    it('follows it, draws little, and ends flush with what comes after', async () => {
      const list = make(range(5000));
      await frames();
      expect([boxOf(list, 0).top, scrollerOf(list).scrollTop]).to.eql([300, 0]);
      for (const step of [400, 300, 100_000, -250, -250]) {
        scrollerOf(list).scrollTop += step;
        await frames();
        expectCovered(list);
        expect(cellsOf(list).length).to.be.below(25);
      }
      scrollerOf(list).scrollTop = 1e7;
      await settle();
      expect(boxOf(list, 4999).bottom).to.be.closeTo(list.nextSibling.getBoundingClientRect().top, 1);
    });

    // In the window, zoom works only where the browser reports it, as `docs/limits.md` says.
    const allowsZoom = place !== 'the window' || 'currentCSSZoom' in Element.prototype;
    for (const zoom of allowsZoom ? [0.8, 1.25] : []) {
      it(`allows for a zoom of ${zoom}`, async () => {
        const list = make(range(5000));
        list.style.zoom = zoom;
        await list.scrollToIndex(3000);
        expect(boxOf(list, 3000).top).to.be.closeTo(0, 1);
        scrollerOf(list).scrollTop += 5000;
        await settle();
        expectCovered(list);
      });
    }

    it('scrolls it to an index, and holds the row as rows and the page above it change', async () => {
      const list = make(range(5000));
      await list.scrollToIndex(3000);
      expect(boxOf(list, 3000).top).to.be.closeTo(0, 0.5);
      scrollerOf(list).scrollTop += 10;
      await settle();
      list.items = range(5020, -20);
      await frames();
      expect(boxOf(list, 3000).top).to.be.closeTo(-10, 0.5);
      list.previousSibling.style.height = '450px';
      list.items = range(5021, -21);
      await settle();
      expect(boxOf(list, 3000).top).to.be.closeTo(-10, 0.5);
    });

    it('pins sticky rows to it, and pages as it nears the end', async () => {
      const items = paged({ nextPage: ({ length }) => range(40, length) });
      const list = make(items, '', { itemSticky: (id) => id === 0 });
      await frames(2);
      expect(items.length).to.equal(40);
      scrollerOf(list).scrollTop = 3300;
      await settle();
      expect([items.length, boxOf(list, 0).top]).to.eql([80, 0]);
    });

    it('draws when what is above it goes, and raises no observer error as its rows grow', async () => {
      const list = make(range(500));
      list.previousSibling.style.height = '3000px';
      await settle();
      list.previousSibling.remove();
      await frames();
      expectCovered(list);
      byText(list, '.row', '1').style.height = '300px';
      await frames();
      expect(boxOf(list, 2).top).to.equal(380);
    });

    it('notices at the next scroll that the list has moved, though no box was resized', async () => {
      const list = make(range(500));
      await list.scrollToIndex(200);
      scrollerOf(list).scrollTop += 10;
      await settle();
      Object.assign(list.style, { position: 'relative', top: '1500px' });
      scrollerOf(list).scrollTop += 10;
      await frames();
      expectCovered(list);
    });

    it('returns to its start for a state that was saved there', async () => {
      const list = make(range(500));
      await frames();
      const state = list.saveState();
      await list.scrollToIndex(300);
      list.restoreState(state);
      await frames();
      expect(boxOf(list, 0).top).to.be.closeTo(0, 0.5);
    });

    it('can be reversed', async () => {
      const list = make(range(500), 'reverse');
      await settle();
      expect(boxOf(list, 0).bottom).to.be.closeTo(heightOf(), 1);
      const { top } = boxOf(list, 3);
      scrollerOf(list).scrollTop -= 200;
      await settle();
      expect(boxOf(list, 3).top).to.be.closeTo(top + 200, 1);
    });

    it('leaves it where it is when the list comes', async () => {
      const list = make(undefined);
      list.previousSibling.style.height = '3000px';
      scrollerOf(list).scrollTop = 700;
      list.items = range(500);
      await settle();
      expect(scrollerOf(list).scrollTop).to.equal(700);
    });
  });
}
