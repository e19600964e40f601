// Builds the five apps against the packed package, and serves them with the demo's API.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';
import { installPackages, root } from '../../scripts/shell.js';

const folder = join(root, 'demo', 'frameworks');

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

export async function buildApps() {
  installPackages(folder);
  await installJubako();
  await npm(['run', 'build']);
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
