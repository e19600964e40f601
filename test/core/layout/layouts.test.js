import { expect } from '@open-wc/testing';
import { firstPassingNear } from '../../../src/util/search.ts';
import { managerFor } from '../../support/layouts.js';
import { range } from '../../support/data.js';
import { check, fc } from '../../support/property.js';

/** A layout source over plain arrays. */
function sourceOf({ lanes, gap, estimate, entries }) {
  const source = {
    gap,
    lanes,
    estimate,
    entries: entries.map((each) => ({ ...each })),
    viewportSize: 500,
    crossSize: 600,
    measured: new Set(),
    get count() {
      return source.entries.length;
    },
    get wide() {
      return range(source.count).filter((index) => source.spanOf(index) > 1);
    },
    isMeasured: (index) => source.measured.has(source.entries[index]),
    sizeOf: (index) => (source.isMeasured(index) ? source.entries[index].size : estimate),
    sizeBefore: (index) => range(index).reduce((sum, i) => sum + source.sizeOf(i), 0),
    spanOf: (index) => source.entries[index]?.span ?? 1,
    identityOf: (index) => source.entries[index],
  };
  return source;
}

const entry = fc.record({
  size: fc.integer({ min: 10, max: 300 }),
  span: fc.oneof({ weight: 8, arbitrary: fc.constant(1) }, fc.constantFrom(2, Infinity)),
});
const setUp = fc.record({
  lanes: fc.integer({ min: 1, max: 4 }),
  gap: fc.nat(12),
  estimate: fc.integer({ min: 20, max: 200 }),
  entries: fc.array(entry, { minLength: 1, maxLength: 80, size: 'max' }),
});
const placeOf = (layout, index) => ({ lane: 0, span: 1, ...layout.placeOf(index) });

/** The naive references: each visits every entry, from the first. */
const REFERENCES = {
  linear: (source) =>
    range(source.count).map((i) => ({ start: source.sizeBefore(i) + i * source.gap, lane: 0, span: 1 })),
  grid(source) {
    const lines = [[]];
    let lane = 0;
    const places = range(source.count).map((index) => {
      const span = Math.min(source.spanOf(index), source.lanes);
      if (lane + span > source.lanes) lane = lines.push([]) && 0;
      lines.at(-1).push(index);
      return { line: lines.length - 1, lane: (lane += span) - span, span };
    });
    const sizeOf = (line) =>
      line.some(source.isMeasured)
        ? Math.max(...line.filter(source.isMeasured).map(source.sizeOf))
        : source.estimate;
    return places.map(({ line, ...place }) => ({
      ...place,
      start: lines.slice(0, line).reduce((sum, each) => sum + sizeOf(each) + source.gap, 0),
    }));
  },
  staggered(source) {
    const edges = Array(source.lanes).fill(0);
    return range(source.count).map((index) => {
      const span = Math.min(source.spanOf(index), source.lanes);
      const reaches = range(source.lanes - span + 1).map((lane) =>
        Math.max(...edges.slice(lane, lane + span)),
      );
      const start = Math.min(...reaches);
      const lane = reaches.indexOf(start);
      edges.fill(start + source.sizeOf(index) + source.gap, lane, lane + span);
      return { start, lane, span };
    });
  },
};

