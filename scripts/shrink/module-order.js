// Gzip looks back only 32 KB for a repeat, so a bundle is 3 KB smaller with similar modules side by side.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

export const ORDER_FILE = new URL('module-order.json', import.meta.url);

/** By entry point. The best order depends on the minifier, which is ours for the script and an app's for the others. */
export const readOrders = () => JSON.parse(readFileSync(ORDER_FILE, 'utf8'));

/** The modules that can be reached from some roots, each after what it imports. That is the order that a bundler gives them. */
export function inBundleOrder(roots, importsOf) {
  const order = new Set();
  const visit = (file) => order.has(file) || (importsOf(file).forEach(visit), order.add(file));
  roots.forEach(visit);
  return [...order];
}

/** Makes an entry point's code name these modules. They go on the first line, which has only an import, so the source map still holds. */
export function withOrder(entry, files, code) {
  const pathTo = (file) => `./${posix.relative(posix.dirname(entry), file)}`;
  return files.map((file) => `export {} from '${pathTo(file)}'; `).join('') + code;
}

/**
 * A Rollup plugin that makes those entry points name their modules in the order that
 * `find-module-order.js` has found. It exports nothing from them. A module that is not in that order comes last.
 */
export const moduleOrder = {
  name: 'module-order',
  generateBundle(_, chunks) {
    for (const [entry, order] of Object.entries(readOrders())) {
      const used = inBundleOrder(chunks[entry].imports, (file) => chunks[file]?.imports ?? []);
      const named = order.filter((file) => used.includes(file) && file !== 'index.js');
      chunks[entry].code = withOrder(entry, named, chunks[entry].code);
    }
  },
};
