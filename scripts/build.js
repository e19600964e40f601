import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { installPackages, root, run, stop } from './shell.js';

installPackages();
const dist = join(root, 'dist');
rmSync(dist, { recursive: true, force: true });
if (
  !run(process.execPath, [
    'node_modules/rollup/dist/bin/rollup',
    '--config',
    '--silent',
    '--failAfterWarnings',
  ])
) {
  stop('The build failed.');
}
// It was only a step on the way to the classic script.
for (const extension of ['js', 'js.map', 'd.ts']) rmSync(join(dist, `global.${extension}`));
