import { expect } from '@open-wc/testing';
import { LinearLayout } from '../../src/layout/linear-layout.ts';
import { range } from '../support/data.js';
import { check, fc } from '../support/property.js';

describe('the linear layout', () => {
  it('agrees with adding up sizes one by one, whatever is measured and forgotten in whatever order', () => {
    const step = fc.record({
      index: fc.nat(39),
      size: fc.option(fc.integer({ min: 1, max: 300 }), { nil: undefined }),
      from: fc.integer({ min: -200, max: 6000 }),
    });
    check(
      fc.property(
        fc.integer({ min: 1, max: 200 }),
        fc.nat(20),
        fc.array(step, { maxLength: 30 }),
        (estimate, gap, steps) => {
          const layout = new LinearLayout();
          const sizes = Array(40).fill(estimate);
          layout.configure({ count: 40, estimate, gap });
          for (const { index, size, from } of steps) {
            layout.setSize(index, size);
            sizes[index] = size ?? estimate;
            const starts = sizes.map((_, i) => sizes.slice(0, i).reduce((sum, each) => sum + each + gap, 0));
            const { first, last } = layout.rangeBetween(from, from + 500);
            expect(range(last - first + 1, first)).to.eql(
              range(40).filter((i) => starts[i] + sizes[i] > from && starts[i] < from + 500),
            );
            expect(layout.startOf(index)).to.equal(starts[index]);
            expect(layout.extent).to.equal(starts[39] + sizes[39]);
          }
        },
      ),
    );
  });
});
