import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { entryPoints, packageJson } from '../../scripts/entry-points.js';
import { useBrowser } from './support.js';

/** What `npm test` has set for this project must not reach the installs of another. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|local_prefix/.test(name)),
);

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    const cause =
      error.code === 'ENOENT' ? `This test needs ${command}. Install it.` : error.message + error.stdout;
    throw new Error(cause, { cause: error });
  }
}

/** As with Chromium, root on Debian gets it installed. */
const ensureGit = () =>
  run('.', 'git', '--version').catch(async (error) => {
    if (process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) throw error;
    await run('.', 'apt-get', 'update', '-qq');
    await run('.', 'apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'git');
  });

/** The oldest Lit that the package accepts, with the parts that it came with. */
const OLDEST_LIT = {
  lit: packageJson.dependencies.lit.slice(1),
  'lit-html': '3.1.0',
  '@lit/reactive-element': '2.0.2',
};

/** Large packages that only the demo, the tests and the linter use. Unpacking them would take longer than the build. */
const NOT_FOR_THE_BUILD =
  /^(vega-|@iconify-|@mdn\/|@web\/|@open-wc\/|@arethetypeswrong\/|playwright-|axe-|jsdom|prettier)|eslint/;

const APP = `
  import { carouselRow, html, JubakoRecycler } from 'jubako';
  import { cached } from 'jubako/offline';
  import { fromUrl } from 'jubako/paging';
  import * as lit from 'lit';

  window.sharesLit = html === lit.html && JubakoRecycler.prototype instanceof lit.ReactiveElement;
  document.querySelector('jubako-recycler').assembler = [
    carouselRow({
      items: cached(fromUrl('/api/films?director=Frank+Darabont'), { name: 'films' }),
      itemView: (film) => html\`<p>\${film.title}</p>\`,
    }),
  ];`;

describe('the package', () => {
  const open = useBrowser();
  const scratch = mkdtempSync(join(tmpdir(), 'jubako-package-'));
  let tarball;

  before(async () => {
    // Its scripts would build again, under the feet of other tests.
    await run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch);
    tarball = join(scratch, `jubako-${packageJson.version}.tgz`);
  });
  after(() => rmSync(scratch, { recursive: true }));

  async function installApp(name, dependencies) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ private: true, type: 'module', dependencies }),
    );
    await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
    return folder;
  }

  const bundle = (folder, contents) =>
    buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      format: 'esm',
      write: false,
      logLevel: 'error',
      loader: { '.svelte': 'empty' },
      external: Object.keys(packageJson.peerDependencies ?? {}),
    }).outputFiles[0].text;

  async function openWall(script, code, attributes = '') {
    const markup = `<!doctype html><jubako-recycler ${attributes}><template>{{title}}</template></jubako-recycler>${script}`;
    const page = await open('/app', { routes: { '/app': markup, '/app.js': code } });
    await page.getByText('The Green Mile').waitFor();
    return page;
  }

  async function expectToWork(folder) {
    const imports = ['jubako', 'jubako/elements', 'jubako/paging'].map(
      (name) => `(await import('${name}')).paged`,
    );
    const code = `console.log(new Set([${imports}]).size, typeof (await import('jubako/offline')).cached)`;
    assert.equal(await run(folder, process.execPath, '--input-type=module', '-e', code), '1 function\n');

    const page = await openWall('<script type="module" src="/app.js"></script>', bundle(folder, APP));
    assert.equal(await page.evaluate(() => window.sharesLit), true);

    const classic = readFileSync(join(folder, 'node_modules/jubako/dist/jubako.min.js'), 'utf8');
    await openWall('<script src="/app.js"></script>', classic, 'src="/api/films?director=Frank+Darabont"');
  }

  it('is clean under publint', async () => {
    assert.match(
      await run('.', resolve('node_modules/.bin/publint'), 'run', tarball, '--strict'),
      /All good/,
    );
  });

  it('is clean under attw', async () => {
    const report = await run('.', resolve('node_modules/.bin/attw'), tarball, '--format', 'ascii');
    for (const { name } of entryPoints) assert.ok(report.includes(`"${name}"`), name);
  });

  describe('installed from its tarball, beside the oldest Lit that it accepts,', () => {
    let folder;
    before(async () => (folder = await installApp('packed', { ...OLDEST_LIT, jubako: `file:${tarball}` })));

    it("runs in Node, in a bundle that shares the app's Lit, and as a script", () => expectToWork(folder));

    it('keeps the definitions in a bare import of `jubako`, and nothing in one of another entry point', () => {
      assert.match(bundle(folder, "import 'jubako'"), /JubakoRecycler\.define\(\)/);
      for (const { name } of entryPoints.slice(1)) assert.equal(bundle(folder, `import '${name}'`), '', name);
    });

    it('has a style sheet without comments or indentation, since it blocks the first paint', () => {
      const sheet = readFileSync(join(folder, 'node_modules/jubako/dist/jubako.css'), 'utf8');
      assert.match(sheet, /jubako-recycler/);
      assert.doesNotMatch(sheet, /\/\*|^ /m);
    });

    it('has a source map with the TypeScript in it for each script', () => {
      const dist = join(folder, 'node_modules/jubako/dist');
      const scripts = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.js'));
      const sourceOf = (script, name) => {
        const { sources, sourcesContent } = JSON.parse(readFileSync(join(dist, `${script}.map`), 'utf8'));
        return sourcesContent[sources.findIndex((source) => source.endsWith(`src/${name}`))];
      };
      assert.deepEqual(
        scripts.filter((file) => !existsSync(join(dist, `${file}.map`))),
        [],
      );
      for (const script of ['elements/row.js', 'jubako.min.js'])
        assert.equal(sourceOf(script, 'elements/row.ts'), readFileSync('src/elements/row.ts', 'utf8'));
    });
  });

  it('builds itself when it is installed from a git URL, and runs', async () => {
    await ensureGit();
    // A repository of the files as they are now, committed or not.
    const repository = join(scratch, 'repository');
    const filter = (path) => !['.git', 'node_modules', 'dist', 'demo', 'bench'].includes(basename(path));
    cpSync('.', repository, { recursive: true, filter });
    const devDependencies = Object.fromEntries(
      Object.entries(packageJson.devDependencies).filter(([name]) => !NOT_FOR_THE_BUILD.test(name)),
    );
    writeFileSync(join(repository, 'package.json'), JSON.stringify({ ...packageJson, devDependencies }));
    const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=', ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '--no-gpg-sign', '--message', 'Everything');
    await expectToWork(await installApp('cloned', { jubako: `git+${pathToFileURL(repository)}` }));
  });
});
