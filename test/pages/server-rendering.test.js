// A wall that a server has rendered, as plain HTML and through each framework, before and after its script.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { sveltePlugin } from '../../scripts/testing/svelte-plugin.js';
import { ROWS, SERVER_ROWS, SERVER_TILES, STYLES } from '../frameworks/server/wall.js';
import { violationsOf } from './axe.js';
import { useBrowser } from './support.js';

const CSS = readFileSync(new URL(import.meta.resolve('jubako/style.css')), 'utf8');
const SCRIPT = readFileSync('dist/jubako.min.js', 'utf8');
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg"/>';

/** With the frameworks' development builds, which are the ones that warn. */
async function bundle(contents, side) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: 'test/frameworks/server' },
    ...(side === 'server' && { platform: 'node', format: 'cjs', external: ['vue', 'react', 'react-dom'] }),
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    conditions: ['development'],
    plugins: [sveltePlugin(side, true)],
    jsx: 'automatic',
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

async function serverOf(file) {
  const module = {};
  const code = await bundle(`export { render } from './${file}'`, 'server');
  new Function('module', 'require', code)(module, createRequire(import.meta.url));
  return module.exports.render;
}

const clientOf = (file) =>
  bundle(
    `import { JubakoCarousel, JubakoRecycler, JubakoRow } from 'jubako/elements';
     import { hydrate } from './${file}';
     window.define = () => [JubakoRow, JubakoRecycler, JubakoCarousel].forEach((type) => type.define());
     window.hydrate = (props) => hydrate(document.querySelector('main'), props);`,
    'client',
  );

/* global complaints, shift, settle, places, define, hydrate, setRows, served */
function watchPage() {
  Object.assign(window, { complaints: [], shift: 0 });
  console.warn = console.error = (...parts) =>
    /^Lit is in dev mode/.test(parts[0]) || complaints.push(parts.join(' '));
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ value }) => (window.shift += value)),
  ).observe({ type: 'layout-shift' });
  window.settle = async () => {
    for (let frame = 0; frame < 8; frame++) await new Promise(requestAnimationFrame);
  };
  /** The headings and tiles on screen, each with its place. */
  window.places = () =>
    [...document.querySelectorAll('h2, .tile')]
      .map((element) => [element.textContent.trim(), element.getBoundingClientRect()])
      .filter(([, box]) => box.bottom > 61 && box.top < innerHeight && box.right > 0 && box.left < innerWidth)
      .sort(([, a], [, b]) => a.top - b.top || a.left - b.left)
      .map(([text, { left, top }]) => `${text} at ${Math.round(left)}, ${Math.round(top)}`);
}

