import { App } from './app.js';
import { frames, seeded, standstill } from './clock.js';
import { Model } from './model.js';
import { Server } from './server.js';
import { excuse, takeTrouble } from './trouble.js';
import { STEPS } from './user.js';

const FAULT_RATE = 1 / 3;
/** After a refresh has failed, new tiles do not fit the old ones, and the list is right to say so. */
const MIXED_TILES = /loadRange.* gave only|is a duplicate/;
/** The same goes for the pages of a generator, for as long as that failure stands. */
const MIXED_PAGES = /duplicate of a row on an earlier page/;
const REST = { do: 'rest', retries: true };

/** Plays the steps on a new list. Resolves to nothing, or to the first fault and how many steps led to it. */
export async function playSession({ scene, steps }) {
  Math.random = seeded(scene.seed + 2);
  const server = new Server(seeded(scene.seed + 1), scene.isFaultless ? 0 : FAULT_RATE);
  // Loading the page again for this session counts as a reload, which would restore the last session's place.
  sessionStorage.clear();
  const app = new App(scene, new Model(scene, seeded(scene.seed)), server, 'list');
  excuse((message) => MIXED_PAGES.test(message) && app.list.loadStates.refresh.error);
  const throwTrouble = () => {
    const trouble = takeTrouble().find((message) => scene.source !== 'tiled' || !MIXED_TILES.test(message));
    if (trouble) throw new Error(trouble);
  };
  let played = 0;
  try {
    for (const step of [...steps, REST]) {
      played++;
      for (const part of step.isAlone ? [REST, step, REST] : [step]) await STEPS[part.do](app, part);
      await frames(step.then ?? 0);
      throwTrouble();
    }
    app.list.remove();
    await standstill();
    throwTrouble();
  } catch (error) {
    return { message: error.message, played };
  }
}
