import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { buildApps, npm, serveApps } from '../../demo/frameworks/site.js';
import { startDemoServer } from '../../demo/server/server.js';
import { violationsOf } from './axe.js';
import { useBrowser } from './support.js';

const APPS = ['react', 'vue', 'svelte', 'angular', 'lit'];

const showsText = (page, selector, text) =>
  page.waitForFunction(
    ([selector, text]) => document.querySelector(selector)?.textContent.trim() === text,
    [selector, text],
  );

/** Waits until the pinned shelves lie in this order on screen, each with its films. */
const showsPinned = (page, genres) =>
  page.waitForFunction(
    (wanted) => {
      const rows = [...document.querySelectorAll('jubako-row:not(#hero)')];
      const top = (row) => row.getBoundingClientRect().top;
      const titles = rows
        .sort((a, b) => top(a) - top(b))
        .map((row) => row.querySelector('.film') && row.querySelector('h2').textContent);
      return (
        document.getAnimations().every(({ effect }) => effect.target.localName !== 'jubako-row') &&
        titles.join() === wanted
      );
    },
    genres.map((genre) => `Pinned: ${genre}`).join(),
  );

/** Waits until the tiles that the framework has mounted are those in the document, and returns how many they are. */
async function mountedTiles(page) {
  const count = await page.waitForFunction(() => {
    const { length } = document.querySelectorAll('.film');
    return document.querySelector('.bar h1').textContent === `${length} tiles mounted` && length;
  });
  return count.jsonValue();
}

/** Scrolls on in each frame until the list has passed `index`, and waits until it rests with all near it loaded. */
async function scrollPast(page, list, index) {
  await page.waitForFunction(
    ([list, index]) => list.visibleRange.first > index || void list.scrollBy(900, 900),
    [list, index],
  );
  await page.waitForFunction(
    (list) => list.scrollState === 'idle' && !list.querySelector('.jubako-status'),
    list,
  );
}

/** The carousel of the first assembled row, once it and the rows above it have their films. */
async function firstShelf(page) {
  await page.waitForSelector('.hero');
  return page.waitForSelector('jubako-carousel[aria-label=Drama]:has(.film)');
}

/** The title and place of the first film that lies wholly in a carousel's view. */
const firstInView = (shelf) =>
  shelf.$$eval('.film', (films) =>
    films
      .map((film) => [Math.round(film.getBoundingClientRect().left), film.querySelector('b').textContent])
      .sort(([a], [b]) => a - b)
      .find(([left]) => left >= 0),
  );

/** The title of the film at a point of the window, once there is one. */
const filmAt = async (page, x, y) =>
  (
    await page.waitForFunction(
      ([x, y]) => document.elementFromPoint(x, y)?.closest('.film')?.querySelector('b').textContent,
      [x, y],
    )
  ).jsonValue();

