// What an earlier release has stored in a reader's browser must open whole. See test/released/README.md.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { openBrowser } from '../released/browser.js';
import { readRecord } from '../released/records.js';

describe('what a release has stored:', () => {
  let browser;
  before(async () => (browser = await openBrowser()));
  after(() => browser?.close());
  const withPage = (action) => browser.withPage('modules', action);

  describe('saved state 1', () => {
    const reopen = (page, scene) => page.evaluate((scene) => window.states.reopen(scene), scene);

    for (const [name, { state, sessionStorage, screens }] of Object.entries(readRecord('saved-state-1'))) {
      it(`opens by restoreState: ${name}`, () =>
        withPage(async (page) => assert.deepEqual(await reopen(page, { name, state }), screens)));

      it(`opens by state-key after a reload: ${name}`, () =>
        withPage(async (page) => {
          await page.evaluate(
            (entries) => void Object.assign(window.sessionStorage, entries),
            sessionStorage,
          );
          await page.reload();
          assert.deepEqual(await reopen(page, { name }), screens);
        }));
    }
  });

  describe('offline records 1', () => {
    const database = readRecord('offline-records-1');
    const read = (name, offsets) =>
      withPage(async (page) => {
        await page.evaluate((database) => window.offline.fill(database), database);
        return page.evaluate((cache) => window.offline.read(cache), { name, offsets });
      });

    /** The first items, with the stored local writes: two are changed, and one is removed. */
    const firstItems = (length) =>
      Array.from({ length }, (_, i) => `Title ${i}, Lead ${i}`)
        .with(1, 'Renamed, Lead 1, saved')
        .with(25, 'Title 25, Recast')
        .toSpliced(12, 1);

    for (const { name } of database.stores.lists.records) {
      it(`show their pages and local writes with no network: ${name}`, async () =>
        assert.deepEqual(await read(name, []), firstItems(30)));

      it(`lead on to the pages that were not stored: ${name}`, async () =>
        assert.deepEqual(await read(name, [30, 40]), firstItems(50)));
    }
  });
});
