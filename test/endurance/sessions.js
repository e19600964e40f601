// Makes up sessions: a scene, and the steps that a reader takes in it.
import fc from 'fast-check';

const ITEM_SOURCES = ['array', 'src', 'tiled', 'counted', 'window'];
const SOURCES = {
  wall: ['rows', 'generator', 'rows', 'src'],
  flat: [...ITEM_SOURCES, 'rows'],
  grid: [...ITEM_SOURCES, 'rows'],
  masonry: [...ITEM_SOURCES, 'rows'],
  carousel: [...ITEM_SOURCES, 'array'],
};
export const SCENES = Object.keys(SOURCES);
export const TRAITS = ['isReversed', 'sticksToEnd', 'hasSticky', 'isRightToLeft'];
/** No trait, each alone, and any mixture. Their number shares no factor with that of a scene's sources. */
const TWISTS = ['none', ...TRAITS, 'any', 'any'];

const ARROWS = ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowLeft'];
const LEAPS = ['Home', 'End', 'PageDown', 'PageUp'];

const between = (min, max) => fc.integer({ min, max });
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const nth = fc.nat(11);
const percent = fc.oneof(between(0, 100), between(0, 100), fc.constantFrom(0, 100));
/** Such a step comes between two rests, so that what it does can be told exactly. */
const isAlone = fc.boolean();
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
  extend: [4, { isHistory: fc.constantFrom(false, false, true), count: between(1, 8), isAlone }],
  lookBack: [2, { ...scrolling, by: between(-450, -20), isAlone: fc.constant(true) }],
  turn: [5, { way: fc.constantFrom(1, 1, -1), isAlone }],
  rest: [8, { retries: fc.constantFrom(true, true, true, false) }],
};

/** What a browser or a router does to the page. The text is selected, and Back is pressed, at a rest. */
const BROWSER_STEPS = {
  translate: [8, {}],
  selectText: [8, { nth, more: fc.nat(2), ...scrolling, keeps: fc.boolean(), isAlone: fc.constant(true) }],
  back: [6, { wait: fc.nat(1), isAlone: fc.constant(true) }],
};

const LIVE_EDIT = {
  liveEdit: [
    25,
    {
      how: fc.constantFrom('insert', 'remove', 'change'),
      nth,
      count: between(1, 4),
      isAlone: fc.constant(true),
    },
  ],
};

function stepIn(name, twist, choices) {
  const mayStickToEnd = twist === 'sticksToEnd' || twist === 'any';
  const fits = {
    sideways: name === 'wall',
    turn: name === 'carousel',
    extend: mayStickToEnd,
    lookBack: mayStickToEnd,
  };
  const steps = Object.entries(choices).filter(([step]) => fits[step] ?? true);
  return fc.oneof(
    ...steps.map(([step, [weight, fields]]) => ({
      weight,
      arbitrary: record({ do: fc.constant(step), ...fields, then: fc.constantFrom(0, 0, 1, 2) }),
    })),
  );
}

/**
 * The session for a seed: `length` steps, a quarter as many again among which the browser's are mixed, and a tenth
 * as many with live edits. Seeds that follow each other go through the scenes, their sources and the twists.
 */
export function sessionFor(seed, length) {
  const name = SCENES[seed % SCENES.length];
  const round = Math.floor(seed / SCENES.length);
  const source = SOURCES[name][round % SOURCES[name].length];
  const twist = TWISTS[round % TWISTS.length];
  const traits = TRAITS.map((trait) => [
    trait,
    twist === 'any' ? fc.boolean() : fc.constant(trait === twist),
  ]);
  const options = record({
    count: fc.constantFrom(3, 7, 12, 60, 60, 300, 300, 300),
    gap: fc.constantFrom(0, 10),
    hasSpans: name === 'grid' || name === 'masonry' ? fc.boolean() : fc.constant(false),
    hasSkeletons: fc.boolean(),
    selects: fc.constantFrom(true, true, false),
    snap: fc.constantFrom(null, 'start', ...(name === 'carousel' ? ['center', 'page'] : [])),
    animates: fc.boolean(),
    keepRows: fc.constantFrom(0, 10, 300),
    ...Object.fromEntries(traits),
    loops: name === 'carousel' ? fc.constantFrom(true, true, false) : fc.constant(false),
  });
  const stepsFrom = (choices, count) =>
    fc.array(stepIn(name, twist, choices), { minLength: count, maxLength: count });
  const sample = (arbitrary, seed) => fc.sample(arbitrary, { seed, numRuns: 1, unbiased: true })[0];
  const session = sample(record({ options, steps: stepsFrom(STEPS, length) }), seed);
  // Each later part is drawn by itself, so that a new kind of step in it leaves every seed's scene and earlier parts alone.
  const secondPart = sample(stepsFrom({ ...STEPS, ...BROWSER_STEPS }, Math.floor(length / 4)), ~seed);
  const thirdPart = sample(stepsFrom({ ...STEPS, ...LIVE_EDIT }, Math.floor(length / 10)), seed + 2 ** 20);
  const scene = { name, source, seed, jumps: seed % 3 > 0, ...session.options };
  // A loop has no end to stick to and no first section, and a header would cover the tile that snaps.
  if (scene.sticksToEnd || scene.hasSticky) scene.loops = false;
  if (scene.hasSticky && name === 'carousel') scene.snap = null;
  // A loop needs all its pages, so it does not skip any.
  if (scene.loops) scene.jumps = false;
  return { scene, steps: [...session.steps, ...secondPart, ...thirdPart] };
}
