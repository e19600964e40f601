import { chromeLauncher } from '@web/test-runner-chrome';
import { CHROME_ARGS, findChrome } from '../chrome.js';

/** With these, Chromium spends time on pages that no test sees: those left behind, a spare one, and its own toolbar. */
const UNUSED_FEATURES = [
  'BackForwardCache',
  'SpareRendererForSitePerProcess',
  'InitialWebUI',
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIReloadButton',
];

export const chromium = () =>
  chromeLauncher({
    launchOptions: {
      executablePath: findChrome(),
      args: [...CHROME_ARGS, `--disable-features=${UNUSED_FEATURES}`],
    },
  });
