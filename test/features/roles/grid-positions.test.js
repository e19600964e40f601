import { expect } from '@open-wc/testing';
import { range } from '../../support/data.js';
import { byText, recycler, rowView, settle } from '../../support/page.js';

const attributesOf = (element, ...names) => names.map((name) => element.getAttribute(`aria-${name}`));

describe('role="grid" on a grid', () => {
  it('has the true counts and places, of what is drawn and what is not', async () => {
    const itemSpan = (n) => (n === 0 ? 'all' : 1);
    const list = recycler(
      { items: range(1000), itemView: rowView, itemSpan },
      'layout="grid" lanes="3" role="grid" aria-label="Films"',
    );
    await list.scrollToIndex(500);
    await settle();
    const cell = byText(list, '.row', '500').parentElement;
    expect(attributesOf(list, 'rowcount', 'colcount')).to.eql(['334', '3']);
    expect([cell.getAttribute('role'), ...attributesOf(cell, 'rowindex', 'colindex', 'posinset')]).to.eql([
      'gridcell',
      '168',
      '2',
      null,
    ]);
    await expect(list).to.be.accessible();
    list.lanes = 4;
    await settle();
    expect(attributesOf(list, 'rowcount', 'colcount')).to.eql(['251', '4']);
  });
});
