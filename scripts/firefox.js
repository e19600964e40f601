import { findProgram, onWindows } from './programs.js';

export const findFirefox = () =>
  findProgram({
    title: 'Firefox',
    variable: 'FIREFOX_PATH',
    names: ['firefox-esr', 'firefox', 'firefox.exe'],
    places: [
      '/usr/bin/firefox-esr',
      '/snap/bin/firefox',
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...onWindows('Mozilla Firefox', 'firefox.exe'),
    ],
    packages: ['firefox-esr', 'fonts-liberation'],
    homePage: 'https://www.firefox.com/',
  });
