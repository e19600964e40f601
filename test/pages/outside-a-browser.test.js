import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { JSDOM, VirtualConsole } from 'jsdom';

describe('outside a browser', () => {
  it('every entry point can be imported in Node', async () => {
    const [all, elements, paging, offline, react] = await Promise.all(
      ['', '/elements', '/paging', '/offline', '/react'].map((path) => import(`jubako${path}`)),
    );
    assert.deepEqual(Object.keys(all), [
      'JubakoCarousel',
      'JubakoRecycler',
      'JubakoRow',
      'carouselRow',
      'html',
      'paged',
      'row',
    ]);
    assert.deepEqual(Object.keys(elements), Object.keys(all));
    assert.equal(paging.paged, all.paged);
    assert.deepEqual(Object.keys(offline), ['cached']);
    assert.deepEqual(Object.keys(react), ['Carousel', 'Recycler', 'Row', 'createComponents']);
  });

  it('each script of the exports map can be the first thing that Node imports, and says nothing', () => {
    const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
    // Svelte's components have to be compiled first.
    for (const path of Object.keys(exports).filter((name) => !/\.(json|css)$|svelte|\*/.test(name))) {
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        ['--input-type=module', '-e', `import 'jubako${path.slice(1)}'`],
        { encoding: 'utf8' },
      );
      assert.deepEqual([path, status, stdout + stderr], [path, 0, '']);
    }
  });

  it('a paged list works with no DOM', async () => {
    const { paged } = await import('jubako/paging');
    const list = paged({ nextPage: ({ length }) => (length < 4 ? [length, length + 1] : []) });
    await new Promise((ended) => {
      list.subscribe(() => list.loadStates.append.endReached && ended());
      list.get(100);
    });
    assert.deepEqual(list.snapshot(), [0, 1, 2, 3]);
  });

  it('a cached list falls back to its source where there is no IndexedDB', async () => {
    const { cached } = await import('jubako/offline');
    const errors = [];
    const list = cached(
      { load: () => ({ items: ['a'] }) },
      { name: 'films', onError: (error) => errors.push(error.message) },
    );
    await new Promise((loaded) => list.subscribe(() => list.length > 0 && loaded()));
    assert.deepEqual([list.snapshot(), errors.length], [['a'], 1]);
  });

  it('a wall mounts in jsdom and shows its first rows and tiles', async () => {
    const problems = [];
    const virtualConsole = new VirtualConsole();
    for (const type of ['jsdomError', 'error', 'warn'])
      virtualConsole.on(type, (problem) => problems.push(problem));
    const { window } = new JSDOM('<jubako-recycler><jubako-row>live</jubako-row></jubako-recycler>', {
      runScripts: 'outside-only',
      virtualConsole,
    });
    window.eval(readFileSync('dist/jubako.min.js', 'utf8'));
    const wall = window.document.querySelector('jubako-recycler');
    const rowOf = (_, i) =>
      window.Jubako.carouselRow({ title: `row ${i};`, items: async () => ['tile'], itemView: String });
    wall.assembler = async () => Array.from({ length: 1000 }, rowOf);
    await new Promise((filled) => wall.addEventListener('jubako-initial-fill', filled));
    assert.match(wall.textContent, /^liverow 0;tilerow 1;tile/);
    assert.doesNotMatch(wall.textContent, /row 100;/);
    wall.remove();
    await wall.updateComplete;
    assert.deepEqual(problems, []);
  });
});
