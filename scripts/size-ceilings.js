import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from './shell.js';

/** The most gzipped bytes that the tests let each have. docs/install.md gives the sizes themselves. */
const CEILINGS = {
  'dist/jubako.min.js': 78_000,
  "import 'jubako'": 74_500,
  "import { paged } from 'jubako/paging'": 5_100,
};

/** What an app's bundler makes of an import, with Lit. Whatever is imported by name counts as used. */
function bundled(statement) {
  const contents = statement.replace(/^import {/, 'export {');
  const options = { bundle: true, minify: true, format: 'esm', target: 'es2022', legalComments: 'none' };
  return buildSync({ ...options, stdin: { contents, resolveDir: root }, write: false }).outputFiles[0]
    .contents;
}

/** Measures the built package: `{ name, bytes, ceiling }`. */
export function measureSizes() {
  return Object.entries(CEILINGS).map(([name, ceiling]) => {
    const code = name.startsWith('import') ? bundled(name) : readFileSync(join(root, name));
    return { name, bytes: gzipSync(code, { level: 9 }).length, ceiling };
  });
}