describe('a wall from a server', () => {
  const open = useBrowser();

  async function openWall(markup, { head = '', ...options } = {}) {
    const pictures = [];
    const routes = {
      '/wall': `<!doctype html><html lang="en"><title>Wall</title><style>${STYLES}</style><style>${CSS}</style>${head}<header><h1>Shops</h1></header><main>${markup}</main>`,
      '/tiles/*': (route) => route.fulfill({ json: ROWS[route.request().url().split('/').at(-1)].tiles }),
      '/picture/*': (route) => (
        pictures.push(route.request().url()),
        route.fulfill({ body: PICTURE, contentType: 'image/svg+xml' })
      ),
      '/shop/*': 'A shop',
    };
    const page = await open('/wall', { routes, init: watchPage, ...options });
    await page.waitForLoadState();
    return Object.assign(page, { pictures });
  }

  it('keeps room for the dots of a pager', async () => {
    const page = await openWall(
      '<jubako-carousel dots snap="page"><h2>One</h2><h2>Two</h2></jubako-carousel><h2>Below</h2>',
    );
    const before = await page.evaluate(() => places());
    await page.addScriptTag({ content: SCRIPT });
    await page.locator('jubako-carousel [aria-current]').waitFor();
    await page.evaluate(() => settle());
    assert.deepEqual(await page.evaluate(() => places()), before);
    assert.match(before.at(-1), /^Below/);
  });

  /** Scrolls both ways and moves the focus, as a reader might before the script comes, and notes what is there. */
  const useEarly = (page, scroller) =>
    page.evaluate(async (scroller) => {
      (scroller === 'page' ? window : document.querySelector('jubako-recycler')).scrollTo(0, 330);
      document.querySelectorAll('jubako-carousel')[2].scrollTo(3 * 196, 0);
      document.querySelector('[href="/shop/2-4"]').focus({ preventScroll: true });
      await settle();
      window.served = [...document.querySelectorAll('h2, .tile, img')];
      return places();
    }, scroller);

  async function expectUnchanged(page, before) {
    await page.waitForFunction(
      () => document.querySelectorAll('jubako-carousel')[2].visibleRange?.first >= 2,
    );
    await page.evaluate(() => settle());
    assert.deepEqual(await page.evaluate(() => places()), before);
    assert.match(before.join(), /Tile 2\.3 at 16,/);
    const state = await page.evaluate(() => [
      shift,
      complaints,
      served.every(({ isConnected }) => isConnected),
      document.activeElement.pathname,
    ]);
    assert.deepEqual(state, [0, [], true, '/shop/2-4']);
    assert.equal(new Set(page.pictures).size, page.pictures.length);
  }

  async function expectEveryTileOnce(page) {
    const names = await page.evaluate(async () => {
      const carousel = document.activeElement.closest('jubako-carousel');
      const seen = [];
      for (let index = 0; index < 30; index++) {
        while (carousel.loadStates.refresh.status === 'loading' && index >= 12) await settle();
        await carousel.scrollToIndex(index, { align: 'nearest' });
        const tiles = [...carousel.querySelectorAll('.tile')].map(({ pathname }) => pathname);
        seen.push(tiles.filter((path) => path === `/shop/2-${index}`).length);
      }
      return [seen, carousel.atEnd];
    });
    assert.deepEqual(names, [Array(30).fill(1), true]);
  }

  describe('as plain HTML', () => {
    const markupOf = async (scroller) => (await serverOf('html.js'))({ rows: ROWS, scroller });

    it('scrolls and links with no script', async () => {
      const page = await openWall(await markupOf('page'), { javaScriptEnabled: false });
      const [first, second] = await Promise.all(
        [0, 1].map((n) => page.getByText(`Tile 0.${n}`, { exact: true }).boundingBox()),
      );
      assert.deepEqual([second.x - first.x, second.y], [196, first.y]);
      await page.getByText('Tile 5.11').click();
      await page.getByText('A shop').waitFor();
    });

    for (const scroller of ['page', 'self']) {
      it(`stays as it is when the tags are defined, with scroller="${scroller}", and goes on from src`, async () => {
        const page = await openWall(await markupOf(scroller));
        const before = await useEarly(page, scroller);
        await page.addScriptTag({ content: SCRIPT });
        await expectUnchanged(page, before);
        assert.deepEqual(await violationsOf(page), []);
        await expectEveryTileOnce(page);
      });
    }

    it('lies in its places while it is parsed, where the script has come first', async () => {
      const probe = '<script>window.whileParsed = places()</script>';
      const page = await openWall((await markupOf('page')) + probe, { head: `<script>${SCRIPT}</script>` });
      await page.evaluate(() => settle());
      const [early, late] = await page.evaluate(() => [window.whileParsed, places()]);
      assert.ok(early.length > 20);
      assert.deepEqual(late, early);
    });

    it('keeps its rows on screen below one that is still loading', async () => {
      const slow =
        '<template data-view="placeholder"><p>Soon</p></template><jubako-row src="/never"><template>{{.}}</template></jubako-row>';
      const page = await openWall((await markupOf('page')).replace('<jubako-row><h2>Row 1', `${slow}$&`));
      await page.route('**/never', () => undefined);
      await page.addScriptTag({ content: SCRIPT });
      const shown = await page.evaluate(() => settle().then(places));
      assert.match(shown.join(), /Row 0 at.*Row 1 at.*Tile 1\.0 at/);
    });

    const tiles = (style) =>
      Array.from({ length: 9 }, (_, n) => `<div class="tile" style="${style}">${n}</div>`).join('');
    const rows = `<jubako-row full-span><h2>Wide</h2></jubako-row>${'<jubako-row><h2>Row</h2></jubako-row>'.repeat(9)}`;

    it('stays as it is in every arrangement', async () => {
      const page = await openWall(
        [
          `<jubako-carousel snap="page" loop style="padding: 0; scroll-padding: 0">${'<h2>Slide</h2>'.repeat(3)}</jubako-carousel>`,
          `<jubako-carousel dir="rtl" style="--jubako-gap: 2em">${tiles('width: 30%')}</jubako-carousel>`,
          `<jubako-carousel snap="start" style="scroll-padding: 0">${tiles('margin: 0 5px')}</jubako-carousel>`,
          `<jubako-carousel reverse>${tiles('')}</jubako-carousel>`,
          `<jubako-carousel layout="grid" lanes="3">${tiles('')}</jubako-carousel>`,
          `<jubako-carousel orientation="vertical" style="height: 60px">${tiles('width: auto')}</jubako-carousel>`,
          `<jubako-recycler scroller="page" layout="grid" min-lane-size="300">${rows}</jubako-recycler>`,
          `<jubako-recycler scroller="page" layout="grid" min-lane-size="100" lanes="5">${rows}</jubako-recycler>`,
        ].join(''),
        { viewport: { width: 1280, height: 1000 } },
      );
      const before = await page.evaluate(() => places());
      await page.addScriptTag({ content: SCRIPT });
      await page.evaluate(() => settle());
      assert.deepEqual(await page.evaluate(() => [places(), shift, complaints]), [before, 0, []]);
    });
  });

  for (const file of ['react.jsx', 'vue.js', 'svelte.js']) {
    describe(`through ${file.split('.')[0]}`, () => {
      let built;
      async function openServed(props, options) {
        const [render, client] = await (built ??= Promise.all([serverOf(file), clientOf(file)]));
        const page = await openWall(await render(props), options);
        await page.addScriptTag({ content: client });
        return page;
      }
      const start = (page, props) => page.evaluate((props) => (hydrate(props), settle()), props);
      const countOf = (page, selector) => page.locator(selector).count();

      for (const [scroller, isDefinedFirst] of [
        ['page', false],
        ['self', true],
      ]) {
        it(`is hydrated in place, with scroller="${scroller}"${isDefinedFirst ? ', after the tags are defined' : ''}`, async () => {
          const page = await openServed({ rows: ROWS, scroller });
          assert.equal(await countOf(page, '.tile'), SERVER_ROWS * SERVER_TILES);
          if (isDefinedFirst) await page.evaluate(() => (define(), settle()));
          const before = await useEarly(page, scroller);
          await start(page, { rows: ROWS, scroller });
          await expectUnchanged(page, before);
          assert.deepEqual(await violationsOf(page), []);
          await expectEveryTileOnce(page);
          assert.deepEqual(await page.evaluate(() => complaints), []);
        });
      }

      it('keeps room for dots and an overhang', async () => {
        const props = { rows: ROWS, scroller: 'self', carousel: { dots: true, overhang: true } };
        const page = await openServed(props);
        const before = await page.evaluate(() => places());
        await start(page, props);
        await page.locator('[part~=dot]').first().waitFor();
        assert.deepEqual(await page.evaluate(() => [places(), complaints]), [before, []]);
      });

      it('has tiles that are equally tall from the start, with stretch', async () => {
        const props = { rows: ROWS, scroller: 'self', carousel: { stretch: true } };
        const page = await openServed(props, {
          head: '<style>[href="/shop/0-1"] img { height: 200px }</style>',
        });
        const heights = () =>
          page.$$eval('[href="/shop/0-0"], [href="/shop/0-1"]', (links) =>
            links.map((link) => link.closest('.tile').offsetHeight),
          );
        const before = await heights();
        await start(page, props);
        assert.deepEqual([await heights(), await page.evaluate(() => complaints)], [before, []]);
        assert.ok(before[0] === before[1] && before[0] >= 200, String(before));
      });

      it('keeps an item that itemKeepAlive asks for in its own element', async () => {
        const page = await openServed({ rows: ROWS, scroller: 'self' });
        await start(page, { rows: ROWS, scroller: 'self' });
        await page.getByText('Tile 0.1', { exact: true }).click();
        await page.$eval('jubako-recycler', async (wall) => {
          document.activeElement.blur();
          wall.itemKeepAlive = ({ id }) => id === 0;
          for (const index of [30, 0]) await wall.scrollToIndex(index).then(settle);
        });
        assert.match((await page.evaluate(() => places())).join(), /Liked at 212,/);
      });

      it('keeps the state of those items as data changes, and lets them go once they are left behind', async () => {
        const page = await openServed({ rows: ROWS, scroller: 'self' });
        await start(page, { rows: ROWS, scroller: 'self' });
        await page.getByText('Tile 0.1', { exact: true }).click();
        const edited = ROWS.with(0, {
          id: 0,
          tiles: ROWS[0].tiles.slice(1).with(1, { id: '0-2', name: 'Renamed' }),
        });
        await page.evaluate((rows) => (document.activeElement.blur(), setRows(rows)), edited);
        await page.waitForFunction(
          () => places()[1].startsWith('Liked at 16,') && places()[2].startsWith('Renamed at 212,'),
        );
        const goTo = (index) =>
          page.evaluate(
            (index) => document.querySelector('jubako-recycler').scrollToIndex(index).then(settle),
            index,
          );
        await goTo(30);
        assert.deepEqual(
          [await countOf(page, '[data-server-item]'), (await countOf(page, 'h2')) < 10],
          [0, true],
        );
        await goTo(0);
        assert.match(
          (await page.evaluate(() => places())).join(),
          /^Row 0 at[^R]*Tile 0\.1 at 16,[^R]*Renamed at 212,/,
        );
        assert.deepEqual(await page.evaluate(() => complaints), []);
      });

      it('replaces markup that disagrees with the items, with one warning and no double', async () => {
        const page = await openServed({ rows: ROWS, scroller: 'page' });
        const rows = ROWS.slice(1).with(1, { id: 2, tiles: [{ id: '2-0', name: 'Renamed' }] });
        await start(page, { rows, scroller: 'page' });
        await page.getByText('Renamed').waitFor();
        const [shown, found] = await page.evaluate(() => settle().then(() => [places(), complaints]));
        assert.deepEqual(
          shown
            .filter((place) => /^(Row|Ren)/.test(place))
            .map((place) => place.split(' at')[0])
            .slice(0, 4),
          ['Row 1', 'Row 2', 'Renamed', 'Row 3'],
        );
        assert.equal(await page.getByText('Tile 2.0').count(), 0);
        assert.match(
          found.join('\n'),
          /^Jubako: <jubako-recycler> has other items than the server rendered, so 2 of[^\n]*$/,
        );
      });

      it('clamps serverCount, and names the item of a view that throws on the server', async () => {
        const [render] = await (built ??= Promise.all([serverOf(file), clientOf(file)]));
        const markup = await render({ rows: [{ id: 0, tiles: ROWS[0].tiles.slice(0, 2) }] });
        assert.equal(markup.match(/class="tile"/g).length, 2);
        await assert.rejects(
          async () => render({ rows: [{ id: 0, tiles: [{ id: 'nameless' }] }] }),
          /the view of item "nameless" failed: .*trim/,
        );
      });
    });
  }
});
