import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { findFirefox } from '../firefox.js';
import { mediaBySettings } from './media.js';

const FINE_POINTER_THAT_HOVERS = 6;

const PREFERENCES = {
  // Without a screen, Firefox finds no mouse, and takes its motion and colours from a desktop that is not there.
  'ui.primaryPointerCapabilities': FINE_POINTER_THAT_HOVERS,
  'ui.allPointerCapabilities': FINE_POINTER_THAT_HOVERS,
  'ui.prefersReducedMotion': 0,
  'ui.systemUsesDarkTheme': 0,
};

/** Firefox cannot emulate media features for a page, so its own preference is changed, from its own window. */
async function setPreference({ connection }, name, value) {
  const { result: tree } = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const { result } = await connection.send('script.evaluate', {
    expression: `Services.prefs.setIntPref(${JSON.stringify(name)}, ${Number(value)})`,
    target: { context: tree.contexts[0].context },
    awaitPromise: false,
  });
  if (result.type !== 'success')
    throw new Error(`Firefox did not set ${name}: ${result.exceptionDetails.text}`);
}

async function createPage({ browser, context }) {
  const page = await context.newPage();
  page.emulateMediaFeatures = mediaBySettings(
    async ({ isStill, isDark }) => {
      await setPreference(browser, 'ui.prefersReducedMotion', isStill);
      await setPreference(browser, 'ui.systemUsesDarkTheme', isDark);
    },
    (query) => page.evaluate((query) => globalThis.matchMedia(query).matches, query),
  );
  // Puppeteer knows this key by its name only in Chromium.
  const { keyboard } = page;
  for (const action of ['press', 'down', 'up']) {
    const send = keyboard[action].bind(keyboard);
    keyboard[action] = (key, options) => send(key === 'Space' ? ' ' : key, options);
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
