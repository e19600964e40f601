// Bundles apps from jubako/modular as their authors would, and runs each in a browser.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import * as modular from 'jubako/modular';
import { bundled, modularApp } from '../../scripts/size-ceilings.js';
import { textsInView, useBrowser } from './support.js';

const FEATURES = Object.keys(modular).filter((name) => !['defineLists', 'html'].includes(name));
const NEEDS = {
  declaredTiles: ['paging'],
  dots: ['slides'],
  http: ['paging'],
  loadMore: ['paging'],
  rows: ['paging', 'sticky'],
  selection: ['keyboard', 'roles'],
};
const withNeeds = (name) => [name, ...(NEEDS[name] ?? [])].sort();

const PAGE = `<!doctype html><style>
  * { scrollbar-width: none }
  body { margin: 60px 0 0; --jubako-gap: 0px }
  jubako-recycler, jubako-carousel { width: 600px }
  jubako-recycler:not([scroller]) { height: 400px }
  p { margin: 0; min-width: 200px; height: 100px }
</style><script>
  const complaints = [];
  console.warn = console.error = (message) => complaints.push(String(message));
  const frame = () => new Promise(requestAnimationFrame);
  async function until(condition) {
    for (let frames = 0; !condition(); frames++) {
      if (frames === 600) throw new Error('It never came true: ' + condition);
      await frame();
    }
  }
  const boxOf = (text) => [...document.querySelectorAll('p')].find((p) => p.innerText === text).getBoundingClientRect();
  /** Shows a list of 100 items. */
  async function show(markup, properties) {
    document.body.innerHTML = markup;
    const items = Array.from({ length: 100 }, (_, id) => ({ id }));
    const itemView = ({ id }) => html\`<p tabindex="0">item \${id}</p>\`;
    window.list = Object.assign(document.body.firstChild, { items, itemView, ...properties });
    await list.updateComplete;
  }
</script><body><script type="module" src="/app.js"></script>`;

/**
 * For each feature: `use` asks a list for it, and `works` waits until the page shows that it has its effect.
 * Both run in the page. What the list shows with or without the feature is `item 0`, unless `fallback` says otherwise.
 * `alongside` names a feature that the case itself has to use.
 */
