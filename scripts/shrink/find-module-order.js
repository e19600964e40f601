// node scripts/shrink/find-module-order.js [seconds]
// Improves module-order.json for the classic script, by moving modules at random and keeping the moves that help.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { rollup } from 'rollup';
import configs from '../../rollup.config.mjs';
import { root } from '../shell.js';
import { inBundleOrder, ORDER_FILE } from './module-order.js';

const ENTRY = 'global.js';
const nameOf = (path) => relative(join(root, 'dist'), path).replaceAll(sep, '/');
const imports = new Map();

/** Marks where each module starts in the minified script, and takes out the order that the build has put in. */
const marker = {
  name: 'marker',
  transform: (code, path) => `MODULE("${nameOf(path)}");${code.replace(/export \{\} from .*?; /g, '')}`,
  moduleParsed: ({ id, importedIds }) => void imports.set(nameOf(id), importedIds.map(nameOf)),
};
process.chdir(root);
const [modules, { input, plugins, output }] = configs;
await (await rollup(modules)).write(modules.output);
const bundle = await rollup({ input, plugins: [...plugins, marker] });
const [{ code }] = (await bundle.generate({ ...output, sourcemap: false })).output;
const texts = new Map(code.split(/MODULE\(["`]/).map((part) => part.split(/["`]\)(.*)/s)));
const isOurs = (file) => texts.has(file) && !file.startsWith('..') && file !== ENTRY;
const completed = (order) => inBundleOrder([...order, ENTRY], (file) => imports.get(file));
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
