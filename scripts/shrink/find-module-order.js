// node scripts/shrink/find-module-order.js global.js|index.js|paging/index.js [seconds]
// Improves one entry point's order in module-order.json, by moving modules at random and keeping the moves that help.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { modules, publishedModules, script } from '../../rollup.config.mjs';
import { root, stop } from '../shell.js';
import { appBundle, gzippedSize } from '../size-ceilings.js';
import { inBundleOrder, ORDER_FILE, readOrders, withOrder } from './module-order.js';

const [entry, seconds = 60] = process.argv.slice(2);
if (!Object.hasOwn(readOrders(), entry))
  stop(`Name an entry point: ${Object.keys(readOrders()).join(', ')}.`);
const nameOf = (path) => relative(join(root, 'dist'), path).replaceAll(sep, '/');
const imports = new Map();
const APPS = { 'index.js': "import 'jubako'", 'paging/index.js': "export { paged } from 'jubako/paging'" };

const withoutOrder = (code) => code.replace(/export \{\} from .*?; /g, '');

/** Marks where a module starts in the minified code, and takes out the order that the build has put in. */
const marked = (code, path) => `MODULE("${nameOf(path)}");${withoutOrder(code)}`;

async function classicScript({ input, plugins, output }) {
  const moduleParsed = ({ id, importedIds }) => void imports.set(nameOf(id), importedIds.map(nameOf));
  const bundle = await rollup({
    input,
    plugins: [...plugins, { name: 'marker', transform: marked, moduleParsed }],
  });
  return (await bundle.generate({ ...output, sourcemap: false })).output[0].code;
}

async function bundledIntoApp() {
  const load = ({ path }) => ({ contents: marked(readFileSync(path, 'utf8'), path) });
  const plugins = [{ name: 'marker', setup: ({ onLoad }) => onLoad({ filter: /\.js$/ }, load) }];
  const { outputFiles, metafile } = await build({ ...appBundle(APPS[entry]), plugins, metafile: true });
  for (const [path, input] of Object.entries(metafile.inputs))
    imports.set(
      nameOf(path),
      input.imports.map((each) => nameOf(each.path)),
    );
  return outputFiles[0].text;
}

/** The minifier's names depend on the order too, which can undo what a move seems to save. The script is too slow to check. */
async function trueSizeOf(order) {
  if (entry === 'global.js') return 0;
  const load = ({ path }) =>
    nameOf(path) === entry
      ? { contents: withOrder(entry, order, withoutOrder(readFileSync(path, 'utf8'))) }
      : undefined;
  const plugins = [{ name: 'order', setup: ({ onLoad }) => onLoad({ filter: /index\.js$/ }, load) }];
  return gzippedSize((await build({ ...appBundle(APPS[entry]), plugins })).outputFiles[0].text);
}

process.chdir(root);
await (await rollup(modules)).write(entry === 'global.js' ? modules.output : publishedModules);
const code = entry === 'global.js' ? await classicScript(script) : await bundledIntoApp();
const texts = new Map(code.split(/MODULE\(["`]/).map((part) => part.split(/["`]\)(.*)/s)));
const isOurs = (file) => texts.has(file) && !file.startsWith('..') && file !== entry;
const completed = (order) => inBundleOrder([...order, entry], (file) => imports.get(file));
const sizeOf = (order) => deflateRawSync(order.map((file) => texts.get(file)).join(''), { level: 9 }).length;
const random = (limit) => Math.floor(Math.random() * limit);

let best = completed(readOrders()[entry].filter(isOurs));
let bestSize = sizeOf(best);
let bestTrueSize = await trueSizeOf(best.filter(isOurs));
for (const end = Date.now() + 1000 * seconds; Date.now() < end;) {
  const moved = [...best];
  const run = moved.splice(random(moved.length), 1 + random(random(4) > 0 ? 2 : 12));
  moved.splice(random(moved.length + 1), 0, ...run);
  const order = completed(moved.filter((file) => file !== entry));
  const size = sizeOf(order);
  if (size > bestSize) continue;
  const trueSize = await trueSizeOf(order.filter(isOurs));
  if (trueSize <= bestTrueSize) [best, bestSize, bestTrueSize] = [order, size, trueSize];
}
writeFileSync(
  ORDER_FILE,
  `${JSON.stringify({ ...readOrders(), [entry]: best.filter(isOurs) }, undefined, 2)}\n`,
);
console.log('Run npm run size to build with the new order, and to see what it saves.');
