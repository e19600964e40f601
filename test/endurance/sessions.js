// Makes up sessions: a scene, and the steps that a reader takes in it.
import fc from 'fast-check';

const ITEM_SOURCES = ['array', 'src', 'tiled', 'counted', 'window'];
const SOURCES = {
  wall: ['rows', 'generator', 'rows', 'src'],
  flat: [...ITEM_SOURCES, 'rows'],
  grid: [...ITEM_SOURCES, 'rows'],
  masonry: [...ITEM_SOURCES, 'rows'],
};
export const SCENES = Object.keys(SOURCES);

const ARROWS = ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowLeft'];
const LEAPS = ['Home', 'End', 'PageDown', 'PageUp'];

const between = (min, max) => fc.integer({ min, max });
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const nth = fc.nat(11);
const percent = fc.oneof(between(0, 100), between(0, 100), fc.constantFrom(0, 100));
const scrolling = { by: between(-450, 600), times: between(1, 4), wheel: fc.boolean() };

/** Each with its weight. `then` is how many frames pass before the next. */
const STEPS = {
  scroll: [10, scrolling],
  sideways: [6, { nth, ...scrolling }],
  leap: [2, { percent }],
  jump: [
    3,
    {
      percent,
      align: fc.constantFrom('start', 'center', 'end', 'nearest'),
      behavior: fc.constantFrom('instant', 'instant', 'instant', 'smooth'),
    },
  ],
  resize: [2, { width: between(200, 800), height: between(200, 560) }],
  hide: [1, {}],
  remount: [1, { wait: fc.nat(1) }],
  reload: [2, { nth }],
  refresh: [1, {}],
  reset: [1, {}],
  edit: [
    4,
    {
      how: fc.oneof(
        { weight: 15, arbitrary: fc.constantFrom('insert', 'remove', 'move', 'change') },
        fc.constant('truncate'),
      ),
      nth: fc.option(nth, { freq: 3 }),
      percent,
      count: between(1, 8),
    },
  ],
  select: [3, { nth, selects: fc.constantFrom(true, true, false), byClick: fc.boolean() }],
  keys: [
    4,
    { nth, key: fc.constantFrom(...ARROWS, ...ARROWS, ...LEAPS), times: between(1, 4), repeat: fc.boolean() },
  ],
  note: [1, { nth }],
  rest: [8, { retries: fc.constantFrom(true, true, true, false) }],
};

function stepIn(name) {
  const steps = Object.entries(STEPS).filter(([step]) => name === 'wall' || step !== 'sideways');
  return fc.oneof(
    ...steps.map(([step, [weight, fields]]) => ({
      weight,
      arbitrary: record({ do: fc.constant(step), ...fields, then: fc.constantFrom(0, 0, 1, 2) }),
    })),
  );
}

/** The session for a seed. Seeds that follow each other go through the scenes, and through each scene's sources. */
export function sessionFor(seed, length) {
  const name = SCENES[seed % SCENES.length];
  const source = SOURCES[name][Math.floor(seed / SCENES.length) % SOURCES[name].length];
  const options = record({
    count: fc.constantFrom(12, 60, 300, 300),
    gap: fc.constantFrom(0, 10),
    hasSpans: name === 'grid' || name === 'masonry' ? fc.boolean() : fc.constant(false),
    hasSkeletons: fc.boolean(),
    selects: fc.constantFrom(true, true, false),
    snap: fc.constantFrom(null, 'start'),
    animates: fc.boolean(),
    keepRows: fc.constantFrom(0, 10, 300),
  });
  const steps = fc.array(stepIn(name), { minLength: length, maxLength: length });
  const [session] = fc.sample(record({ options, steps }), { seed, numRuns: 1, unbiased: true });
  return { scene: { name, source, seed, ...session.options }, steps: session.steps };
}
