import { expect } from '@open-wc/testing';
import { carouselRow, html } from '../../../src/index.ts';
import { named, range } from '../../support/data.js';
import { focusedText, press, times } from '../../support/input.js';
import { recycler, settle, takeMessages } from '../../support/page.js';

const itemView = (text) => html`<button class="tile" style="display:block">${text}</button>`;
async function wall(attributes) {
  const assembler = range(30).map((id) =>
    carouselRow({ id, title: 'Row', items: named(`${id}-`, 30), itemView }),
  );
  const list = recycler({ assembler }, attributes);
  await settle();
  list.focus();
  return list;
}
function place(list) {
  const [box, view] = [document.activeElement, list].map((element) => element.getBoundingClientRect());
  return [focusedText(), box.left - view.left, box.top - view.top];
}

describe('focus-align', () => {
  for (const [align, left, top] of [
    ['start', 0, 30],
    ['center', 250, 180],
  ])
    it(`holds the focus at the ${align}, in the wall and in its rows`, async () => {
      const list = await wall(`focus-align="${align}"`);
      await press(...times(3, 'ArrowDown'), ...times(4, 'ArrowRight'));
      await settle();
      expect(place(list)).to.eql(['3-4', left, top]);
      await press('ArrowLeft');
      await settle();
      expect(place(list)).to.eql(['3-3', left, top]);
    });

  it('is ignored with a warning if it is neither', async () => {
    const list = await wall('focus-align="middle"');
    await press('ArrowDown');
    expect([place(list), takeMessages().length]).to.eql([['1-0', 0, 130], 1]);
  });
});
