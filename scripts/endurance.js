import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { installPackages, stop } from './shell.js';

const USAGE =
  'Usage: npm run endurance -- [user] [memory] [fuzz] [--seed <number>] [--steps <number>] [--replay <file>]';
const PARTS = ['user', 'memory', 'fuzz'];
const STEPS_A_SESSION = 125;
const FUZZ_SEEDS = 20;

function readArguments() {
  const options = { seed: { type: 'string' }, steps: { type: 'string' }, replay: { type: 'string' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [seed, steps] = [values.seed ?? Math.floor(Math.random() * 1e6), values.steps ?? 10_000].map(Number);
  if (![seed, steps].every((value) => Number.isSafeInteger(value) && value >= 0))
    throw new Error('--seed and --steps take whole numbers.');
  const unknown = positionals.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`There is no part called ${unknown}.`);
  if (values.replay) return { parts: ['replay'], session: JSON.parse(readFileSync(values.replay, 'utf8')) };
  return { parts: positionals.length > 0 ? positionals : PARTS, seed, steps };
}

let given;
try {
  given = readArguments();
} catch (error) {
  stop(`${error.message}\n${USAGE}`);
}

installPackages();
const { openBrowser } = await import('../test/endurance/browser.js');
const { mountLists, readRows } = await import('../test/endurance/memory.js');
const { play, trySeed } = await import('../test/endurance/random-user.js');

const browser = await openBrowser();
const total = { passed: 0, failed: 0 };
function report(what, fault) {
  total[fault ? 'failed' : 'passed']++;
  console.log(fault ? `FAILED ${what}\n${fault}` : `ok ${what}`);
}

const RUNS = {
  async user({ seed, steps }) {
    for (let done = 0; done < steps; done += STEPS_A_SESSION, seed++)
      report(`${STEPS_A_SESSION} steps of seed ${seed}`, await trySeed(browser, seed, STEPS_A_SESSION));
  },
  async memory() {
    const tell = (what, { halfway, end, problems }) => {
      const figures = Object.keys(end).map((name) => `${name} ${halfway[name]} → ${end[name]}`);
      report(`${what}, from halfway to the end: ${figures.join(', ')}`, problems.join('\n'));
    };
    tell('5,000 rows', await readRows(browser, 5000));
    tell('200 mounts', await mountLists(browser, 200));
  },
  async fuzz({ seed }) {
    await browser.load();
    for (const target of await browser.call('fuzzTargets')) {
      let [runs, fault] = [0, undefined];
      // Each call is short, so that a long one can only be a hang.
      for (let n = 0; n < FUZZ_SEEDS && !fault; n++) {
        await browser.load();
        const hung = ({ message }) => ({ runs: 0, report: `Seed ${seed + n}: ${message}` });
        const result = await browser.call('fuzz', { target, seed: seed + n }).catch(hung);
        [runs, fault] = [runs + result.runs, result.report];
      }
      report(`${runs} ${target}`, fault);
    }
  },
  replay: async ({ session }) => report('the session', (await play(browser, session))?.message),
};

try {
  for (const part of given.parts) await RUNS[part](given);
} finally {
  await browser.close();
}
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
