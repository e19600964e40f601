import { expect } from '@open-wc/testing';
import { carouselRow } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import {
  byText,
  cellsOf,
  recycler,
  rowView,
  scroll,
  settle,
  takeMessages,
  texts,
  tileView,
} from '../../support/page.js';

describe('itemKeepAlive', () => {
  it("keeps an item's element while it is far away, for as long as it says so", async () => {
    let kept = 1;
    const list = recycler({ items: range(200), itemView: rowView, itemKeepAlive: (n) => n === kept });
    await settle();
    const element = byText(list, '.row', '1');
    await scroll(list, { top: 9000 });
    expect([element.isConnected, element.textContent, texts(list)[0]]).to.eql([true, '1', '90']);
    kept = undefined;
    await scroll(list, { top: 12_000 });
    expect(byText(list, '.row', '1')).to.equal(undefined);
  });

  it('keeps the row around such an item too', async () => {
    const rowOf = (id) =>
      carouselRow({
        id,
        items: [`tile ${id}`],
        itemView: tileView,
        itemKeepAlive: (text) => text === 'tile 0',
      });
    const wall = recycler({ assembler: range(200).map(rowOf) });
    await settle();
    const element = byText(wall, '.tile', 'tile 0');
    await scroll(wall, { top: 7000 });
    expect([element.isConnected, element.textContent, cellsOf(wall).length < 18]).to.eql([
      true,
      'tile 0',
      true,
    ]);
  });

  it('keeps 20 at most', async () => {
    const list = recycler({ items: range(200), itemView: rowView, itemKeepAlive: () => true });
    for (let top = 0; top < 8000; top += 1000) await scroll(list, { top });
    expect(cellsOf(list).length).to.be.within(20, 32);
  });

  for (const [what, itemKeepAlive] of [
    ['throws', () => undefined.playing],
    ['is no function', true],
  ])
    it(`that ${what} is reported once, and the list goes on`, async () => {
      const list = recycler({ items: range(200), itemView: rowView, itemKeepAlive });
      await settle();
      await scroll(list, { top: 5000 });
      expect([texts(list)[0], takeMessages().length]).to.eql(['50', 1]);
    });
});
