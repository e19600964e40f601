import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { violationsOf } from './axe.js';
import { useBrowser } from './support.js';

const PATHS = [
  '/',
  ...readdirSync('demo/examples')
    .filter((name) => name.endsWith('.html'))
    .map((name) => `/examples/${name}`),
];

const hasLoaded = (page) =>
  page.waitForFunction(() => document.querySelector('.jubako-cell > :not(.jubako-status)'));

describe('the demo, for everyone', () => {
  const open = useBrowser();

  PATHS.forEach((path, number) => {
    it(`${path} has no axe violation while loading, after a failure, or loaded`, async () => {
      const held = [];
      let answer = (route) => held.push(route);
      const page = await open(path, {
        routes: { '/api/**': (route) => answer(route) },
        viewport: { width: 800, height: 600 },
        colorScheme: number % 2 ? 'dark' : 'light',
        serviceWorkers: 'block',
      });
      await page.locator('.jubako-cell').first().waitFor({ state: 'attached' });
      assert.deepEqual(await violationsOf(page), []);
      if (held.length === 0) return;

      answer = (route) => route.fulfill({ status: 404, json: {} });
      await Promise.all(held.map((route) => answer(route)));
      await page.locator('.jubako-error').first().waitFor();
      assert.deepEqual(await violationsOf(page), []);

      answer = (route) => route.continue();
      await page.reload();
      await hasLoaded(page);
      assert.deepEqual(await violationsOf(page), []);
    });
  });

  it('has a gallery that is a listbox, with no violation once posters are selected', async () => {
    const page = await open('/examples/gallery.html');
    await page.getByRole('option').nth(1).click();
    await page.keyboard.press('Shift+ArrowRight');
    await page.getByText('2 selected').waitFor();
    assert.deepEqual(await violationsOf(page), []);
    const devtools = await page.context().newCDPSession(page);
    const { nodes } = await devtools.send('Accessibility.getFullAXTree');
    const listbox = nodes.find(({ role }) => role?.value === 'listbox');
    const selected = nodes.filter(({ properties }) =>
      properties?.some(({ name, value }) => name === 'selected' && value.value),
    );
    assert.deepEqual(
      [listbox.name.value, selected.map(({ role }) => role.value)],
      ['Posters', ['option', 'option']],
    );
  });

  it('shows the focus in forced colours', async () => {
    const page = await open('/examples/hello.html', { forcedColors: 'active' });
    await hasLoaded(page);
    const list = page.locator('jubako-recycler');
    const before = await list.screenshot();
    await page.getByRole('button', { name: 'Network' }).focus();
    await page.keyboard.press('Tab');
    await page.locator('.jubako-cell:focus-visible').waitFor();
    assert.ok(!before.equals(await list.screenshot()));
  });

  it('has a wall that arrows and Enter are enough for', async () => {
    const page = await open('/');
    await page.locator('button.film').first().waitFor();
    const press = async (key, selector) => {
      await page.keyboard.press(key);
      await page.locator(`${selector}:focus`).waitFor();
    };
    await press('ArrowDown', '.hero button');
    const position = Number(
      await page.locator('.picks > .jubako-cell:focus-within').getAttribute('aria-posinset'),
    );
    await press('ArrowLeft', `[aria-posinset="${position - 1 || 5}"] > .hero button`);
    await press('ArrowUp', '[data-reload]');
    await press('ArrowDown', '.hero button');
    // The second row is My list, which is empty and so is passed over.
    for (let row = 3; row <= 17; row++)
      await press('ArrowDown', `[role=article][aria-posinset="${row}"] .film`);
    await press('ArrowRight', '[aria-posinset="2"] > .tile > .film');
    const title = await page.locator('.film:focus b').textContent();
    await page.keyboard.press('Enter');
    await page.getByRole('dialog', { name: title }).waitFor();
    await press('Enter', '[aria-posinset="2"] > .tile > .film');
  });

  it('has a pager that its tabs lead and follow, and whose pages keep their places', async () => {
    const page = await open('/examples/pager.html');
    const drama = page.locator('jubako-recycler[aria-label=Drama]');
    await drama.locator('.card').first().waitFor();
    await drama.evaluate((list) => list.scrollToIndex(9));
    const range = await drama.evaluate((list) => list.visibleRange.first);
    await page.getByRole('tab', { name: 'Musical' }).click();
    await page.waitForFunction(() => document.querySelector('.pager').visibleRange.firstComplete === 4);
    await page.evaluate(() => (document.querySelector('.pager').current = 0));
    await page.getByRole('tab', { name: 'Drama', selected: true }).waitFor();
    await page.waitForFunction(
      (first) => document.querySelector('jubako-recycler[aria-label=Drama]')?.visibleRange.first === first,
      range,
    );
  });
});
