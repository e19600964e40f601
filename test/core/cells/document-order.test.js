import { expect } from '@open-wc/testing';
import { arrange } from '../../../src/core/cells/document-order.ts';
import { range } from '../../support/data.js';
import { check, fc } from '../../support/property.js';

describe('putting cells in order', () => {
  it('gives any order, after the other children, and without moveBefore never moves the focused one', () => {
    check(
      fc.property(fc.shuffledSubarray(range(8), { minLength: 8 }), fc.nat(7), (order, focusedAt) => {
        const parent = Object.assign(document.createElement('div'), { moveBefore: undefined });
        const cells = range(8).map((id) => Object.assign(document.createElement('p'), { id }));
        parent.append(document.createElement('template'), ...order.map((i) => cells[i]));
        const observer = new MutationObserver(() => {});
        observer.observe(parent, { childList: true });
        arrange(parent, cells, cells[focusedAt]);
        expect([...parent.children].map(({ id }) => id).join()).to.equal(`,${range(8)}`);
        expect(
          observer.takeRecords().some(({ removedNodes }) => removedNodes[0] === cells[focusedAt]),
        ).to.equal(false);
      }),
    );
  });
});
