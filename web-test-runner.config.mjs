import { writeFileSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { CHROME_ARGS, findChrome } from './scripts/chrome.js';
import { reactPlugin } from './test/react/plugin.js';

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
  browsers: [
    chromeLauncher({
      launchOptions: {
        executablePath: findChrome(),
        args: CHROME_ARGS,
        defaultViewport: { width: 1280, height: 800 },
      },
    }),
  ],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022' }),
    reactPlugin(),
    emulateMediaPlugin(),
    sendKeysPlugin(),
    sendMousePlugin(),
  ],
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) }), countReporter],
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 600_000,
};
