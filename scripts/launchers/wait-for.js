import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE = 20_000;

/** For what another process gives no notice of. */
export async function waitFor(what, condition) {
  const deadline = Date.now() + PATIENCE;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}.`);
    await sleep(20);
  }
}
