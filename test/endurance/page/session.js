import { App } from './app.js';
import { frames, seeded, standstill } from './clock.js';
import { Model } from './model.js';
import { Server } from './server.js';
import { takeTrouble } from './trouble.js';
import { STEPS } from './user.js';

const FAULT_RATE = 1 / 3;
/** After a refresh has failed, new tiles do not fit the old ones, and the list is right to say so. */
const MIXED_TILES = /loadRange.* gave only|is a duplicate/;

/** Plays the steps on a new list. Resolves to nothing, or to the first fault and how many steps led to it. */
export async function playSession({ scene, steps }) {
  Math.random = seeded(scene.seed + 2);
  const server = new Server(seeded(scene.seed + 1), scene.isFaultless ? 0 : FAULT_RATE);
  const app = new App(scene, new Model(scene, seeded(scene.seed)), server);
  const throwTrouble = () => {
    const trouble = takeTrouble().find((message) => scene.source !== 'tiled' || !MIXED_TILES.test(message));
    if (trouble) throw new Error(trouble);
  };
  let played = 0;
  try {
    for (const step of [...steps, { do: 'rest', retries: true }]) {
      played++;
      await STEPS[step.do](app, step);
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
