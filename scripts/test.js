// node scripts/test.js [chromium] [firefox] [webkit] [pages] [next] [tv] [part of a test file's path]...
import { installPackages, stop } from './shell.js';
import { runInBrowser } from './testing/browser-suite.js';
import { browserFiles, matches, nextFiles, pageFiles, tvFiles } from './testing/files.js';
import { runPages } from './testing/page-suite.js';
import { secondsSince, sum } from './testing/progress.js';

const inBrowser = { run: runInBrowser, files: browserFiles };
const SUITES = {
  chromium: inBrowser,
  firefox: inBrowser,
  webkit: inBrowser,
  pages: { run: runPages, files: pageFiles },
  next: { run: runPages, files: nextFiles },
  tv: { run: runPages, files: tvFiles },
};

// esbuild bundles hundreds of times in a run, and would spend a fifth of its time on collecting garbage.
process.env.GOGC ??= '400';

const words = process.argv.slice(2);
const named = words.filter((word) => Object.hasOwn(SUITES, word));
const patterns = words.filter((word) => !named.includes(word));
const isWanted = (file) => patterns.length === 0 || patterns.some((pattern) => matches(file, pattern));
const suites = (named.length > 0 ? named : ['chromium', 'firefox', 'pages'])
  .map((name) => ({ name, run: SUITES[name].run, files: SUITES[name].files.filter(isWanted) }))
  .filter(({ files }) => patterns.length === 0 || files.length > 0);

const unknown = patterns.find(
  (pattern) => !suites.some(({ files }) => files.some((file) => matches(file, pattern))),
);
if (unknown !== undefined)
  stop(
    `There are no tests for "${unknown}". Name a test file, or some of: ${Object.keys(SUITES).join(', ')}.`,
  );

// Whole pages need the build, and the browser tests then run it too. By themselves they run the source, and need not wait.
if (suites.some(({ run }) => run === runPages)) {
  const start = performance.now();
  console.log('Building');
  await import('./build.js');
  process.env.JUBAKO_TEST_BUILT = 'true';
  console.log(`Built in ${secondsSince(start)}`);
} else installPackages();

const results = [];
for (const { name, run, files } of suites) {
  const start = performance.now();
  console.log(`\nTests: ${name}`);
  const counts = await run(name, files);
  console.log(`${name}: ${counts.passed} passed, ${counts.failed} failed in ${secondsSince(start)}`);
  results.push(counts);
}

const { passed, failed } = sum(results);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
