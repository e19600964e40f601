// An install from a git URL runs only `prepare`, so the package has to be built here. npm also runs it in a checkout:
// after `prepack`, which has built already, and in the `npm ci` that a build starts with.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

if (process.env.npm_command !== 'ci' && !existsSync(join(root, 'dist'))) await import('./build.js');
