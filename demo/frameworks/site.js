// Builds the apps against the packed package, and serves them.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';
import { freePort } from '../../scripts/launchers/free-port.js';
import { installPackages, root } from '../../scripts/shell.js';

const folder = join(root, 'demo', 'frameworks');
// Otherwise Next.js reports each build to its makers.
process.env.NEXT_TELEMETRY_DISABLED = '1';

/** Runs npm. If that fails, the error has all that it printed. */
export async function npm(args, cwd = folder) {
  try {
    // On Windows, npm is a batch file.
    await promisify(execFile)('npm', ['--loglevel=error', ...args], {
      cwd,
      shell: process.platform === 'win32',
    });
  } catch ({ stdout, stderr, message }) {
    throw new Error(`npm ${args.join(' ')} failed:\n${stdout + stderr || message}`);
  }
}

/** Installs what has been built. A copy without scripts is packed, since they would build anew under running tests. */
async function installJubako() {
  const copy = mkdtempSync(join(tmpdir(), 'jubako-pack-'));
  try {
    const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    cpSync(join(root, 'dist'), join(copy, 'dist'), { recursive: true });
    await npm(['pack'], copy);
    const tarball = join(
      copy,
      readdirSync(copy).find((name) => name.endsWith('.tgz')),
    );
    rmSync(join(folder, 'node_modules', 'jubako'), { recursive: true, force: true });
    await npm(['install', '--no-save', '--prefer-offline', '--no-audit', '--no-fund', tarball]);
  } finally {
    rmSync(copy, { recursive: true });
  }
}

/** `script` is `build` for the apps that Vite builds, or `build:next`. */
export async function buildApps(script = 'build') {
  installPackages(folder);
  await installJubako();
  await npm(['run', script]);
}

/** Serves the built apps on loopback, and passes requests for data on to the demo server at `apiOrigin`. */
export async function serveApps({ apiOrigin, port = 0 }) {
  const { preview } = await import('vite');
  const server = await preview({
    configFile: false,
    root: folder,
    appType: 'mpa',
    preview: { host: '127.0.0.1', port, proxy: { '^/(api/|posters/|icon\\.svg)': apiOrigin } },
  });
  return { origin: `http://127.0.0.1:${server.httpServer.address().port}`, close: () => server.close() };
}

/** Serves the built Next.js app on loopback. */
export async function serveNext(port) {
  port ??= await freePort();
  const command = [
    'node_modules/next/dist/bin/next',
    'start',
    'next',
    '--hostname',
    '127.0.0.1',
    '--port',
    port,
  ];
  const server = spawn(process.execPath, command, { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => String(text).includes('Ready') && resolve());
    server.once('exit', () => reject(new Error('Next.js did not start. The cause is printed above.')));
  });
  return { origin: `http://127.0.0.1:${port}`, close: () => (server.kill(), once(server, 'exit')) };
}
