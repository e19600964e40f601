import { CHROME_ARGS } from '../chrome.js';

/** For each window, Chromium starts processes for pages that no test sees: a spare one, and those of its own toolbar. */
const UNSEEN_PAGES = [
  'SpareRendererForSitePerProcess',
  'InitialWebUI',
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIReloadButton',
];

/**
 * Chromium reads only the last list of features, so ours takes the place of Playwright's. It has to turn off again
 * what holds back a new page's input, disturbs the closing of pages, or reaches for the network.
 */
const DISTURBING = [
  'PaintHolding',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'AimEnabled',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
];

/** The arguments for a Chromium that opens many pages. */
export const LEAN_CHROME_ARGS = [
  ...CHROME_ARGS,
  '--disable-back-forward-cache',
  `--disable-features=${[...UNSEEN_PAGES, ...DISTURBING]}`,
];
