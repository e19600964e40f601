import { join } from 'node:path';
import './build.js';
import { installPackages, root, run } from './shell.js';

installPackages(join(root, 'bench'));
process.exitCode = run(process.execPath, ['bench/run.js', ...process.argv.slice(2)]) ? 0 : 1;
