// node scripts/shrink/find-module-order.js global.js|index.js|paging/index.js [seconds]
// Improves one entry point's order in module-order.json, by moving modules at random and keeping the moves that help.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { modules, publishedModules, script } from '../../rollup.config.mjs';
import { root, stop } from '../shell.js';
import { appBundle } from '../size-ceilings.js';
import { inBundleOrder, ORDER_FILE, readOrders } from './module-order.js';

const [entry, seconds = 60] = process.argv.slice(2);
if (!Object.hasOwn(readOrders(), entry))
  stop(`Name an entry point: ${Object.keys(readOrders()).join(', ')}.`);
const nameOf = (path) => relative(join(root, 'dist'), path).replaceAll(sep, '/');
const imports = new Map();
const APPS = { 'index.js': "import 'jubako'", 'paging/index.js': "export { paged } from 'jubako/paging'" };

/** Marks where a module starts in the minified code, and takes out the order that the build has put in. */
const marked = (code, path) => `MODULE("${nameOf(path)}");${code.replace(/export \{\} from .*?; /g, '')}`;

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

process.chdir(root);
await (await rollup(modules)).write(entry === 'global.js' ? modules.output : publishedModules);
const code = entry === 'global.js' ? await classicScript(script) : await bundledIntoApp();
const texts = new Map(code.split(/MODULE\(["`]/).map((part) => part.split(/["`]\)(.*)/s)));
const isOurs = (file) => texts.has(file) && !file.startsWith('..') && file !== entry;
const completed = (order) => inBundleOrder([...order, entry], (file) => imports.get(file));
const sizeOf = (order) => deflateRawSync(order.map((file) => texts.get(file)).join('')).length;
const random = (limit) => Math.floor(Math.random() * limit);

let best = completed(readOrders()[entry].filter(isOurs));
let bestSize = sizeOf(best);
const sizeBefore = bestSize;
for (const end = Date.now() + 1000 * seconds; Date.now() < end;) {
  const moved = [...best];
  const run = moved.splice(random(moved.length), 1 + random(random(4) > 0 ? 2 : 12));
  moved.splice(random(moved.length + 1), 0, ...run);
  const order = completed(moved.filter((file) => file !== entry));
  const size = sizeOf(order);
  if (size <= bestSize) [best, bestSize] = [order, size];
}
writeFileSync(
  ORDER_FILE,
  `${JSON.stringify({ ...readOrders(), [entry]: best.filter(isOurs) }, undefined, 2)}\n`,
);
console.log(`About ${sizeBefore - bestSize} bytes smaller. Build again to use the new order.`);
