// node scripts/test.js [chromium] [firefox] [webkit] [pages]
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import './build.js';
import { findChrome } from './chrome.js';
import { root, run, stop } from './shell.js';

const total = { passed: 0, failed: 0 };

/** Both runners write `# pass N` and `# fail N`. One that fails without saying how often counts as one failure. */
function runSuite(name, env, argumentsFor) {
  console.log(`\nTests: ${name}`);
  const report = join(scratch, name);
  const succeeded = run(process.execPath, argumentsFor(report), {
    env: { ...process.env, ...env, JUBAKO_TEST_REPORT: report },
  });
  const text = existsSync(report) ? readFileSync(report, 'utf8') : '';
  const count = (word) => Number(new RegExp(`^# ${word} (\\d+)$`, 'm').exec(text)?.[1] ?? 0);
  total.passed += count('pass');
  total.failed += Math.max(count('fail') + count('cancelled'), succeeded && count('pass') > 0 ? 0 : 1);
}

const pageTests = readdirSync(join(root, 'test', 'pages'))
  .filter((file) => file.endsWith('.test.js'))
  .map((file) => join('test', 'pages', file));

const runInBrowser = (name) =>
  runSuite(name, { JUBAKO_BROWSER: name }, () => ['node_modules/@web/test-runner/dist/bin.js']);
// Chrome is found first, so that files which run side by side do not each install it.
const runPages = (name) =>
  runSuite(name, { CHROME_PATH: findChrome() }, (report) => [
    '--test',
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=tap', `--test-reporter-destination=${report}`],
    ...pageTests,
  ]);

const SUITES = { chromium: runInBrowser, firefox: runInBrowser, webkit: runInBrowser, pages: runPages };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ['chromium', 'firefox', 'pages'];
const unknown = chosen.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) stop(`There are no tests for "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);

const scratch = mkdtempSync(join(tmpdir(), 'jubako-test-'));
for (const name of chosen) SUITES[name](name);
rmSync(scratch, { recursive: true });
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
