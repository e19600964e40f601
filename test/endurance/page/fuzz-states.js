import fc from 'fast-check';
import { App } from './app.js';
import { checkAgainstModel, checkSoundness } from './checks.js';
import { seeded, standstill } from './clock.js';
import { demand } from './fuzz-support.js';
import { Model } from './model.js';
import { Server } from './server.js';
import { takeTrouble } from './trouble.js';

/** As a rule of the right type, if extreme. */
const mostly = (usual) => fc.oneof({ weight: 25, arbitrary: usual }, fc.jsonValue({ maxDepth: 1 }));
const count = mostly(fc.oneof(fc.nat(50), fc.constantFrom(2 ** 31, 1e15, Number.MAX_SAFE_INTEGER)));
const distance = mostly(
  fc.oneof(fc.integer({ min: -500, max: 500 }), fc.constantFrom(0.5, -1e15, 1e15, 1e308, -1e308)),
);
const key = mostly(fc.constantFrom('i0', 'i1', 'i20', 'i1-20', 'i0-3', 'gone', '__proto__', 7, -1));
const optional = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys });
const { list } = fc.letrec((tie) => ({
  list: optional({
    place: mostly(
      optional({ key, index: count, offset: distance, position: count }, ['key', 'index', 'offset']),
    ),
    holdsEnd: mostly(fc.boolean()),
    focus: mostly(optional({ key, element: count }, ['key'])),
    selected: mostly(fc.array(key, { maxLength: 2 })),
    lists: mostly(fc.array(fc.tuple(key, mostly(fc.constant(0)), tie('nested')), { maxLength: 2 })),
  }),
  nested: fc.oneof({ maxDepth: 3 }, fc.constant({}), tie('list'), tie('list')),
}));
const state = mostly(list.map((fields) => ({ jubako: 'list-state', version: 1, ...fields })));
const setting = fc.constantFrom(['wall', 'rows'], ['flat', 'src'], ['grid', 'window'], ['masonry', 'array']);

export const savedStates = fc.asyncProperty(setting, state, async ([name, source], given) => {
  const scene = { name, source, count: 40, gap: 10 };
  const app = new App(scene, new Model(scene, seeded(1)), new Server(seeded(2), 0));
  try {
    const isTaken = app.list.restoreState(given);
    const warnings = takeTrouble().join();
    demand(
      isTaken ? !warnings : /saved state is ignored, because/.test(warnings),
      `The answer is unclear: ${warnings}`,
    );
    await standstill();
    checkSoundness(app);
    checkAgainstModel(app);
    demand(app.list.restoreState(app.list.saveState()), 'A state that the list has saved is refused.');
    const [trouble] = takeTrouble();
    demand(!trouble, trouble);
  } finally {
    app.list.remove();
  }
});
