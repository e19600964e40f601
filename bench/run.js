// npm run bench -- [--suite wall] [--runs 5] [--frames 150] [contender ...]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { CHROME_ARGS, findChrome } from '../scripts/chrome.js';
import { stop } from '../scripts/shell.js';
import { pagingSuite } from './paging-suite.js';
import { scaleSuite } from './scale-suite.js';
import { wallSuite } from './wall-suite.js';

const SUITES = { wall: wallSuite, paging: pagingSuite, scale: scaleSuite };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    suite: { type: 'string', multiple: true, default: Object.keys(SUITES) },
    runs: { type: 'string', default: '5' },
    frames: { type: 'string', default: '150' },
  },
});
const suites = values.suite.map(
  (name) =>
    SUITES[name] ?? stop(`There is no suite "${name}". Choose from: ${Object.keys(SUITES).join(', ')}.`),
);

const browser = await chromium.launch({ executablePath: findChrome(), args: CHROME_ARGS });
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, median of ${values.runs}`);
try {
  for (const suite of suites)
    await suite(browser, {
      runs: Number(values.runs),
      frames: Number(values.frames),
      contenders: positionals,
    });
} finally {
  await browser.close();
}
