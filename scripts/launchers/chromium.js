import { chromeLauncher } from '@web/test-runner-chrome';
import { findHeadlessShell } from '../chrome.js';
import { LEAN_CHROME_ARGS } from './lean-chrome.js';

// Puppeteer takes the list of features out of the array that it is given, so each browser gets a copy.
export const chromium = () =>
  chromeLauncher({ launchOptions: { executablePath: findHeadlessShell(), args: [...LEAN_CHROME_ARGS] } });
