import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installPackages, root, run, stop } from './shell.js';
import { withUnlayeredCopy } from './unlayered-copy.js';

installPackages();
const dist = join(root, 'dist');
rmSync(dist, { recursive: true, force: true });
if (!run(process.execPath, ['scripts/bundle.js'])) stop('The build failed.');
// It was only a step on the way to the classic script, whose types it leaves.
for (const extension of ['js', 'js.map']) rmSync(join(dist, `global.${extension}`));

const filter = (path) => statSync(path).isDirectory() || path.endsWith('.svelte');
cpSync(join(root, 'src/frameworks/svelte'), join(dist, 'frameworks/svelte'), { recursive: true, filter });

// These packages exist only now.
const { transformSync } = await import('esbuild');
const { createManifest } = await import('./manifest/manifest.js');

// The sheet blocks a served page's first paint, while its pictures and scripts compete for the network.
const sheet = withUnlayeredCopy(readFileSync(join(root, 'src/style.css'), 'utf8'));
writeFileSync(join(dist, 'jubako.css'), transformSync(sheet, { loader: 'css', minifyWhitespace: true }).code);
writeFileSync(join(dist, 'custom-elements.json'), JSON.stringify(createManifest(), undefined, 2));
