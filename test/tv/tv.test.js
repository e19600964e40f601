// Runs the built files in the engines of TVs from 2023 and 2024, with real keys.
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { startDemoServer } from '../../demo/server/server.js';
import { launchChromium } from './engines.js';

// The modules go in as they are, so that syntax which an engine lacks is not rewritten on the way.
const [{ text: MODULES }] = buildSync({
  stdin: {
    contents: `import * as all from 'jubako'; import * as paging from 'jubako/paging'; import * as offline from 'jubako/offline';
      window.Jubako = { ...all, ...paging, ...offline };`,
    resolveDir: '.',
  },
  bundle: true,
  write: false,
}).outputFiles;

/* global Jubako, list, seen */
for (const version of [92, 108]) {
  describe(`Chromium ${version}`, () => {
    let browser, server, page;
    const problems = [];
    before(async () => ([browser, server] = await Promise.all([launchChromium(version), startDemoServer()])));
    beforeEach(async () => {
      page = await browser.newPage();
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => /warning|error/.test(message.type()) && problems.push(message.text()));
      await page.setCookie({ name: 'jubako-latency', value: '0', url: server.origin });
    });
    afterEach(async () => {
      await page.close();
      assert.deepEqual(problems.splice(0), []);
    });
    after(async () => {
      await browser?.close();
      server?.close();
    });

    const until = (condition, ...values) => page.waitForFunction(condition, { timeout: 20000 }, ...values);
    const press = async (key, times = 1) => {
      for (let i = 0; i < times; i++) await page.keyboard.press(key);
    };
    const api = async (path) => (await fetch(server.origin + path)).json();
    async function filmAt(row, index) {
      const { results } = await api(`/api/shelves?page=${Math.floor(row / 12)}`);
      return (await api(`${results[row % 12].url}&offset=${index}`)).items[0].title;
    }
    /** Waits until the film has the focus, with its corner at that place. */
    const focusRestsOn = (title, place) =>
      until(
        (title, place) => {
          const film = document.activeElement;
          const { x, y } = film.getBoundingClientRect();
          const isThere = !place || Math.hypot(x - place.x, y - place.y) < 1.5;
          return film.matches('.film') && film.querySelector('img').alt === title && isThere && { x, y };
        },
        title,
        place,
      ).then((handle) => handle.jsonValue());

    /** Opens an empty page of the demo's origin with the markup, and then perhaps the modules. */
    async function show(markup, { defines = true } = {}) {
      await page.goto(`${server.origin}/api/featured`);
      await page.setContent(`<!doctype html><link rel="stylesheet" href="/dist/jubako.css">
        <style>body, p, h2 { margin: 0 } .tile { width: 300px; height: 200px }</style>${markup}`);
      if (defines) await page.addScriptTag({ content: MODULES });
      await page.evaluate(
        () => void (window.list = document.querySelector('jubako-recycler, jubako-carousel')),
      );
    }

    it('is that version', async () => assert.match(await browser.version(), new RegExp(`/${version}\\.`)));

    it('runs the TV demo from the script, with arrows, Enter and Back alone', async () => {
      await page.goto(`${server.origin}/examples/tv.html`);
      const first = await filmAt(0, 0);
      const place = await focusRestsOn(first);
      await press('ArrowDown', 16);
      await focusRestsOn(await filmAt(16, 0), place);
      await press('ArrowRight', 25);
      const title = await filmAt(16, 25);
      await focusRestsOn(title, place);

      await press('Enter');
      await until((title) => document.querySelector('dialog[open] h1')?.textContent === title, title);
      await press('Backspace');
      await focusRestsOn(title, place);
      await press('Backspace');
      await focusRestsOn(first, place);
      assert.ok((await page.$$('.film')).length < 120);
    });

    it('runs rows, paging, the cache, edits, selection and saved state from the modules', async () => {
      await show('<jubako-recycler impressions impression-time="0" hide-empty></jubako-recycler>');
      await page.evaluate(() => {
        const { carouselRow, cached, fromUrl, html } = Jubako;
        const itemView = ({ title, liked }) => html`<p class="tile">${title}${liked ? ' is liked' : ''}</p>`;
        window.seen = [];
        list.addEventListener('jubako-impression', ({ detail }) => seen.push(detail.data));
        list.assembler = async function* () {
          yield [
            carouselRow({ id: 'none', title: 'Nothing', items: [], itemView }),
            carouselRow({
              id: 'kept',
              title: 'Kept',
              items: cached(fromUrl('/api/films'), { name: 'films' }),
              itemView,
            }),
            carouselRow({
              id: 'far',
              title: 'Far',
              src: '/api/films',
              placeholders: true,

              itemView,
            }),
          ];
        };
      });
      await until(
        () => seen.filter(({ title } = {}) => title).length >= 12 && !list.innerText.includes('Nothing'),
      );
      const { items } = await api('/api/films');
      assert.equal(await page.evaluate((id) => list.updateItem(id, { liked: true }), items[1].id), true);
      await until((text) => list.innerText.split(text).length === 3, `${items[1].title} is liked`);

      const [far] = (await api('/api/films?offset=3000')).items;
      await page.evaluate(() =>
        document.querySelector('jubako-carousel[aria-label=Far]').scrollToIndex(3000),
      );
      await until((title) => list.innerText.includes(title), far.title);
      await page.$eval('jubako-carousel[aria-label=Far]', (far) => void (far.selectionMode = 'single'));
      await page.mouse.click(
        100,
        await page.$eval('jubako-carousel[aria-label=Far]', (far) => far.getBoundingClientRect().top + 100),
      );
      await until(
        (title) => list.querySelector('[aria-selected=true]')?.innerText.trim() === title,
        far.title,
      );
      await page.evaluate(() => {
        const state = JSON.parse(JSON.stringify(list.saveState()));
        return document
          .querySelector('jubako-carousel[aria-label=Far]')
          .scrollToIndex(0)
          .then(() => list.restoreState(state));
      });
      await until((title) => list.innerText.includes(title), far.title);

      await page.evaluate(
        () => void (list.assembler = [{ id: 'b', data: 'b', view: (text) => `Row ${text}` }]),
      );
      await until(() => list.innerText.trim() === 'Row b');
    });

    it('turns a looping pager by its dots, with no scrollbar', async () => {
      const slides = ['one', 'two', 'three', 'four'].map((text) => `<p style="height: 300px">${text}</p>`);
      await show(`<jubako-carousel snap="page" loop dots controls>${slides.join('')}</jubako-carousel>`);
      const dot = await until(() => list.shadowRoot.querySelectorAll('[part~=dot]')[3]);
      await dot.click();
      await until(() => list.current === 3 && document.elementFromPoint(900, 100).innerText === 'four');
      await page.evaluate(() => list.next());
      await until(() => list.current === 0 && document.elementFromPoint(900, 100).innerText === 'one');
      assert.equal(await page.evaluate(() => list.offsetHeight), 324);
    });

    it("lays a server's tiles out before the script, under the page's own rules, and keeps them there", async () => {
      const tiles = '<p class="tile">tile</p>'.repeat(12);
      await show(
        `<style>jubako-recycler { height: 500px }</style>
        <jubako-recycler><jubako-row><jubako-carousel>${tiles}</jubako-carousel></jubako-row></jubako-recycler>`,
        { defines: false },
      );
      const geometry = () =>
        page.evaluate(() => [list.offsetHeight, list.querySelectorAll('p')[3].getBoundingClientRect().x]);
      assert.deepEqual(await geometry(), [500, 936]);
      await page.addScriptTag({ content: MODULES });
      await until(() => list.shadowRoot && !document.querySelector('[data-static]'));
      assert.deepEqual(await geometry(), [500, 936]);
    });
  });
}