/* global html, show, list, frame, until, boxOf, complaints, paged */
const CASES = {
  animations: {
    use: () =>
      show('<jubako-recycler>', { itemAnimator: { add: (cell) => void (window.added = cell.innerText) } }),
    works: () => ((list.items = [{ id: 'new' }, ...list.items]), until(() => window.added === 'item new')),
  },
  attributeWarnings: {
    use: () => show('<jubako-recycler keypath="id">'),
    works: () => until(() => /ignores the attribute keypath.*Write key-path/.test(complaints.pop())),
    hasProperty: false,
  },
  clickAnchor: {
    use: async () => {
      await show('<jubako-recycler stick-to-end>');
      list.onclick = ({ target }) => (target.style.height = '900px');
      [...list.querySelectorAll('p')].find((p) => p.innerText === 'item 98').click();
    },
    works: () => until(() => boxOf('item 98').height === 900 && boxOf('item 98').top === 60),
    hasProperty: false,
  },
  customLayout: {
    use: () => {
      const layout = {
        extent: 400,
        placeOf: (i) => ({ start: i * 150 }),
        rangeBetween: () => ({ first: 0, last: 2 }),
      };
      return show('<jubako-recycler>', { layoutManager: { create: () => layout } });
    },
    works: () => until(() => boxOf('item 1').top - boxOf('item 0').top === 150),
  },
  declaredTiles: {
    use: () => show('<jubako-carousel><p>item 0</p><p>declared</p>'),
    works: () => until(() => boxOf('declared').left === boxOf('item 0').right),
  },
  dots: {
    use: () => show('<jubako-carousel dots>'),
    works: () => until(() => list.shadowRoot.querySelector('[part~=dot][aria-current]')),
  },
  drag: {
    use: async () => (await show('<jubako-carousel>'), list.beginFakeDrag(), list.fakeDragBy(-50)),
    works: () => until(() => boxOf('item 0').left === -50),
  },
  grid: {
    use: () => show('<jubako-recycler layout="grid" lanes="3">'),
    works: () => until(() => boxOf('item 2').left === 400),
  },
  hideEmpty: {
    use: () => {
      const itemView = ({ id }) =>
        html`<p>item ${id}</p>
          <jubako-carousel .itemView=${String} .items=${id === 1 ? [] : [id]}></jubako-carousel>`;
      return show('<jubako-recycler hide-empty>', { itemView });
    },
    works: () => until(() => list.innerText.includes('item 2') && !list.innerText.includes('item 1')),
  },
  http: {
    use: () => show('<jubako-recycler src="/items" retries="0">', { items: undefined }),
    works: () => until(() => list.innerText === 'item 7'),
    fallback: '',
  },
  impressions: {
    use: async () => {
      await show('<jubako-recycler impressions>');
      list.addEventListener('jubako-impression', ({ detail }) => (window.seen ??= []).push(detail.key));
    },
    works: () => until(() => window.seen?.join() === '0,1,2,3'),
  },
  itemEdits: {
    use: async () => (await show('<jubako-recycler>'), list.removeItem(1)),
    works: () => until(() => boxOf('item 2').top === 160),
  },
  keepAlive: {
    use: () => show('<jubako-recycler>', { itemKeepAlive: ({ id }) => id === 1 }),
    works: () => list.scrollToIndex(60).then(() => until(() => boxOf('item 1').bottom < 0)),
  },
  keyboard: {
    use: async () => (await show('<jubako-recycler>'), list.focus()),
    works: () => {
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'End', bubbles: true }));
      return until(() => document.activeElement.innerText === 'item 99');
    },
  },
  loadMore: {
    use: () => show('<jubako-recycler has-more>', { items: [{ id: 0 }] }).then(() => frame()),
    works: () => until(() => list.querySelector('[role=progressbar]')),
  },
  loop: {
    use: () => show('<jubako-carousel loop>'),
    works: () => (
      (list.scrollLeft -= 200),
      until(() => list.innerText.includes('99') && boxOf('item 99').left === 0)
    ),
  },
  masonry: {
    use: () => show('<jubako-recycler layout="staggered" keep-gaps>'),
    works: () => until(() => boxOf('item 1').left === 300),
  },
  overhang: {
    use: () => show('<jubako-carousel overhang>'),
    works: () => until(() => list.offsetHeight === 148 && boxOf('item 0').top === 60),
    hasProperty: false,
  },
  pageScroller: {
    use: () => show('<jubako-recycler scroller="page">'),
    works: () => (scrollTo(0, 5060), until(() => list.visibleRange.first === 50)),
  },
  paging: {
    use: () => show('<jubako-recycler>', { items: paged({ nextPage: ({ length }) => [{ id: length }] }) }),
    works: () => until(() => list.innerText.includes('item 3')),
    fallback: '',
  },
  pullToRefresh: {
    use: () => show('<jubako-recycler pull-to-refresh>'),
    works: () => {
      const target = list.querySelector('p');
      for (const [type, clientY] of [
        ['touchstart', 100],
        ['touchmove', 150],
      ]) {
        const touches = [new Touch({ identifier: 1, target, clientY })];
        target.dispatchEvent(new TouchEvent(type, { touches, bubbles: true }));
      }
      return until(() => list.shadowRoot.querySelector('[part=pull]'));
    },
  },
  roles: {
    use: () => show('<jubako-carousel label="Films">'),
    works: () => until(() => list.ariaLabel === 'Films' && list.querySelector('[aria-setsize="100"]')),
  },
  rows: {
    use: () =>
      show('<jubako-recycler page-size="3">', {
        items: undefined,
        assembler: [{ data: async () => 'a row', view: String }],
      }),
    works: () => until(() => list.innerText === 'a row'),
    fallback: '',
  },
  savedState: {
    use: async () => (await show('<jubako-recycler state-key="films">'), (window.atStart = list.saveState())),
    works: async () => {
      await list.scrollToIndex(40);
      const state = list.saveState();
      await show('<jubako-recycler>');
      list.restoreState(state);
      await until(() => list.visibleRange.first === 40);
    },
  },
  selection: {
    use: async () => (await show('<jubako-recycler selection-mode="single">'), list.selection.select(2)),
    works: () => until(() => list.querySelector('[aria-selected=true]')?.innerText === 'item 2'),
  },
  serverMarkup: {
    // A server's item that no framework has taken over keeps the list from drawing.
    use: () =>
      void (document.body.innerHTML = '<jubako-carousel><p class="jubako-cell" data-server-item>served</p>'),
    works: () =>
      frame().then(() => until(() => document.querySelector('[data-static]') && boxOf('served').width > 0)),
    hasProperty: false,
  },
  slides: {
    use: async () => (await show('<jubako-carousel controls autoplay="60000">'), void list.next()),
    works: () => until(() => list.current === 3 && list.shadowRoot.querySelector('[part~=previous]:enabled')),
  },
  snap: {
    use: () => show('<jubako-carousel snap="start">'),
    works: () => ((list.scrollLeft = 430), until(() => list.scrollLeft === 400)),
  },
  sticky: {
    use: () => show('<jubako-recycler>', { itemSticky: ({ id }) => id === 0 }),
    works: () => list.scrollToIndex(60).then(() => until(() => boxOf('item 0').top === list.offsetTop)),
  },
  stretch: {
    use: () => {
      const itemView = ({ id }) =>
        html`<p style="height: auto; min-height: ${50 + id * 10}px">item ${id}</p>`;
      return show('<jubako-recycler stretch>', { itemView, layout: 'grid' });
    },
    works: () => until(() => boxOf('item 0').height === 60),
    alongside: ['grid'],
  },
  templates: {
    use: () => show('<jubako-recycler><template>number {{id}}</template>', { itemView: undefined }),
    works: () => until(() => list.innerText.startsWith('number 0')),
    fallback: '{"id":0}',
  },
  textSelection: {
    use: async () => (
      await show('<jubako-recycler>'),
      getSelection().selectAllChildren(list.querySelector('p'))
    ),
    works: async () => {
      await frame();
      await list.scrollToIndex(60);
      await until(() => String(getSelection()).trim() === 'item 0');
    },
    hasProperty: false,
  },
};

