import { writeFileSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromium } from './scripts/launchers/chromium.js';
import { firefox } from './scripts/launchers/firefox.js';
import { webkit } from './scripts/launchers/webkit.js';
import { stop } from './scripts/shell.js';
import { reactPlugin } from './test/frameworks/react/plugin.js';

const BROWSERS = { chromium, firefox, webkit };
const name = process.env.JUBAKO_BROWSER || 'chromium';
if (!Object.hasOwn(BROWSERS, name))
  stop(`There is no browser "${name}". Choose from: ${Object.keys(BROWSERS).join(', ')}.`);

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** Leaves the counts where `scripts/test.js` adds them to those of the page tests. */
const countReporter = {
  stop({ sessions }) {
    if (!process.env.JUBAKO_TEST_REPORT) return;
    const tests = sessions.flatMap((session) => testsIn(session.testResults));
    const passed = tests.filter((test) => test.passed).length;
    writeFileSync(process.env.JUBAKO_TEST_REPORT, `# pass ${passed}\n# fail ${tests.length - passed}\n`);
  },
};

export default {
  files: ['test/**/*.test.{js,jsx}', '!test/pages/**'],
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Only the page in front gets frames and the focus.
  concurrency: 1,
  browsers: [BROWSERS[name]()],
  plugins: [esbuildPlugin({ ts: true, target: 'es2022' }), reactPlugin()],
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) }), countReporter],
  testFramework: { config: { timeout: 30_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};
