// node test/released/record-formats.js
// Stores what the built package writes, in files named after the versions of the formats. Run it at a release.
import { openBrowser } from './browser.js';
import { hasRecord, writeRecord } from './records.js';

const browser = await openBrowser();
const withPage = (action) => browser.withPage('modules', action);

/** A file that exists holds what an earlier release wrote, which is what the tests are for. */
async function writeOnce(name, record) {
  if (hasRecord(name)) console.log(`${name} is recorded already.`);
  else await writeRecord(name, record);
}

const scenes = {};
for (const name of await withPage((page) => page.evaluate(() => window.states.names()))) {
  scenes[name] = await withPage(async (page) => {
    const state = await page.evaluate((name) => window.states.play(name), name);
    await page.reload();
    const storage = await page.evaluate(() => ({ ...sessionStorage }));
    const screens = await page.evaluate((name) => window.states.reopen({ name }), name);
    return { state, sessionStorage: storage, screens };
  });
}
await writeOnce(`saved-state-${Object.values(scenes)[0].state.version}`, scenes);

const database = await withPage(async (page) => {
  const names = await page.evaluate(() => window.offline.names());
  for (const name of names) await page.evaluate((name) => window.offline.visit(name), name);
  await page.reload();
  await page.evaluate(() => window.offline.glance('linked'));
  return page.evaluate(() => window.offline.dump());
});
await writeOnce(`offline-records-${database.stores.lists.records[0].format}`, database);
await browser.close();
