import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { findFirefox } from '../firefox.js';
import { mediaBySettings } from './media.js';
import { waitFor } from './wait-for.js';

const FINE_POINTER_THAT_HOVERS = 6;

const PREFERENCES = {
  // Without a screen, Firefox finds no mouse, and takes its motion and colours from a desktop that is not there.
  'ui.primaryPointerCapabilities': FINE_POINTER_THAT_HOVERS,
  'ui.allPointerCapabilities': FINE_POINTER_THAT_HOVERS,
  'ui.prefersReducedMotion': 0,
  'ui.systemUsesDarkTheme': 0,
};

/** Runs a script in Firefox's own window, around the page. */
async function inFirefox(page, expression) {
  const { connection } = page.browser();
  const { result: tree } = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const target = { context: tree.contexts[0].context };
  const { result } = await connection.send('script.evaluate', { expression, target, awaitPromise: false });
  if (result.type !== 'success') throw new Error(`${expression} failed: ${result.exceptionDetails.text}`);
}

/** Past the last Tab stop lies the toolbar, and a page without the focus would get no more focus events. */
async function refocus(page) {
  const hasFocus = () => page.evaluate('document.hasFocus()');
  if (await hasFocus()) return;
  await inFirefox(page, 'gBrowser.selectedBrowser.focus()');
  await waitFor('the page to get the focus back', hasFocus);
}

async function createPage({ context }) {
  const page = await context.newPage();
  page.emulateMediaFeatures = mediaBySettings(
    ({ isStill, isDark }) =>
      inFirefox(
        page,
        `Services.prefs.setIntPref('ui.prefersReducedMotion', ${Number(isStill)});` +
          `Services.prefs.setIntPref('ui.systemUsesDarkTheme', ${Number(isDark)})`,
      ),
    (query) => page.evaluate((query) => globalThis.matchMedia(query).matches, query),
  );
  for (const action of ['press', 'down', 'up']) {
    const send = page.keyboard[action].bind(page.keyboard);
    page.keyboard[action] = async (key, options) => {
      // Puppeteer knows this key by its name only in Chromium.
      await send(key === 'Space' ? ' ' : key, options);
      if (key === 'Tab') await refocus(page);
    };
  }
  return page;
}

export const firefox = () =>
  chromeLauncher({
    puppeteer: puppeteerCore,
    createPage,
    launchOptions: {
      browser: 'firefox',
      executablePath: findFirefox(),
      args: ['--remote-allow-system-access'],
      extraPrefsFirefox: PREFERENCES,
    },
  });