describe('the framework demos, built against the packed package', () => {
  let api;
  let site;
  before(async () => {
    await buildApps();
    api = await startDemoServer();
    site = await serveApps({ apiOrigin: api.origin });
  });
  after(async () => {
    await site?.close();
    api?.close();
  });
  const open = useBrowser();

  /** Runs `action` in an app, and fails if the framework or Jubako complains. */
  async function inApp(name, action) {
    const page = await open(`${site.origin}/${name}/`, {
      viewport: { width: 1280, height: 1100 },
      init: () => {
        const { fetch } = window;
        window.fetched = [];
        window.fetch = (url, options) => (window.fetched.push(url), fetch(url, options));
        window.complaints = [];
        console.warn = console.error = (...parts) => window.complaints.push(parts.join(' '));
      },
    });
    await showsPinned(page, ['Adventure']);
    await action(page);
    const complaints = await page.evaluate(() => window.complaints);
    assert.deepEqual(
      complaints.filter((text) => !text.startsWith('Lit is in dev mode')),
      [],
    );
  }

  it('have sound types, in their templates too', () => npm(['run', 'typecheck']));

  it("gallery: lays a Task's photos out by their ratios or in a grid, and follows the genre", async () => {
    const page = await open(`${site.origin}/gallery/`);
    const shapes = (count) =>
      page.waitForFunction(
        (count) =>
          new Set([...document.querySelectorAll('.photo')].map((each) => each.offsetHeight)).size === count,
        count,
      );
    await shapes(4);
    assert.deepEqual(await violationsOf(page), []);
    await page.getByRole('button', { name: 'Grid', exact: true }).click();
    await shapes(1);
    await page.selectOption('select', 'Western');
    await page.getByAltText('Dances with Wolves').waitFor();
  });

  for (const name of APPS) {
    it(`${name}: has no axe violation`, () =>
      inApp(name, async (page) => {
        await firstShelf(page);
        assert.deepEqual(await violationsOf(page), []);
      }));

    it(`${name}: adds, reorders and removes rows with its own loop`, () =>
      inApp(name, async (page) => {
        const press = (label) => page.getByRole('button', { name: label, exact: true }).click();
        await press('Pin');
        await showsPinned(page, ['Comedy', 'Adventure']);
        await press('Reverse');
        await showsPinned(page, ['Adventure', 'Comedy']);
        await press('Unpin');
        await showsPinned(page, ['Comedy']);
        await mountedTiles(page);
      }));

    it(`${name}: pages rows and tiles, mounts only those near, and keeps a carousel's place`, () =>
      inApp(name, async (page) => {
        const wall = await page.$('jubako-recycler');
        const shelf = await firstShelf(page);
        const first = await firstInView(shelf);
        await scrollPast(page, shelf, 30);
        const later = await firstInView(shelf);
        assert.notEqual(later[1], first[1]);

        await scrollPast(page, wall, 16);
        assert.ok((await mountedTiles(page)) < 100);

        await wall.evaluate((wall) => wall.scrollToIndex(0));
        assert.deepEqual(await firstInView(await firstShelf(page)), later);
        assert.equal(
          await page.evaluate(
            () => window.fetched.filter((url) => url.endsWith('Drama&sort=popular&offset=20')).length,
          ),
          1,
        );
      }));

    it(`${name}: hears clicks, reloads and load states, and its tiles follow their context`, () =>
      inApp(name, async (page) => {
        const { y } = await (await firstShelf(page)).boundingBox();
        const title = await filmAt(page, 120, y + 50);
        await page.mouse.click(120, y + 50);
        await showsText(page, '.news', `Clicked ${title}`);
        await showsText(page, 'jubako-recycler > .jubako-cell .film.liked b', title);

        const pick = await page.textContent('.hero h2');
        await page.waitForFunction(() =>
          [...document.querySelectorAll('jubako-carousel')].every((shelf) => shelf.querySelector('.film')),
        );
        await page.getByRole('button', { name: 'Another' }).click();
        await showsText(page, '.news', 'Reloaded hero');
        await showsText(page, '.load', 'hero: row loaded');
        await page.waitForFunction((old) => document.querySelector('.hero h2').textContent !== old, pick);
      }));
  }
});

describe('the guide to frameworks', () => {
  const squeeze = (code) => code.replace(/\s+/g, ' ').trim();
  const sources = [
    ...[...APPS, 'gallery', 'next/app', 'next/components'].map((name) => `demo/frameworks/${name}`),
    'test/types',
  ].flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ name }) => squeeze(readFileSync(`${folder}/${name}`, 'utf8'))),
  );

  it('shows only code that is compiled or run', () => {
    const examples = [...readFileSync('docs/frameworks.md', 'utf8').matchAll(/^```(?!sh)\w+\n(.*?)^```/gms)];
    assert.ok(examples.length >= APPS.length);
    for (const [, code] of examples)
      assert.ok(
        sources.some((source) => source.includes(squeeze(code))),
        `No demo or type test has:\n${code}`,
      );
  });
});
