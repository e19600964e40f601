// node scripts/shrink/find-module-order.js [seconds]
// Improves module-order.json for the built package, by moving modules at random and keeping the moves that help.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../shell.js';
import { inBundleOrder, ORDER_FILE } from './module-order.js';

const dist = join(root, 'dist');
const ENTRIES = ['index.js', 'paging/index.js'];
const nameOf = (path) => relative(dist, path).replaceAll(sep, '/');

/** Marks where each module starts in the minified bundle, and takes out the order that the build has put in. */
const marker = {
  name: 'marker',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.js$/ }, ({ path }) => ({
      contents: `MODULE("${nameOf(path)}");${readFileSync(path, 'utf8').replace(/export \{\} from .*?; /g, '')}`,
    })),
};
const { outputFiles, metafile } = await build({
  stdin: { contents: ENTRIES.map((file) => `export * from './${file}';`).join(''), resolveDir: dist },
  ...{ absWorkingDir: dist, bundle: true, minify: true, format: 'esm', legalComments: 'none' },
  ...{ write: false, metafile: true, plugins: [marker] },
});
const texts = new Map(outputFiles[0].text.split('MODULE("').map((part) => part.split(/"\)(.*)/s)));
const importsOf = (file) => metafile.inputs[file].imports.map(({ path }) => path);
const isOurs = (file) => texts.has(file) && !file.startsWith('..');
const completed = (order) => inBundleOrder([...order, ...ENTRIES], importsOf);
const sizeOf = (order) => deflateRawSync(order.map((file) => texts.get(file)).join('')).length;
const random = (limit) => Math.floor(Math.random() * limit);

let best = completed(JSON.parse(readFileSync(ORDER_FILE, 'utf8')).filter(isOurs));
let bestSize = sizeOf(best);
const sizeBefore = bestSize;
for (const end = Date.now() + 1000 * (process.argv[2] ?? 60); Date.now() < end;) {
  const moved = [...best];
  const run = moved.splice(random(moved.length), 1 + random(random(4) > 0 ? 2 : 12));
  moved.splice(random(moved.length + 1), 0, ...run);
  const order = completed(moved);
  const size = sizeOf(order);
  if (size < bestSize) [best, bestSize] = [order, size];
}
writeFileSync(ORDER_FILE, `${JSON.stringify(best.filter(isOurs), undefined, 2)}\n`);
console.log(`About ${sizeBefore - bestSize} bytes smaller. Build again to use the new order.`);
