// Whatever a release has offered must still be there. See test/released/README.md.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { openBrowser } from '../released/browser.js';
import { readRecord } from '../released/records.js';
import { surveyPackage, surveyPage } from '../released/survey.js';

const released = readRecord('surface');

const OF_THE_PACKAGE = ['entry points', 'declared values', 'exported types', 'members of types'];
const OF_ONE_FORM = { modules: 'exported values', script: 'members of the global' };
const OF_THE_ELEMENTS = Object.keys(released).filter(
  (kind) => ![...OF_THE_PACKAGE, ...Object.values(OF_ONE_FORM)].includes(kind),
);

function itKeeps(kinds, survey) {
  let found;
  before(async () => (found = await survey()));
  for (const kind of kinds) {
    it(`keeps its ${kind}`, () => {
      assert.notEqual(released[kind].length, 0);
      const gone = released[kind].filter((name) => !found[kind]?.includes(name));
      assert.deepEqual(gone, [], `These ${kind} were released, and are gone: ${gone.join(', ')}`);
    });
  }
}

describe('what has been released:', () => {
  let browser;
  before(async () => (browser = await openBrowser()));
  after(() => browser?.close());

  describe('the package', () => itKeeps(OF_THE_PACKAGE, surveyPackage));
  for (const [form, kind] of Object.entries(OF_ONE_FORM))
    describe(`a page with the ${form}`, () =>
      itKeeps([kind, ...OF_THE_ELEMENTS], () => surveyPage(browser, form)));
});
