import '../../scripts/build.js';
import { buildApps, serveApps } from './site.js';

console.log('Building the apps…');
await buildApps();
// Its packages exist only now.
const { startDemoServer } = await import('../server/server.js');
const api = await startDemoServer();
const { origin } = await serveApps({ apiOrigin: api.origin, port: 8001 });
console.log(`The framework demos are at ${origin}/react/`);
