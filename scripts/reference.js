import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installPackages, root } from './shell.js';

installPackages();
// Their packages exist only now.
const { createManifest } = await import('./manifest/manifest.js');
const { referencePage } = await import('./manifest/reference-page.js');
writeFileSync(join(root, 'docs', 'reference.md'), await referencePage(createManifest()));
