import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import './build.js';
import { findChrome } from './chrome.js';
import { root, run } from './shell.js';

const scratch = mkdtempSync(join(tmpdir(), 'jubako-test-'));
const env = { ...process.env, CHROME_PATH: findChrome() };
const total = { passed: 0, failed: 0 };

/** Both runners write `# pass N` and `# fail N`. One that fails without saying how often counts as one failure. */
function runSuite(name, argumentsFor) {
  const report = join(scratch, name);
  const succeeded = run(process.execPath, argumentsFor(report), {
    env: { ...env, JUBAKO_TEST_REPORT: report },
  });
  const text = existsSync(report) ? readFileSync(report, 'utf8') : '';
  const count = (word) => Number(new RegExp(`^# ${word} (\\d+)$`, 'm').exec(text)?.[1] ?? 0);
  total.passed += count('pass');
  total.failed += Math.max(count('fail') + count('cancelled'), succeeded && count('pass') > 0 ? 0 : 1);
}

const pageTests = readdirSync(join(root, 'test', 'pages'))
  .filter((file) => file.endsWith('.test.js'))
  .map((file) => join('test', 'pages', file));

runSuite('elements', () => ['node_modules/@web/test-runner/dist/bin.js']);
runSuite('pages', (report) => [
  '--test',
  ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
  ...['--test-reporter=tap', `--test-reporter-destination=${report}`],
  ...pageTests,
]);

rmSync(scratch, { recursive: true });
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
