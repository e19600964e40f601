import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowser } from './support.js';

const PAGE = `<!doctype html><script src="/import-map.js"></script><jubako-carousel></jubako-carousel>
  <script type="module">
    import 'jubako';
    import { cached } from 'jubako/offline';
    const noise = () => Array.from(crypto.getRandomValues(new Uint32Array(9000))).join();
    window.start = () => {
      window.errors = [];
      window.films = cached({ load: () => ({ items: [{ id: 1, title: 'Alien', plot: noise() }] }) }, { name: 'films', onError: ({ message }) => errors.push(message) });
      Object.assign(document.querySelector('jubako-carousel'), { items: films, itemView: (film) => film.title });
    };
  </script>`;

describe('a cache whose storage fails', () => {
  const open = useBrowser();

  const FAILURES = {
    'a full quota': [
      async (page) => {
        const devtools = await page.context().newCDPSession(page);
        await devtools.send('Storage.overrideQuotaForOrigin', {
          origin: new URL(page.url()).origin,
          quotaSize: 20_000,
        });
      },
      /the storage quota is full/,
    ],
    'blocked storage': [
      (page) =>
        page.evaluate(() => {
          indexedDB.open = () => {
            throw new DOMException('Access is denied.', 'SecurityError');
          };
        }),
      /Access is denied/,
    ],
    'storage that hangs behind an upgrade': [
      (page) =>
        page.evaluate(async () => {
          window.held = await new Promise((resolve) => (indexedDB.open('jubako', 1).onsuccess = resolve));
          indexedDB.open('jubako', 2);
        }),
      /did not open within/,
    ],
    'a database of a later release': [
      (page) =>
        page.evaluate(
          () => new Promise((resolve) => (indexedDB.open('jubako', 9).onsuccess = () => resolve())),
        ),
      /version/,
    ],
  };
  for (const [failure, [cause, message]] of Object.entries(FAILURES)) {
    it(`reports ${failure}, shows the network's items, and keeps a local write for the tab`, async () => {
      const page = await open('/page', { routes: { '/page': PAGE } });
      await page.waitForFunction(() => window.start);
      await cause(page);
      await page.evaluate(() => window.start());
      await page.getByText('Alien').waitFor();
      await page.waitForFunction(() => window.films.loadStates.source.status === 'error');
      assert.match((await page.evaluate(() => window.errors))[0], message);
      await page.evaluate(() => void window.films.update(1, { title: 'Aliens' }));
      await page.getByText('Aliens').waitFor();
    });
  }
});
