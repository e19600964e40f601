import { waitFor } from './wait-for.js';

/**
 * Puppeteer's `emulateMediaFeatures`, which `emulateMedia` calls, for a browser that cannot emulate them.
 * `change` changes the setting itself, and `matches` tells when that has reached the page.
 */
export const mediaBySettings = (change, matches) => async (features) => {
  const wants = (name, value) => features.some((feature) => feature.name === name && feature.value === value);
  const isStill = wants('prefers-reduced-motion', 'reduce');
  const isDark = wants('prefers-color-scheme', 'dark');
  await change({ isStill, isDark });
  const query = `(prefers-reduced-motion: ${isStill ? 'reduce' : 'no-preference'}) and (prefers-color-scheme: ${isDark ? 'dark' : 'light'})`;
  await waitFor(query, () => matches(query));
};
