import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import typescript from 'typescript';
import { App } from '../frameworks/react/server-app.js';
import { textsInView, useBrowser } from './support.js';

/** A script with React's development build, which is the one that warns. */
async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: 'test/frameworks/react' },
    define: { 'process.env.NODE_ENV': '"development"' },
    jsx: 'automatic',
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

function collectComplaints() {
  window.complaints = [];
  console.warn = console.error = (...parts) => window.complaints.push(parts.join(' '));
}

describe('React on a server', () => {
  const open = useBrowser();
  const markup = `<!doctype html><main style="margin-top: 60px">${renderToString(createElement(App))}</main>`;
  const script = bundle(`
    import { JubakoCarousel, JubakoRecycler, JubakoRow } from 'jubako/elements';
    import { StrictMode } from 'react';
    import { hydrateRoot } from 'react-dom/client';
    import { App } from './server-app.js';
    window.define = () => [JubakoRow, JubakoRecycler, JubakoCarousel].forEach((type) => type.define());
    window.hydrate = () => void hydrateRoot(document.querySelector('main'), <StrictMode><App /></StrictMode>);
  `);

  it('sends rows that can be read without a script', async () => {
    const page = await open('/app', { routes: { '/app': markup }, javaScriptEnabled: false });
    await page.waitForLoadState();
    assert.match(await page.innerText('main'), /^From the server\s+0 clicks\s+Story 0\s.*\sStory 199$/s);
    const [first, second] = await Promise.all(
      [0, 1].map((n) => page.getByText(`Story ${n}`, { exact: true }).boundingBox()),
    );
    assert.ok(second.y >= first.y + first.height);
  });

  for (const when of ['before', 'by']) {
    it(`hydrates them in place with no warning, where the elements are defined ${when} that`, async () => {
      const page = await open('/app', { routes: { '/app': markup }, init: collectComplaints });
      await page.waitForLoadState();
      await page.addScriptTag({ content: await script });
      const heading = await page.$('h1');
      if (when === 'before') {
        await page.evaluate(() => window.define());
        await page.getByText('Story 199').waitFor({ state: 'hidden' });
      } else assert.equal(await page.evaluate(() => customElements.get('jubako-row')), undefined);
      await page.evaluate(() => window.hydrate());
      await page.getByText('loaded').waitFor();
      await page.getByText('0 clicks').click();
      await page.getByText('1 clicks').waitFor();
      // Rows that hydration has filled push the others along.
      await page.waitForFunction(() => document.getAnimations().length === 0);
      assert.deepEqual((await textsInView(page, 'h1, b, p')).slice(0, 4), [
        'From the server',
        'tile',
        'loaded',
        'Story 0',
      ]);
      assert.equal(await page.getByText('Story 199').isVisible(), false);
      assert.equal(await heading.evaluate(({ isConnected }) => isConnected), true);
      assert.deepEqual(await page.evaluate(() => window.complaints), []);
    });
  }
});

describe('jubako/react, as built', () => {
  const open = useBrowser();
  const openApp = async (code, head = '') =>
    open('/app', {
      routes: {
        '/app': `<!doctype html>${head}<main></main><script src="/app.js"></script>`,
        '/app.js': await bundle(`
          import { Carousel, Recycler } from 'jubako/react';
          import { createRoot } from 'react-dom/client';
          const show = (content) => createRoot(document.querySelector('main')).render(content);
          ${code}`),
      },
      init: collectComplaints,
    });

  it('lets go of the carousels of rows that were mounted afresh', async () => {
    const page = await openApp(`
      window.carousels = [];
      const note = (element) => void (element && window.carousels.push(new WeakRef(element)));
      const Shelf = () => <Carousel ref={note} src="/api/films" style={{ height: 200 }} itemView={({ title }) => <b>{title}</b>} />;
      show(<Recycler items={[...Array(500).keys()]} itemView={() => <Shelf />} />);`);
    await page.waitForFunction(
      () => (document.querySelector('jubako-recycler')?.scrollBy(0, 600), window.carousels?.length > 100),
    );
    await page.waitForFunction(() =>
      [...document.querySelectorAll('jubako-carousel')].every((list) => list.querySelector('b')),
    );
    await page.requestGC();
    const alive = await page.evaluate(() => window.carousels.filter((ref) => ref.deref()).length);
    assert.ok(alive < 30, `${alive} carousels are alive`);
  });

  it('says so once when another copy has defined the elements', async () => {
    const page = await openApp(
      `show(<><Carousel /><Recycler /></>)`,
      '<script src="/dist/jubako.min.js"></script>',
    );
    await page.waitForSelector('jubako-recycler', { state: 'attached' });
    const complaints = await page.evaluate(() => window.complaints);
    assert.equal(complaints.length, 1);
    assert.match(complaints[0], /another copy of Jubako/);
  });

  it('has types that follow items to their views, and events to their handlers', () => {
    const options = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      target: 'es2022',
      jsx: 'react-jsx',
      types: [],
    };
    const program = typescript.createProgram(
      ['test/types/react.tsx'],
      typescript.convertCompilerOptionsFromJson(options, '.').options,
    );
    assert.equal(
      typescript.formatDiagnostics(
        typescript.getPreEmitDiagnostics(program),
        typescript.createCompilerHost({}),
      ),
      '',
    );
  });
});
