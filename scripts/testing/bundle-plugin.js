import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { entryPoints } from '../entry-points.js';
import { root } from '../shell.js';
import { sveltePlugin } from './svelte-plugin.js';

const isTestFile = (path) => /\.test\.jsx?$/.test(path);
const isItsMap = (path) => /\.test\.jsx?\.map$/.test(path);

/** Sends a test's imports of the entry points to what has been built, so that it runs the code that users get. */
const builtEntryPoints = {
  name: 'built-entry-points',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/src\/.*index\.ts$/ }, ({ path }) => {
      const entry = entryPoints.find(({ source }) => path.endsWith(`/${source}`));
      return entry && { path: join(root, entry.built) };
    }),
};

async function bundle(path, sourcemap) {
  const file = join(root, decodeURIComponent(path));
  // The assertions bring axe, which would be more than half of each script, though few tests ask for it.
  const unused = readFileSync(file, 'utf8').includes('.accessible(') ? [] : ['axe-core'];
  const { outputFiles } = await build({
    entryPoints: [file],
    // Nothing is written, but the paths in the source map are relative to this.
    outfile: file,
    allowOverwrite: true,
    write: false,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    keepNames: true,
    sourcemap,
    sourcesContent: false,
    // Lit runs as an app ships it, and React with its warnings, which fail a test.
    conditions: ['production'],
    define: { 'process.env.NODE_ENV': '"development"' },
    // The package names only its built files as having side effects, and here the source defines the elements.
    ignoreAnnotations: true,
    // The runner serves its own connection to the page.
    external: ['/__web-dev-server__*', ...unused],
    plugins: [sveltePlugin('client', false), ...(process.env.JUBAKO_TEST_BUILT ? [builtEntryPoints] : [])],
    logLevel: 'silent',
  });
  return outputFiles.find((output) => output.path.endsWith('.map') === Boolean(sourcemap)).text;
}

/** Bundles a test file once in a run, however many browsers ask for it. */
async function scriptFor(path) {
  const folder = process.env.JUBAKO_TEST_BUNDLES;
  if (!folder) return bundle(path, false);
  const file = join(folder, encodeURIComponent(path));
  if (!existsSync(file)) writeFileSync(file, await bundle(path, false));
  return readFileSync(file, 'utf8');
}

/** Serves each test file as one script. Loading its hundreds of modules one by one takes a browser over a second. */
export const bundlePlugin = () => ({
  name: 'bundle',
  resolveMimeType: ({ path }) => (isTestFile(path) ? 'js' : undefined),
  async serve({ path }) {
    // A source map doubles the work, and the runner asks for one only to show where a test has failed.
    if (isItsMap(path)) return bundle(path.slice(0, -'.map'.length), 'external').catch(() => undefined);
    if (!isTestFile(path)) return undefined;
    return scriptFor(path).then(
      (code) => `${code}//# sourceMappingURL=${posix.basename(path)}.map\n`,
      // Thrown in the page, the cause is reported with the file that it fails.
      ({ message }) => `throw new Error(${JSON.stringify(message)});`,
    );
  },
});
