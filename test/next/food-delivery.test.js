// Drives the Next.js demo, built for production against the packed package.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { buildApps, serveNext } from '../../demo/frameworks/site.js';
import { violationsOf } from '../pages/axe.js';
import { useBrowser } from '../pages/support.js';

const SCREENS = { phone: { width: 390, height: 844 }, desktop: { width: 1280, height: 900 } };

/* global complaints, shift, settle, places, served */
function watchPage() {
  Object.assign(window, { complaints: [], shift: 0 });
  console.warn = console.error = (...parts) => complaints.push(parts.join(' '));
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ value }) => (window.shift += value)),
  ).observe({ type: 'layout-shift' });
  window.settle = async () => {
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
  };
  window.places = () =>
    [...document.querySelectorAll('main h2, main a')]
      .map((element) => [
        element.getAttribute('href') ?? element.textContent,
        element.getBoundingClientRect(),
      ])
      .filter(
        ([, box]) =>
          box.width > 0 &&
          box.bottom > 0 &&
          box.top < innerHeight &&
          box.right > 32 &&
          box.left < innerWidth - 32,
      )
      .map(([name, { left, top }]) => `${name} at ${Math.round(left)}, ${Math.round(top)}`)
      .sort();
}

describe('the food-delivery page in Next.js', () => {
  let site;
  before(async () => {
    await buildApps('build:next');
    site = await serveNext();
  });
  after(() => site?.close());
  const open = useBrowser();

  const isLive = (page) =>
    page.waitForFunction(() => document.querySelector('jubako-recycler')?.visibleRange?.last >= 0);
  async function openHome(viewport = SCREENS.desktop) {
    const page = await open(site.origin, { viewport, init: watchPage });
    await isLive(page);
    return page;
  }

  /** Holds the matching requests back until the function that it returns is called. */
  async function holdBack(page, pattern) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(pattern, (route) => released.then(() => route.continue()));
    return release;
  }

  it('has its headings, cards, links and chips with no script', async () => {
    const page = await open(site.origin, { javaScriptEnabled: false });
    await page.getByRole('link', { name: 'Sushi', exact: true }).click();
    await page.waitForURL('**/?cuisine=Sushi');
    assert.deepEqual([await page.locator('main h2').count(), await page.locator('main h3').count()], [4, 24]);
    await page.locator('[href="/shops/Sushi-1-5"]').click();
    await page.getByText('Press Back').waitFor();
  });

  for (const [name, viewport] of Object.entries(SCREENS)) {
    it(`hydrates in place on a ${name}, with no shift and no warning`, async () => {
      const page = await open('about:blank', { viewport, init: watchPage });
      const release = await holdBack(page, '**/_next/**/*.js');
      await page.goto(site.origin, { waitUntil: 'domcontentloaded' });
      await page.waitForFunction(
        () =>
          document.querySelector('h3') &&
          getComputedStyle(document.querySelector('jubako-carousel')).display === 'flex',
      );
      const before = await page.evaluate(async () => {
        scrollTo(0, 120);
        document.querySelectorAll('section jubako-carousel')[0].scrollTo(256, 0);
        window.served = [...document.querySelectorAll('main a, main img')];
        await settle();
        return places();
      });
      release();
      await isLive(page);
      const state = await page.evaluate(() =>
        settle().then(() => [places(), shift, complaints, served.every(({ isConnected }) => isConnected)]),
      );
      assert.deepEqual(state, [before, 0, [], true]);
      assert.deepEqual(await violationsOf(page), []);
    });

    it(`comes Back to the same pixel on a ${name}, far down and far along`, async () => {
      const page = await openHome(viewport);
      await page.waitForFunction(
        () => document.querySelector('jubako-recycler').visibleRange.first > 16 || void scrollBy(0, 300),
      );
      await page.evaluate(() =>
        document.querySelector('jubako-recycler').scrollToKey('All-14', { offset: 137 }),
      );
      const shelf = await page.waitForSelector('jubako-carousel:has([href="/shops/All-14-0"])');
      await page.waitForFunction(
        (shelf) => shelf.visibleRange.first > 18 || void (shelf.scrollState === 'idle' && shelf.next()),
        shelf,
      );
      await page.waitForFunction(
        (shelf) =>
          shelf.scrollState === 'idle' &&
          !shelf.loading &&
          !document.querySelector('jubako-recycler').loading,
        shelf,
      );
      const before = await page.evaluate(() => settle().then(places));
      await page.mouse.click(150, 260);
      await page.getByText('Press Back').waitFor();
      await page.goBack();
      await isLive(page);
      await page.waitForFunction((before) => String(places()) === before, String(before));
      assert.deepEqual(await page.evaluate(() => settle().then(() => [places(), complaints])), [before, []]);
    });
  }

  it('filters by a chip, with skeletons meanwhile, and retries a page that has failed', async () => {
    const page = await openHome();
    let answer;
    await page.route('**/api/shelves?cuisine=Tacos&page=0', (route) => (answer = route), { times: 1 });
    await page.getByRole('link', { name: 'Tacos', exact: true }).click();
    await page.waitForFunction(
      () => document.querySelector('[data-skeleton]') && !document.querySelector('h3'),
    );
    await answer.fulfill({ status: 503 });
    await page.getByRole('button', { name: 'Retry' }).click();
    await page.locator('[href="/shops/Tacos-0-0"]').waitFor();
    const cuisines = await page.$$eval('h3', (names) => names.map((name) => name.textContent.split(' ')[1]));
    assert.deepEqual([new Set(cuisines), await page.evaluate(() => scrollY)], [new Set(['Tacos']), 0]);
  });
});