describe('jubako/modular', () => {
  const open = useBrowser();
  const WITH_PAGED = "\nimport { paged } from 'jubako/paging'; globalThis.paged = paged;";

  async function run(script) {
    const routes = {
      '/app': PAGE,
      '/app.js': script,
      '/items': (route) => route.fulfill({ json: [{ id: 7 }] }),
    };
    const page = await open('/app', { routes });
    await page.waitForLoadState();
    return page;
  }
  const complaintsOn = (page) => page.evaluate(() => complaints);

  it('has a case below for each feature', () => assert.deepEqual(Object.keys(CASES), FEATURES));

  for (const features of [[], ['keyboard', 'roles']]) {
    it(`scrolls and recycles a list and a carousel, in the measured build with [${features}]`, async () => {
      const page = await run(bundled(modularApp(features)));
      for (const tag of ['jubako-recycler', 'jubako-carousel']) {
        await page.evaluate((tag) => show(`<${tag}>`).then(() => list.scrollToIndex(60)), tag);
        assert.deepEqual(
          (await textsInView(page, 'p')).filter((text) => /6[0-2]/.test(text)),
          ['item 60', 'item 61', 'item 62'],
        );
        assert.ok((await page.locator('p').count()) < 15);
      }
      assert.deepEqual(await complaintsOn(page), []);
    });
  }

  for (const [
    name,
    { use, works, fallback = 'item 0', hasProperty = true, alongside = [] },
  ] of Object.entries(CASES)) {
    it(`has ${name} work with no other feature`, async () => {
      const page = await run(bundled(modularApp([name, ...alongside]) + WITH_PAGED));
      await page.evaluate(use);
      await page.evaluate(works);
      assert.deepEqual(await complaintsOn(page), []);
    });

    if (!hasProperty) continue;
    it(`goes on without ${name}, with one warning that names the import`, async () => {
      const others = FEATURES.filter((other) => !withNeeds(other).includes(name));
      const page = await run(bundled(modularApp(others) + WITH_PAGED));
      // A second list makes the same mistake, as every row of a wall would.
      await page.evaluate(use);
      await page.evaluate(use);
      const found = await complaintsOn(page);
      assert.equal(found.length, 1, found.join('\n'));
      assert.ok(found[0].includes(`import { ${name} } from 'jubako/modular'`), found[0]);
      assert.equal(await page.evaluate(() => list.innerText.split('\n')[0]), fallback);
    });
  }

  it('leaves out of a bundle each feature that is not named', () => {
    const featuresIn = (contents) => {
      const stdin = { contents, resolveDir: '.' };
      const options = { bundle: true, write: false, metafile: true, external: ['react', 'react-dom'] };
      const { metafile, warnings } = buildSync({ ...options, stdin, format: 'esm' });
      assert.deepEqual(warnings, []);
      const folders = Object.entries(Object.values(metafile.outputs)[0].inputs)
        .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
        .flatMap(([file]) => /features\/([\w-]+)\/index/.exec(file)?.[1] ?? []);
      return folders.map((folder) => folder.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())).sort();
    };
    assert.deepEqual(featuresIn(modularApp([])), []);
    for (const name of FEATURES) assert.deepEqual(featuresIn(modularApp([name])), withNeeds(name));
    assert.deepEqual(featuresIn("export { carouselRow, row } from 'jubako/elements'"), []);
    assert.deepEqual(featuresIn("export { createComponents } from 'jubako/react'"), []);
    assert.deepEqual(featuresIn("import 'jubako'"), FEATURES);
  });

  it('shows a wall of carouselRow with rows alone, and says nothing', async () => {
    const app = `${modularApp(['rows'])} import { carouselRow } from 'jubako/elements';
      show('<jubako-recycler>', { items: undefined, assembler: [carouselRow({ title: 'Drama', items: ['a tile'], itemView: String })] })`;
    const page = await run(bundled(app));
    await page.getByText('a tile').waitFor();
    assert.deepEqual(await complaintsOn(page), []);
  });

  it('names rows for a <jubako-row>, and http for its src', async () => {
    for (const [features, missing] of [
      [['templates'], 'rows'],
      [['rows', 'templates'], 'http'],
    ]) {
      const page = await run(bundled(modularApp(features)));
      await page.evaluate(() =>
        show('<jubako-recycler><jubako-row src="/items"><template>row</template></jubako-row>'),
      );
      await page.getByText('item 0').waitFor();
      assert.match((await complaintsOn(page)).join('\n'), new RegExp(`^[^\n]*import { ${missing} }[^\n]*$`));
    }
  });

  it("warns once if import 'jubako' comes after fewer features, and not if it comes first", async () => {
    const app = (order) => `import { defineLists, html, roles } from 'jubako/modular';
      import { JubakoCarousel, JubakoRecycler } from 'jubako/elements';
      const some = () => defineLists({ features: [roles] });
      const all = () => [JubakoRecycler, JubakoCarousel].forEach((type) => type.define());
      globalThis.html = html; ${order}`;
    const late = await complaintsOn(await run(bundled(app('some(); all(); all()'))));
    assert.match(
      late.join('\n'),
      /^Jubako: <jubako-recycler> was first defined with fewer features.*keyboard[^\n]*$/,
    );
    assert.doesNotMatch(late[0], /roles/);

    const page = await run(bundled(app('all(); some()')));
    await page.evaluate(CASES.grid.use);
    await page.evaluate(CASES.grid.works);
    assert.deepEqual(await complaintsOn(page), []);
  });

  it('refuses what is not a feature, and says what to write', () => {
    assert.throws(
      () => modular.defineLists({ features: ['snap'] }),
      /"snap", which is not a feature.*'jubako\/modular'/,
    );
    assert.throws(
      () => modular.defineLists({ features: modular.snap }),
      /features is an object.*\[keyboard, roles\]/,
    );
  });

  it("gives React's createComponents a recycled wall with only its features", async () => {
    const contents = `
      import { snap } from 'jubako/modular';
      import { createComponents } from 'jubako/react';
      import { createRoot } from 'react-dom/client';
      const { Recycler, Carousel } = createComponents({ features: [snap] });
      const numbers = Array.from({ length: 100 }, (_, i) => i);
      const shelf = (row) => <Carousel snap="start" loop items={numbers} itemView={(n) => <p>{row}.{n}</p>} />;
      createRoot(document.body).render(<Recycler items={numbers} itemView={shelf} />);`;
    const stdin = { contents, loader: 'jsx', resolveDir: '.' };
    const page = await run(
      buildSync({ stdin, bundle: true, jsx: 'automatic', write: false }).outputFiles[0].text,
    );
    await page.getByText('0.0', { exact: true }).waitFor();
    await page.$eval('jubako-carousel', (first) => (first.scrollLeft = 430));
    await page.waitForFunction(() => document.querySelector('jubako-carousel').scrollLeft === 400);
    await page.$eval('jubako-recycler', (wall) => wall.scrollToIndex(50));
    await page.waitForFunction(() => document.body.innerText.includes('50.0') && boxOf('50.0').left === 0);
    assert.match((await complaintsOn(page)).join('\n'), /^[^\n]*import { loop }[^\n]*$/);
  });
});
