import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { root } from '../shell.js';
import { progressLines, sum, withCrash } from './progress.js';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

function countsOf(session) {
  const tests = testsIn(session.testResults);
  const passed = tests.filter((test) => test.passed).length;
  return withCrash({ passed, failed: tests.length - passed }, session.passed);
}

/** A reporter for the browser tests. It prints a line for each file, and leaves the sum in the file `report`. */
export function countReporter(suite, report) {
  const starts = new Map();
  let lineFor;
  return {
    start({ sessions, testFiles }) {
      lineFor = progressLines(suite, testFiles.length);
      const note = ({ id, status }) => status === 'INITIALIZING' && starts.set(id, performance.now());
      for (const session of sessions.all()) note(session);
      sessions.on('session-status-updated', note);
    },
    reportTestFileResults({ testFile, sessionsForTestFile: [session] }) {
      console.log(lineFor(relative(root, testFile), countsOf(session), starts.get(session.id)));
    },
    stop({ sessions }) {
      if (report) writeFileSync(report, JSON.stringify(sum(sessions.map(countsOf))));
    },
  };
}
