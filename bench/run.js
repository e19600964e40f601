// npm run bench -- [--runs 5] [--frames 150] [contender ...]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { CHROME_ARGS, findChrome } from '../scripts/chrome.js';
import { inspectWall, timeFirstScreen, timeWall } from './measure.js';
import { serveContenders } from './site.js';

const PEERS = ['virtua', 'tanstack', 'virtuoso', 'lit-virtualizer'];
const MAX_RATIO = 0.85;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, frames: { type: 'string', default: '150' } },
});
const names = [...new Set(['jubako', ...(positionals.length > 0 ? positionals : [...PEERS, 'floor'])])];
const median = (numbers) => Number(numbers.toSorted((a, b) => a - b)[numbers.length >> 1].toFixed(2));

const site = await serveContenders([...names, 'jubako-async']);
const browser = await chromium.launch({ executablePath: findChrome(), args: CHROME_ARGS });
const samples = new Map(names.map((name) => [name, []]));
const roundTrips = [];
const table = {};
try {
  // In turns, so that a slow minute of the machine is everyone's.
  for (let run = 0; run < Number(values.runs); run++) {
    for (const name of names)
      samples.get(name).push(await timeWall(browser, site.urlOf(name), Number(values.frames)));
    roundTrips.push(await timeFirstScreen(browser, site.urlOf('jubako-async')));
  }
  for (const [name, runs] of samples) {
    const medians = Object.keys(runs[0]).map((column) => [column, median(runs.map((run) => run[column]))]);
    table[name] = { ...Object.fromEntries(medians), ...(await inspectWall(browser, site.urlOf(name))) };
  }
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, median of ${values.runs}`,
  );
} finally {
  await browser.close();
  site.close();
}
console.table(table);

function check(what, value, limit) {
  console.log(`${value <= limit ? 'ok  ' : 'MISS'} ${what}: ${Number(value.toFixed(2))} (at most ${limit})`);
  if (!(value <= limit)) process.exitCode = 1;
}

const peers = names.filter((name) => PEERS.includes(name));
for (const motion of peers.length > 0 ? ['down', 'sideways'] : []) {
  const [fastest] = peers.toSorted((a, b) => table[a][motion] - table[b][motion]);
  check(`${motion}, against ${fastest}`, table.jubako[motion] / table[fastest][motion], MAX_RATIO);
}
check('blank frames', table.jubako.blankFrames, 0);
check('elements created once warm', table.jubako.createdWhenWarm, 0);
check('round trips to the first full screen', median(roundTrips), 2.5);
