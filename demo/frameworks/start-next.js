import '../../scripts/build.js';
import { buildApps, serveNext } from './site.js';

console.log('Building the Next.js app…');
await buildApps('build:next');
console.log(`The Next.js demo is at ${(await serveNext(8002)).origin}`);
