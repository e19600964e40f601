// Reaches the built package as an app does: by its name, through the exports map.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { packageJson } from '../../scripts/entry-points.js';

const { resolve } = createRequire(import.meta.url);
const names = Object.keys(packageJson.exports).map((subpath) => posix.join(packageJson.name, subpath));

export const SCRIPT = 'jubako/dist/jubako.min.js';

/** The names that can be imported, and lead to a file. */
export const importable = names.filter(resolves);

/** Those of them that are modules. */
export const modules = importable.filter((name) => name !== SCRIPT && resolve(name).endsWith('.js'));

export const readBuilt = (name) => readFileSync(resolve(name), 'utf8');

function resolves(name) {
  try {
    return Boolean(resolve(name));
  } catch {
    return false;
  }
}
