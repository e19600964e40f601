import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run, stop } from './shell.js';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  '/opt/google/chrome/chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google', 'Chrome', 'Application', 'chrome.exe')),
];

const isRoot = process.getuid?.() === 0;

/** The tests need no network, and Chrome will not start as root with its sandbox. */
export const CHROME_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  ...(isRoot ? ['--no-sandbox'] : []),
];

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

function search() {
  return [...onPath(NAMES), ...USUAL_PLACES].find(isProgram);
}

function installFromDebian() {
  if (!isRoot || !onPath(['apt-get']).some(isProgram)) return undefined;
  console.log("No Chrome or Chromium was found. Installing Debian's chromium package.");
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'], {
    env,
  });
  return search();
}

/** The path of Chrome or Chromium. Where there is none, it installs one or says what to install. */
export function findChrome() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !isProgram(chosen))
    stop(`CHROME_PATH is "${chosen}", which is not a program. Correct it or unset it.`);
  return (
    chosen ||
    (search() ??
      installFromDebian() ??
      stop(
        'No Chrome or Chromium was found. Install one (on Debian: sudo apt-get install chromium; elsewhere: ' +
          'https://www.google.com/chrome/), or set CHROME_PATH to its program.',
      ))
  );
}
