import { chromeLauncher } from '@web/test-runner-chrome';
import { findChrome } from '../chrome.js';
import { LEAN_CHROME_ARGS } from './lean-chrome.js';

// Puppeteer takes the list of features out of the array that it is given, so each browser gets a copy.
export const chromium = () =>
  chromeLauncher({ launchOptions: { executablePath: findChrome(), args: [...LEAN_CHROME_ARGS] } });
