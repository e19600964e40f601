import fc from 'fast-check';
import { range } from '../../support/data.js';
import { MasonryReader, VIEWPORT } from './masonry-reader.js';

const entry = fc.record({
  size: fc.integer({ min: 10, max: 300 }),
  span: fc.oneof({ weight: 12, arbitrary: fc.constant(1) }, fc.constantFrom(2, Infinity)),
});
const setUp = fc
  .record({
    lanes: fc.integer({ min: 1, max: 5 }),
    gap: fc.constantFrom(0, 10),
    estimate: fc.integer({ min: 20, max: 200 }),
    count: fc.integer({ min: 1, max: 300 }),
    pattern: fc.array(entry, { minLength: 1, maxLength: 40, size: 'max' }),
  })
  .map(({ count, pattern, ...rest }) => ({
    ...rest,
    get entries() {
      return range(count).map((index) => pattern[index % pattern.length]);
    },
    [fc.toStringMethod]: () => fc.stringify({ ...rest, count, pattern }),
  }));
const step = fc.record({
  do: fc.constantFrom(
    'rest',
    'scroll',
    'scroll',
    'fling',
    'jump',
    'resize',
    'insert',
    'remove',
    'append',
    'lanes',
  ),
  by: fc.integer({ min: -400, max: 400 }),
  at: fc.nat(299),
  entry,
});

export function take(reader, { do: action, by, at, entry }) {
  const { entries, count } = reader;
  const onScreen = reader.drawn();
  const { index } = onScreen[at % onScreen.length];
  if (action === 'rest') reader.draw(true);
  else if (action === 'scroll') reader.scrollBy(by);
  else if (action === 'fling') reader.scrollBy(by * 8);
  else if (action === 'jump') reader.jumpTo(at % count);
  else if (action === 'resize') reader.resize(index, entry.size);
  else if (action === 'insert') reader.edit(() => entries.splice(index, 0, { ...entry }));
  else if (action === 'remove') reader.edit(() => count > 1 && entries.splice(index, 1));
  else if (action === 'append') reader.edit(() => entries.push({ ...entry }), false);
  else reader.edit(() => (reader.lanes = (at % 5) + 1));
}

/** Throws where entries overlap, or with `isAtRest`, where the screen has a hole that no wide entry accounts for. */
export function inspect(reader, isAtRest) {
  const { gap, lanes, count } = reader;
  const drawn = reader.drawn();
  const visible = drawn.filter(({ start, end }) => end > 0 && start < VIEWPORT);
  const demand = (holds, problem) => {
    if (!holds)
      throw new Error(`${problem}: ${visible.map((each) => Object.values(each).join(' ')).join(' | ')}`);
  };
  const shareLane = (a, b) => a.lane < b.lane + b.span && b.lane < a.lane + a.span;
  demand(visible.length > 0, 'The screen is blank');
  for (const a of visible) {
    const later = visible.filter((b) => b.index > a.index && shareLane(a, b));
    demand(
      later.every(({ start }) => start >= a.end + gap - 0.01),
      `Something overlaps ${a.index}`,
    );
    const rests = drawn.some((b) => shareLane(a, b) && Math.abs(b.end + gap - a.start) <= 1);
    demand(!isAtRest || a.start <= gap + 1 || rests, `There is a hole above ${a.index}`);
  }
  const { index: last } = drawn.findLast(({ start }) => start < VIEWPORT);
  // After many wide entries, a narrow one rightly goes far up the lane that they have left empty.
  const isNextAbove = () => reader.drawn(1e5).some(({ index, end }) => index === last + 1 && end <= 0);
  for (const lane of isAtRest && last + 1 < count && reader.spanOf(last + 1) === 1 ? range(lanes) : []) {
    const inLane = drawn.filter((each) => each.index <= last && shareLane(each, { lane, span: 1 }));
    const reach = Math.max(0, ...inLane.map(({ end }) => end));
    demand(reach >= VIEWPORT - gap - 1 || isNextAbove(), `Lane ${lane} stops short`);
  }
}

export const masonryIsSound = fc.property(
  setUp,
  fc.array(step, { maxLength: 30, size: 'max' }),
  (options, steps) => {
    const reader = new MasonryReader(options);
    for (const step of [...steps, { do: 'rest', at: 0 }]) {
      take(reader, step);
      inspect(reader, step.do !== 'scroll' && step.do !== 'fling');
    }
  },
);
