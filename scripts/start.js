import { stop } from './shell.js';

const DEFAULT_PORT = 8000;
const port = Number(process.env.PORT || DEFAULT_PORT);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  stop(`PORT is "${process.env.PORT}". Set it to a number from 0 to 65535; 0 picks a free port.`);
}

await import('./build.js');
// Its packages exist only now.
const { startDemoServer } = await import('../demo/server/server.js');

const listen = (wanted) =>
  startDemoServer({ port: wanted }).catch((error) => {
    if (error.code === 'EADDRINUSE' && !process.env.PORT) return listen(0);
    return stop(`The demo cannot listen on port ${wanted} (${error.code}). Choose another with PORT.`);
  });
const { origin } = await listen(port);
console.log(`The Jubako demo is at ${origin}/`);
