import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findHeadlessShell } from '../chrome.js';
import { root } from '../shell.js';
import { jobCount } from './jobs.js';
import { progressLines, sum, withCrash } from './progress.js';

async function runFile(file, report, env) {
  const reporters = [
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=tap', `--test-reporter-destination=${report}`],
  ];
  const child = spawn(process.execPath, [...reporters, file], { cwd: root, env });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  const tap = existsSync(report) ? readFileSync(report, 'utf8') : '';
  const count = (word) => Number(new RegExp(`^# ${word} (\\d+)$`, 'm').exec(tap)?.[1] ?? 0);
  const failed = count('fail') + count('cancelled') + count('skipped') + count('todo');
  return { output, ...withCrash({ passed: count('pass'), failed }, status === 0) };
}

/**
 * Runs the tests of whole pages, each file in a process of its own, and returns their counts. `node --test` would take
 * the files in the order of their names, and hold back the results of one until those before it have finished.
 */
export async function runPages(name, files) {
  // The browser is found first, so that files which run side by side do not each install it.
  const env = { ...process.env, CHROME_PATH: findHeadlessShell() };
  const scratch = mkdtempSync(join(tmpdir(), 'jubako-test-'));
  const lineFor = progressLines(name, files.length);
  const waiting = files.entries();
  const results = [];

  async function work() {
    for (const [index, file] of waiting) {
      const start = performance.now();
      const result = await runFile(file, join(scratch, `${index}.tap`), env);
      if (result.failed > 0 || files.length === 1) console.log(result.output);
      console.log(lineFor(file, result, start));
      results.push(result);
    }
  }

  await Promise.all(Array.from({ length: jobCount(2) }, work));
  rmSync(scratch, { recursive: true });
  return sum(results);
}