describe('the layouts against naive references', () => {
  for (const name of ['linear', 'grid']) {
    it(`${name}: whatever is measured, resized, added and removed in whatever order`, () => {
      const step = fc.record({
        at: fc.nat(79),
        do: fc.constantFrom('measure', 'measure', 'resize', 'append', 'pop', 'remove'),
        entry,
        from: fc.nat(4000),
      });
      check(
        fc.property(setUp, fc.array(step, { maxLength: 25 }), (options, steps) => {
          const source = sourceOf(options);
          const layout = managerFor(name).create(source);
          layout.update?.([], true);
          for (const step of steps) {
            const index = step.at % source.count;
            if (step.do === 'append') source.entries.push({ ...step.entry });
            else if (step.do === 'pop' || step.do === 'remove')
              source.entries.splice(step.do === 'pop' ? -1 : index, source.count > 1 ? 1 : 0);
            else
              source.measured.add(
                Object.assign(source.entries[index], step.do === 'resize' && { size: step.entry.size }),
              );
            const isAfresh = step.do === 'remove';
            layout.update?.(
              isAfresh
                ? range(source.count).filter(source.isMeasured)
                : ['append', 'pop'].includes(step.do)
                  ? []
                  : [index],
              isAfresh,
            );

            const expected = REFERENCES[name](source);
            expect(range(source.count).map((i) => placeOf(layout, i))).to.eql(expected);
            const { first, last } = layout.rangeBetween(step.from, step.from + 500);
            expected.forEach(({ start }, i) => {
              const isInView = start < step.from + 500 && start + source.sizeOf(i) > step.from;
              if (isInView && source.isMeasured(i)) expect(i).to.be.within(first, last);
              if (start >= step.from + 500) expect(i).to.be.above(last);
            });
          }
        }),
      );
    });
  }

  /** Draws as a list does: fill, measure what is in view, and again until nothing is new. */
  function show(layout, source, pivot, offset, isMoving = true) {
    for (let round = 0; ; round++) {
      expect(round, 'it never settles').to.be.below(100);
      layout.fill(pivot, 1000 - offset, 1500 + offset);
      const from = layout.placeOf(pivot).start + offset;
      const visible = layout.rangeBetween(from, from + 500);
      const indices = range(visible.last - visible.first + 1, visible.first);
      const fresh = indices.filter((index) => !source.isMeasured(index));
      for (const index of fresh) source.measured.add(source.entries[index]);
      layout.update(fresh, false);
      if (fresh.length > 0) continue;
      if (isMoving) layout.settle(visible, false);
      return indices.map((index) => ({
        index,
        ...placeOf(layout, index),
        start: layout.placeOf(index).start - from,
      }));
    }
  }

  it('staggered: read from the top, it is the greedy masonry', () =>
    check(
      fc.property(setUp, (options) => {
        const source = sourceOf(options);
        const layout = managerFor('staggered').create(source);
        layout.update([], true);
        for (const pivot of range(source.count)) show(layout, source, pivot, 0);
        expect(range(source.count).map((i) => placeOf(layout, i))).to.eql(REFERENCES.staggered(source));
      }),
    ));

  it('staggered: under jumps, steps, edits and resizes nothing overlaps, and scrolling moves nothing that is on screen', () => {
    const step = fc.record({
      do: fc.constantFrom('step', 'step', 'jump', 'resize', 'insert', 'remove', 'lanes'),
      by: fc.integer({ min: -400, max: 400 }),
      at: fc.nat(79),
      entry,
    });
    check(
      fc.property(setUp, fc.array(step, { maxLength: 25, size: 'max' }), (options, steps) => {
        const source = sourceOf(options);
        const layout = managerFor('staggered').create(source);
        const isInView = ({ index, start }, moved = 0) =>
          start - moved < 500 && start - moved + source.sizeOf(index) > 0;
        layout.update([], true);
        let before = show(layout, source, 0, 0);
        for (const step of steps) {
          const index = step.at % source.count;
          const moved = step.do === 'step' ? step.by : 0;
          const anchor = before.find((place) => isInView(place, moved)) ??
            before.at(-1) ?? { index: 0, start: 0 };
          const held = source.entries[anchor.index];
          if (step.do === 'resize') {
            source.entries[index].size = step.entry.size;
            layout.update(source.isMeasured(index) ? [index] : [], false);
          } else if (step.do !== 'step' && step.do !== 'jump') {
            if (step.do === 'lanes') source.lanes = (step.at % 4) + 1;
            else if (step.do === 'insert') source.entries.splice(index, 0, { ...step.entry });
            else if (index !== anchor.index) source.entries.splice(index, 1);
            layout.update([], true);
          }
          const after =
            step.do === 'jump'
              ? show(layout, source, index, 0)
              : show(layout, source, source.entries.indexOf(held), moved - anchor.start);

          for (const a of after) {
            for (const b of after.filter(
              (other) =>
                other.index > a.index && other.lane < a.lane + a.span && a.lane < other.lane + other.span,
            )) {
              expect(b.start).to.be.at.least(a.start + source.sizeOf(a.index) + source.gap - 1e-6);
            }
            const old =
              step.do === 'step' && before.find((place) => place.index === a.index && isInView(place));
            if (old) expect([a.lane, a.start]).to.eql([old.lane, old.start - moved]);
          }
          // Closing gaps comes to an end, too.
          before = after;
          for (let round = 0; step.at % 3 === 0 && before.length > 0; round++) {
            expect(round).to.be.below(4);
            if (!layout.settle({ first: before[0].index, last: before.at(-1).index }, true)) break;
            before = show(layout, source, before[0].index, -before[0].start, false);
          }
        }
      }),
    );
  });
});

describe('a search from a guess', () => {
  it('finds the same index wherever it starts', () =>
    fc.assert(
      fc.property(fc.nat(300), fc.nat(300), fc.nat(400), (count, first, guess) => {
        const passes = (index) => (expect(index).to.be.within(0, count - 1), index >= first);
        expect(firstPassingNear(guess, count, passes)).to.equal(Math.min(first, count));
      }),
      { seed: 7, numRuns: 500 },
    ));
});
