import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../shell.js';

const isTestFile = (path) => /\.test\.jsx?$/.test(path);

async function bundle(file) {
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
    sourcemap: 'inline',
    sourcesContent: false,
    // Lit runs as an app ships it, and React with its warnings, which fail a test.
    conditions: ['production'],
    define: { 'process.env.NODE_ENV': '"development"' },
    // The package names only its built files as having side effects, and here the source defines the elements.
    ignoreAnnotations: true,
    // The runner serves its own connection to the page.
    external: ['/__web-dev-server__*'],
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

/** Serves each test file as one script. Loading its hundreds of modules one by one takes a browser over a second. */
export const bundlePlugin = () => ({
  name: 'bundle',
  resolveMimeType: ({ path }) => (isTestFile(path) ? 'js' : undefined),
  async serve({ path }) {
    if (!isTestFile(path)) return undefined;
    // Thrown in the page, the cause is reported with the file that it fails.
    return bundle(join(root, decodeURIComponent(path))).catch(
      ({ message }) => `throw new Error(${JSON.stringify(message)});`,
    );
  },
});
