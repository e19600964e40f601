import { chromeLauncher } from '@web/test-runner-chrome';
import { CHROME_ARGS, findChrome } from '../chrome.js';

export const chromium = () =>
  chromeLauncher({ launchOptions: { executablePath: findChrome(), args: CHROME_ARGS } });
