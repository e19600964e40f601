import { defaultReporter } from '@web/test-runner';
import { chromium } from './scripts/launchers/chromium.js';
import { firefox } from './scripts/launchers/firefox.js';
import { freePort } from './scripts/launchers/free-port.js';
import { sideBySide } from './scripts/launchers/side-by-side.js';
import { webkit } from './scripts/launchers/webkit.js';
import { stop } from './scripts/shell.js';
import { bundlePlugin } from './scripts/testing/bundle-plugin.js';
import { countReporter } from './scripts/testing/count-reporter.js';
import { browserFiles } from './scripts/testing/files.js';
import { jobCount } from './scripts/testing/jobs.js';

const BROWSERS = {
  chromium: () => sideBySide(chromium, jobCount(3)),
  firefox: () => sideBySide(firefox, jobCount(2.5)),
  webkit,
};
const { JUBAKO_BROWSER, JUBAKO_TEST_FILES, JUBAKO_TEST_REPORT } = process.env;
const name = JUBAKO_BROWSER || 'chromium';
if (!Object.hasOwn(BROWSERS, name))
  stop(`There is no browser "${name}". Choose from: ${Object.keys(BROWSERS).join(', ')}.`);

export default {
  // The runner keeps the order of groups, but not that of files.
  ...(JUBAKO_TEST_FILES
    ? { groups: JSON.parse(JUBAKO_TEST_FILES).map((file) => ({ name: file, files: file })) }
    : { files: browserFiles }),
  hostname: '127.0.0.1',
  // By itself, the runner would take the same port as another run that starts at the same time.
  port: await freePort(),
  browsers: [BROWSERS[name]()],
  plugins: [bundlePlugin()],
  reporters: [defaultReporter({ reportTestProgress: false }), countReporter(name, JUBAKO_TEST_REPORT)],
  staticLogging: true,
  testFramework: { config: { timeout: 30_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};
