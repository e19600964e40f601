import { findProgram, isRoot, onWindows } from './programs.js';

/** The tests need no network, and Chrome will not start as root with its sandbox. */
export const CHROME_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  ...(isRoot ? ['--no-sandbox'] : []),
];

export const findChrome = () =>
  findProgram({
    title: 'Chrome or Chromium',
    variable: 'CHROME_PATH',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'],
    places: [
      '/usr/bin/chromium',
      '/snap/bin/chromium',
      '/opt/google/chrome/chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...onWindows('Google', 'Chrome', 'Application', 'chrome.exe'),
    ],
    packages: ['chromium', 'fonts-liberation'],
    homePage: 'https://www.google.com/chrome/',
  });

/**
 * Chromium without its windows and toolbar. A test that opens a profile of its own takes little over half the CPU time
 * there. Where it cannot be had, the whole browser serves.
 */
export const findHeadlessShell = () =>
  findProgram({
    title: 'headless shell of Chromium',
    variable: 'CHROME_PATH',
    names: ['chromium-headless-shell', 'chrome-headless-shell'],
    packages: ['chromium-headless-shell', 'fonts-liberation'],
    fallback: findChrome,
  });
