import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { packageJson } from '../../scripts/entry-points.js';
import { useBrowser } from './support.js';

const { version } = packageJson;
const SCRIPT = '<script src="/dist/jubako.min.js"></script>';

const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, format: 'esm', write: false })
    .outputFiles[0].text;

describe('bad input', () => {
  const open = useBrowser();

  /** Opens a page of its own, because a page hears of each kind of mistake only once. */
  async function visit(markup, routes = {}) {
    const page = await open('/page', {
      routes: { '/page': `<!doctype html><body>${markup}`, ...routes },
      init: () => {
        window.warnings = [];
        console.warn = console.error = (message) => window.warnings.push(message);
      },
    });
    await page.waitForLoadState();
    const warnings = () =>
      page.evaluate(() => new Promise((done) => requestAnimationFrame(() => done(window.warnings))));
    return { page, warnings };
  }

  async function expectOneWarning(markup, pattern, routes) {
    const found = await (await visit(markup, routes)).warnings();
    assert.equal(found.length, 1, found.join('\n'));
    assert.match(found[0], pattern);
  }

  describe('two copies on a page', () => {
    const FORMS = {
      script: { type: 'text/javascript', code: readFileSync('dist/jubako.min.js', 'utf8') },
      module: { type: 'module', code: bundle("import * as jubako from 'jubako'; window.copy = jubako") },
    };

    /** Loads `[form, version]` in order, and keeps each one's exports in `copies`. */
    function load(...copies) {
      const routes = {};
      const tags = copies.map(([form, asVersion], n) => {
        const { type, code } = FORMS[form];
        const quoted = new RegExp(`["\`]${version}["\`]`);
        assert.ok(quoted.test(code), 'src/util/version.ts has the version of package.json');
        const keep = `\n;(window.copies ??= []).push(${form === 'module' ? 'window.copy' : 'Jubako'})`;
        routes[`/copy-${n}.js`] = code.replace(quoted, `"${asVersion}"`) + keep;
        return `<script defer type="${type}" src="/copy-${n}.js"></script>`;
      });
      return visit(`<jubako-recycler></jubako-recycler>${tags.join('')}`, routes);
    }

    for (const first of Object.keys(FORMS)) {
      for (const second of Object.keys(FORMS)) {
        it(`are silent as ${first} and ${second} of one version`, async () => {
          const { warnings } = await load([first, version], [second, version]);
          assert.deepEqual(await warnings(), []);
        });

        it(`get one warning as ${first} and ${second} of two, and the first shows the second's rows`, async () => {
          const { page, warnings } = await load([first, '7.0.0'], [second, '8.0.0'], [second, '8.0.0']);
          const isFirsts = await page.evaluate(() => {
            const { carouselRow, html, paged } = window.copies[1];
            const items = paged({ nextPage: ({ length }) => (length < 3 ? [length] : []) });
            const wall = document.querySelector('jubako-recycler');
            wall.assembler = [carouselRow({ items, itemView: (n) => html`<p>tile ${n}</p>` })];
            return wall instanceof window.copies[0].JubakoRecycler;
          });
          await page.getByText('tile 2').waitFor();
          const found = await warnings();
          assert.deepEqual([isFirsts, found.length], [true, 1]);
          assert.match(found[0], /7\.0\.0 was on the page first.*8\.0\.0/);
        });
      }
    }

    it('leave a tag to other code that has it, and say so', () =>
      expectOneWarning(
        `<script>customElements.define('jubako-carousel', class extends HTMLElement {})</script>${SCRIPT}`,
        /<jubako-carousel> is taken.*define\(\)/,
      ));
  });

  describe('an attribute that is ignored', () => {
    const CASES = [
      ['<jubako-carousel items="[object Object]">', /items="\[object Object\]".*element\.items = /],
      ['<jubako-carousel items="{{films}}">', /element\.items = /],
      ['<jubako-carousel item-view="show">', /item-view="show".*element\.itemView = /],
      ['<jubako-recycler itemView="show">', /itemview="show".*element\.itemView = /],
      ['<jubako-recycler id="wall" assembler="rows">', /<jubako-recycler id="wall">.*element\.assembler = /],
      ['<jubako-recycler><jubako-row data="1">', /<jubako-row>.*element\.data = /],
      ['<jubako-recycler keyPath="sku">', /Write key-path instead/],
    ];
    for (const [markup, pattern] of CASES) {
      it(`gets its remedy for ${markup}, before and after the script`, async () => {
        await expectOneWarning(SCRIPT + markup, pattern);
        await expectOneWarning(markup + SCRIPT, pattern);
      });
    }

    it('is noticed when it is set later, and once for many elements', () =>
      expectOneWarning(
        `${SCRIPT}${'<jubako-carousel></jubako-carousel>'.repeat(9)}<script>
          for (const list of document.querySelectorAll('jubako-carousel')) list.setAttribute('items', [{}]);
        </script>`,
        /element\.items = /,
      ));

    it('is no mistake beside its property, or bound in a template', async () => {
      const { page, warnings } = await visit(`
        <jubako-recycler items="[object Object]">
          <template><jubako-carousel items="{{films}}"><template>{{.}}</template></jubako-carousel></template>
        </jubako-recycler>
        <script>document.querySelector('jubako-recycler').items = [{ films: ['Ran'] }]</script>${SCRIPT}`);
      await page.getByText('Ran', { exact: true }).waitFor();
      assert.deepEqual(await warnings(), []);
    });
  });

  describe('a row', () => {
    const ROWS = '<jubako-row>one</jubako-row><jubako-row>two</jubako-row>';
    const PLACES = {
      'with no recycler': ROWS,
      'wrapped inside a recycler': `<jubako-recycler><div>${ROWS}</div></jubako-recycler>`,
      'in a carousel': `<jubako-carousel>${ROWS}</jubako-carousel>`,
    };
    for (const [place, markup] of Object.entries(PLACES)) {
      it(`gets one warning ${place}`, async () => {
        await expectOneWarning(SCRIPT + markup, /directly inside <jubako-recycler>/);
        await expectOneWarning(markup + SCRIPT, /directly inside <jubako-recycler>/);
      });
    }

    it('gets none in a recycler of another tag that is defined after it, or on its way into one', async () => {
      const app = bundle(`
        import { JubakoRecycler, JubakoRow } from 'jubako/elements';
        JubakoRow.define();
        JubakoRecycler.define('my-wall');
        const row = document.body.appendChild(document.createElement('jubako-row'));
        row.append('three');
        document.querySelector('my-wall').append(row);`);
      const { page, warnings } = await visit(
        `<my-wall>${ROWS}</my-wall><script type="module" src="/app.js"></script>`,
        { '/app.js': app },
      );
      await page.getByText('three').waitFor();
      assert.deepEqual(await warnings(), []);
    });
  });

  it('items with no view get one warning', () =>
    expectOneWarning(
      `${SCRIPT}<jubako-carousel></jubako-carousel><script>document.querySelector('jubako-carousel').items = [1, 2, 3]</script>`,
      /Set itemView/,
    ));
});
