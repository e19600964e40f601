// npm run bench -- [--suite wall] [--runs 5] [--frames 90] [contender ...]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { findChrome } from '../scripts/chrome.js';
import { LEAN_CHROME_ARGS } from '../scripts/launchers/lean-chrome.js';
import { stop } from '../scripts/shell.js';
import { asyncSuite } from './async-suite.js';
import { TITLES } from './field.js';
import { flingSuite } from './fling-suite.js';
import { inputSuite } from './input-suite.js';
import { flatSuite, masonrySuite } from './list-suites.js';
import { pagingSuite } from './paging-suite.js';
import { scaleSuite } from './scale-suite.js';
import { servedSuite } from './served-suite.js';
import {
  chipsSuite,
  keysSuite,
  largeShopSuite,
  phoneSuite,
  shopSuite,
  streamedSuite,
  tilesSuite,
} from './shop-suite.js';
import { wallSuite } from './wall-suite.js';

const SUITES = {
  shop: ["A shop's wall", shopSuite],
  streamed: ["The shop's start from a streamed script", streamedSuite],
  chips: ['A shop that opens with chips', chipsSuite],
  tiles: ['Sideways through wide and uneven tiles', tilesSuite],
  phone: ['The shop on a phone', phoneSuite],
  input: ['A real wheel and a real finger', inputSuite],
  large: ['Ten times the shop', largeShopSuite],
  keys: ['Arrow keys on a slow CPU', keysSuite],
  served: ['The shop from a server', servedSuite],
  wall: ['A plain wall', wallSuite],
  fling: ['A fling on a slow CPU', flingSuite],
  flat: ['A flat list', flatSuite],
  masonry: ['Masonry', masonrySuite],
  async: ['Async rows', asyncSuite],
  paging: ['Paging', pagingSuite],
  scale: ['Scale', scaleSuite],
};

const { values, positionals: contenders } = parseArgs({
  allowPositionals: true,
  options: {
    suite: { type: 'string', multiple: true, default: Object.keys(SUITES) },
    runs: { type: 'string', default: '5' },
    frames: { type: 'string', default: '90' },
  },
});

function expectKnown(kind, names, known) {
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown !== undefined)
    stop(`There is no ${kind} "${unknown}". Choose from: ${Object.keys(known).join(', ')}.`);
}

function count(option, most) {
  const number = Number(values[option]);
  if (Number.isInteger(number) && number >= 1 && number <= most) return number;
  stop(`--${option} is "${values[option]}". Give a whole number from 1 to ${most}.`);
}

expectKnown('suite', values.suite, SUITES);
expectKnown('contender', contenders, TITLES);
// With more frames, a motion would reach the end of the shop's wall.
const options = { runs: count('runs', 100), frames: count('frames', 150), contenders };

// Otherwise the pages of each new window's toolbar would load beside the contender's start.
const browser = await chromium.launch({ executablePath: findChrome(), args: LEAN_CHROME_ARGS });
const machine = `${cpus().length} × ${cpus()[0].model}`;
console.log(`Chromium ${browser.version()}, ${machine}; runs: ${options.runs}, frames: ${options.frames}.\n`);
try {
  for (const [title, suite] of values.suite.map((name) => SUITES[name])) {
    console.log(`## ${title}\n`);
    await suite(browser, options);
  }
  console.log(`It took ${Math.round(process.uptime())} s.`);
} finally {
  await browser.close();
}
