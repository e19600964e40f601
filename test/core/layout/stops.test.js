import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { GridLayout } from '../../../src/features/grid/grid-layout.ts';
import { LinearLayout } from '../../../src/core/layout/linear-layout.ts';
import { neighbourAcross, neighbourAlong } from '../../../src/core/layout/neighbours.ts';
import { Stops } from '../../../src/core/layout/stops.ts';
import { range } from '../../support/data.js';

function placed(sizes, gap, Layout = LinearLayout, lanes = 1) {
  const source = {
    count: sizes.length,
    gap,
    lanes,
    estimate: 50,
    wide: [],
    sizeOf: (index) => sizes[index],
    isMeasured: () => true,
    spanOf: () => 1,
    sizeBefore: (index) => sizes.slice(0, index).reduce((sum, size) => sum + size, 0),
  };
  source.layout = new Layout(source);
  source.layout.update?.(range(sizes.length), true);
  return source;
}

const sizes = (max) => fc.array(fc.integer({ min: 20, max }), { minLength: 1, maxLength: 40 });
const holds = (property) => fc.assert(property, { seed: 5, numRuns: 200 });

describe('stops', () => {
  it('are on the centred entry, though another starts just where the viewport does', () => {
    const port = { size: 300, min: 0, max: 700, opensAtMin: true };
    expect(new Stops(placed(new Array(10).fill(100), 0), port, 'center').indexAt(200)).to.equal(3);
  });

  it('lead from end to end by pages, showing every entry and never moving more than a viewport', () =>
    holds(
      fc.property(sizes(700), fc.nat(16), fc.constantFrom(1, -1), (sizes, gap, way) => {
        const entries = placed(sizes, gap);
        const max = Math.max(0, entries.layout.extent - 400);
        const stops = new Stops(entries, { size: 400, min: 0, max, opensAtMin: true }, 'start');
        const seen = new Set();
        for (let position = way > 0 ? 0 : max; ;) {
          for (const index of range(sizes.length)) if (stops.shows(index, position)) seen.add(index);
          if (Math.abs(position - (way > 0 ? max : 0)) <= 1) break;
          const next = Math.max(0, Math.min(max, stops.page(position, way)));
          expect(way * (next - position)).to.be.within(0.5, 400 + gap + 1);
          position = next;
        }
        expect(seen.size).to.equal(sizes.length);
      }),
    ));
});

describe('neighbours in a grid', () => {
  it('are a line or a lane away, and the last line is reached from every lane', () =>
    holds(
      fc.property(sizes(200), fc.integer({ min: 2, max: 5 }), (sizes, lanes) => {
        const entries = placed(sizes, 4, GridLayout, lanes);
        const last = sizes.length - 1;
        const lineOf = (index) => Math.floor(index / lanes);
        for (const index of range(sizes.length)) {
          const below = lineOf(index) < lineOf(last) ? Math.min(index + lanes, last) : undefined;
          const beside = index < last && lineOf(index + 1) === lineOf(index) ? index + 1 : undefined;
          expect(neighbourAlong(entries, index, 1)).to.equal(below);
          expect(neighbourAlong(entries, index, -1)).to.equal(index >= lanes ? index - lanes : undefined);
          expect(neighbourAcross(entries, index, 1)).to.equal(beside);
        }
      }),
    ));
});
