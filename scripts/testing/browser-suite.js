import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../shell.js';
import { withCrash } from './progress.js';

/** The next browser gets the scripts that were bundled for the first. */
const bundles = mkdtempSync(join(tmpdir(), 'jubako-bundles-'));
process.once('exit', () => rmSync(bundles, { recursive: true }));

/** Runs test files inside a browser, and returns their counts. */
export function runInBrowser(name, files) {
  const scratch = mkdtempSync(join(tmpdir(), 'jubako-test-'));
  const report = join(scratch, 'counts.json');
  const succeeded = run(process.execPath, ['node_modules/@web/test-runner/dist/bin.js'], {
    env: {
      ...process.env,
      JUBAKO_BROWSER: name,
      JUBAKO_TEST_BUNDLES: bundles,
      JUBAKO_TEST_FILES: JSON.stringify(files),
      JUBAKO_TEST_REPORT: report,
    },
  });
  const counts = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : { passed: 0, failed: 0 };
  rmSync(scratch, { recursive: true });
  return withCrash(counts, succeeded);
}
