import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the foreground and returns whether it succeeded. */
export function run(command, args, options = {}) {
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32' && command === 'npm';
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options }).status === 0;
}

export function stop(message) {
  console.error(message);
  process.exit(1);
}

/** Installs a folder's packages, unless they are there and newer than its lock file. */
export function installPackages(folder = root) {
  const installed = join(folder, 'node_modules', '.package-lock.json');
  const lock = join(folder, 'package-lock.json');
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(lock).mtimeMs) return;
  // Under `npm test --silent`, npm would otherwise not say why it failed.
  if (!run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'], { cwd: folder })) {
    stop(`Installing the packages in ${folder} failed. Check the network, then run the command again.`);
  }
}
