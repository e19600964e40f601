import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from './shell.js';

/** The options with which esbuild bundles an app's module, with Lit. */
export const appBundle = (contents) => ({
  stdin: { contents, resolveDir: root },
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  legalComments: 'none',
  external: ['react', 'react-dom'],
  write: false,
});

export const bundled = (contents) => buildSync(appBundle(contents)).outputFiles[0].text;

/** An app that defines its lists with these features, and writes its views with `html`. */
export const modularApp = (features) =>
  `import { ${['defineLists', 'html', ...features]} } from 'jubako/modular';
   defineLists({ features: [${features}] });
   globalThis.html = html;`;

/** Each has the most gzipped bytes that the tests let it have. docs/install.md gives the sizes themselves. */
const BUILDS = {
  '`dist/jubako.min.js`': { ceiling: 92_000, code: () => readFileSync(join(root, 'dist/jubako.min.js')) },
  "`import 'jubako'`": { ceiling: 92_000, code: () => bundled("import 'jubako'") },
  '`jubako/modular` with no feature': { ceiling: 38_000, code: () => bundled(modularApp([])) },
  '`jubako/modular` with `keyboard` and `roles`': {
    ceiling: 44_000,
    code: () => bundled(modularApp(['keyboard', 'roles'])),
  },
  '`paged` from `jubako/paging`': {
    ceiling: 6_000,
    code: () => bundled("export { paged } from 'jubako/paging'"),
  },
};

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/** Measures the built package: `{ name, bytes, ceiling }`. */
export function measureSizes() {
  return Object.entries(BUILDS).map(([name, { ceiling, code }]) => ({
    name,
    bytes: gzippedSize(code()),
    ceiling,
  }));
}
