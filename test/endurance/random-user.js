import { sessionFor } from './sessions.js';

/** Shrinking gives up after this many sessions, with the shortest that it has. */
const MAX_ATTEMPTS = 80;

/** Resolves to nothing, or to `{ message, played }`. */
export async function play(browser, session) {
  await browser.load();
  return browser.call('playSession', session).catch(({ message }) => ({ message, played: Infinity }));
}

/** A message starts with the kind of fault, and goes on with its particulars. */
const kindOf = (fault) => fault?.message.split(/[:.]/)[0];

/** Leaves out ever shorter runs of steps, for as long as the same kind of fault remains. */
async function shrink(browser, session, fault) {
  let attempts = 0;
  const attempt = async (candidate) => {
    const found = attempts++ < MAX_ATTEMPTS ? await play(browser, candidate) : undefined;
    if (kindOf(found) !== kindOf(fault)) return false;
    [session, fault] = [{ ...candidate, steps: candidate.steps.slice(0, found.played) }, found];
    return true;
  };
  session = { ...session, steps: session.steps.slice(0, fault.played) };
  await attempt({ ...session, scene: { ...session.scene, isFaultless: true } });
  for (let run = Math.ceil(session.steps.length / 2); run >= 1; run = run > 1 ? Math.ceil(run / 2) : 0) {
    for (let at = 0; at < session.steps.length;)
      if (!(await attempt({ ...session, steps: session.steps.toSpliced(at, run) }))) at += run;
  }
  return { session, fault };
}

/** Plays the session of a seed. Resolves to nothing, or to the report of a fault. */
export async function trySeed(browser, seed, length, { shrinks = true } = {}) {
  const whole = sessionFor(seed, length);
  const first = await play(browser, whole);
  if (!first) return undefined;
  const { session, fault } = shrinks
    ? await shrink(browser, whole, first)
    : { session: { ...whole, steps: whole.steps.slice(0, first.played) }, fault: first };
  const steps = session.steps.map((step) => `    ${JSON.stringify(step)}`).join(',\n');
  return [
    `Seed ${seed}, after ${session.steps.length} steps: ${fault.message}`,
    `  {"scene": ${JSON.stringify(session.scene)}, "steps": [\n${steps}\n  ]}`,
  ].join('\n');
}
