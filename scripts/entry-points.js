import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './shell.js';

export const packageJson = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The modules of the exports map, which is the one list of them: `{ name, built, source }`. */
export const entryPoints = Object.entries(packageJson.exports)
  .filter(([, target]) => target.default?.endsWith('/index.js'))
  .map(([subpath, target]) => ({
    name: posix.join(packageJson.name, subpath),
    built: posix.normalize(target.default),
    source: target.default.replace(/^\.\/dist(.*)\.js$/, 'src$1.ts'),
  }));
