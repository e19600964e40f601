import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { useBrowser } from './support.js';

describe("the demo's index", () => {
  const open = useBrowser();
  const codeOf = (page) => page.locator('code:not(:empty)').textContent();

  it('lists every page, and runs each beside its source', async () => {
    const page = await open('/examples.html');
    const links = page.getByRole('navigation', { name: 'Index' }).getByRole('link');
    await links.first().waitFor();
    const paths = await links.evaluateAll((all) =>
      all.map(({ href }) => new URL(href).searchParams.get('page')),
    );
    const examples = readdirSync('demo/examples').filter((file) => file.endsWith('.html'));
    assert.deepEqual(paths.toSorted(), ['/', ...examples.map((file) => `/examples/${file}`)].sort());

    for (const [n, path] of paths.entries()) {
      await links.nth(n).click();
      await page.waitForURL((url) => url.searchParams.get('page') === path);
      assert.equal(await codeOf(page), readFileSync(`demo${path === '/' ? '/index.html' : path}`, 'utf8'));
      await page.locator('iframe').waitFor();
      assert.equal(await page.frameLocator('iframe').locator('.bar').isVisible(), false);
      await page.frameLocator('iframe').locator('.jubako-cell').first().waitFor({ state: 'attached' });
    }
  });

  it("is reached from a page's menu, and shows that page's scripts too", async () => {
    const page = await open('/');
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('link', { name: 'their source' }).click();
    await page.getByRole('button', { name: 'wall.js' }).click();
    assert.equal(await codeOf(page), readFileSync('demo/wall.js', 'utf8'));
  });

  it('shows the film wall in place of a page that it does not list', async () => {
    const page = await open('/examples.html?page=/api/films');
    assert.equal(await page.locator('iframe').getAttribute('src'), '/');
  });

  for (const colorScheme of ['light', 'dark']) {
    for (const width of [360, 1280]) {
      it(`fits ${width} pixels in ${colorScheme}, with no violation of axe's rules`, async () => {
        const page = await open('/examples.html?page=/examples/search.html', {
          colorScheme,
          viewport: { width, height: 800 },
        });
        await codeOf(page);
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          [],
        );
        const overflow = await page.$$eval('html, main', (all) =>
          all.map((box) => box.scrollWidth - box.clientWidth),
        );
        assert.deepEqual(overflow, [0, 0]);
      });
    }
  }
});
