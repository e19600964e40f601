import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run, stop } from './shell.js';

export const isRoot = process.getuid?.() === 0;

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

/** The places of a program that Windows keeps at `path` in one of its program folders. */
export const onWindows = (...path) =>
  ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], ...path));

function installFromDebian(title, packages) {
  if (!isRoot || !onPath(['apt-get']).some(isProgram)) return;
  console.log(`No ${title} was found. Installing Debian's ${packages[0]} package.`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}

/**
 * The path of a program: the one in the environment's `variable`, one of `names` on the PATH, or one of `places`.
 * Where there is none, it installs Debian's `packages`, or else calls `fallback` or says what to install.
 */
export function findProgram({ title, variable, names, places = [], packages, homePage, fallback }) {
  const chosen = process.env[variable];
  if (chosen && !isProgram(chosen))
    stop(`${variable} is "${chosen}", which is not a program. Correct it or unset it.`);
  const search = () => chosen || [...onPath(names), ...places].find(isProgram);
  if (!search()) installFromDebian(title, packages);
  return (
    search() ??
    fallback?.() ??
    stop(
      `No ${title} was found. Install one (on Debian: sudo apt-get install ${packages[0]}; elsewhere: ` +
        `${homePage}), or set ${variable} to its program.`,
    )
  );
}
