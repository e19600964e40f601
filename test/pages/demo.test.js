import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { films } from '../../demo/server/films.js';
import { posterOf } from '../../demo/server/posters.js';
import { scrollUntil, textsInView, useBrowser } from './support.js';

describe('the demo', () => {
  const open = useBrowser();

  it('has a well-formed poster for each of the 3,201 films', async () => {
    const page = await open('/examples/hello.html');
    await page.waitForLoadState();
    const isBroken = (svgs) =>
      svgs.filter((svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('parsererror'))
        .length;
    assert.equal(films.length, 3201);
    assert.equal(await page.evaluate(isBroken, films.map(posterOf)), 0);
  });

  it('shows a hero, then shelves by genre, director and decade, that page on both axes', async () => {
    const page = await open('/');
    await page.locator('.hero img[src]').first().waitFor();
    await scrollUntil(page, 'jubako-carousel[src]', '.film b', 'Into the Wild');
    for (const title of [
      'Directed by Steven Spielberg',
      'The 2000s',
      'Directed by James Cameron',
      'Western',
    ]) {
      await scrollUntil(page, 'jubako-recycler', 'h2', title);
    }
    assert.ok((await page.locator('.film').count()) < 100);
  });

  it('opens a film and shuffles the hero', async () => {
    const page = await open('/');
    await page.getByRole('button', { name: 'Pulp Fiction' }).first().click();
    assert.match(await page.getByRole('dialog').innerText(), /Quentin Tarantino/);
    await page.keyboard.press('Escape');
    await page.route('**/api/featured', (route) => route.fulfill({ json: films[0] }));
    await page.getByRole('button', { name: 'Shuffle' }).click();
    await page.getByRole('heading', { name: films[0].title }).first().waitFor();
  });

  it('fills My list as hearts are ticked, shows each heart in every row, and hides the row when it is empty', async () => {
    const page = await open('/');
    const heading = page.getByRole('heading', { name: 'My list' });
    const hearts = page.locator('.tile', { hasText: 'Pulp Fiction' }).locator('.heart');
    await hearts.first().waitFor();
    assert.equal(await heading.isVisible(), false);
    await hearts.first().click();
    await heading.waitFor();
    const mine = page.locator('jubako-carousel[label="My list"]');
    await mine.getByText('Pulp Fiction').waitFor();
    const states = () => hearts.evaluateAll((all) => [...new Set(all.map(({ ariaPressed }) => ariaPressed))]);
    assert.deepEqual(await states(), ['true']);
    await mine.locator('.heart').click();
    await heading.waitFor({ state: 'hidden' });
    await mine.locator('.heart').waitFor({ state: 'detached' });
    assert.deepEqual(await states(), ['false']);
  });

  it('has dots under the hero, and lists impressions', async () => {
    const page = await open('/');
    await page.getByRole('button', { name: 'slide 4' }).click();
    await page.waitForFunction(() => document.querySelector('.picks').current === 3);
    await page.getByText('Impressions').click();
    await page.locator('.impressions li', { hasText: 'Pulp Fiction' }).first().waitFor();
  });

  it('fails when its slider says so, and recovers on a retry', async () => {
    const page = await open('/');
    const setFailures = async (percent) => {
      await page.getByRole('button', { name: 'Network' }).click();
      await page.getByLabel('Failures').fill(percent);
      await page.keyboard.press('Escape');
    };
    await setFailures('100');
    await page.reload();
    await page.getByRole('alert').waitFor();
    await setFailures('0');
    await page.getByRole('button', { name: 'Retry' }).click();
    await page.getByRole('button', { name: 'Pulp Fiction' }).first().waitFor();
  });

  it('fits a phone', async () => {
    const page = await open('/', { viewport: { width: 360, height: 740 }, isMobile: true });
    await page.locator('button.film').first().waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  });

  it('says hello a hundred times in two languages', async () => {
    const page = await open('/examples/hello.html');
    await page.locator('.greeting').first().waitFor();
    assert.deepEqual((await textsInView(page, '.greeting')).slice(0, 2), [
      'Hello Jubako!',
      'こんにちはジュバコ',
    ]);
    const pitch = await page.$$eval(
      '.greeting',
      ([a, , c]) => c.getBoundingClientRect().top - a.getBoundingClientRect().top,
    );
    assert.equal(
      Math.round((await page.$eval('jubako-recycler', (list) => list.scrollHeight)) / pitch / 10),
      10,
    );
  });

  it('loads simple carousels one by one', async () => {
    const page = await open('/examples/carousels.html', {
      init: () =>
        addEventListener('jubako-load-state', ({ detail }) =>
          (window.log ??= []).push(`${detail.type} ${detail.rowId} ${detail.status}`),
        ),
    });
    await page.getByText('Carousel 2').waitFor();
    const log = await page.evaluate(() => window.log.filter((line) => line.startsWith('row')));
    assert.deepEqual(log.slice(0, 4), ['row 0 loading', 'row 0 loaded', 'row 1 loading', 'row 1 loaded']);
  });

  it('says hello without end', async () => {
    const page = await open('/examples/infinite.html');
    await scrollUntil(page, 'jubako-recycler', '.greeting', 'Hello Jubako! 45');
    const numbers = (await textsInView(page, '.greeting')).map((text) => Number(text.split(' ').at(-1)));
    assert.ok(numbers.length > 5 && numbers.every((number, i) => number === numbers[0] + i));
  });

  it('fills a grid on both axes despite failures', async () => {
    // Every fifth number is a failure, whichever request draws it.
    const init = () => {
      let count = 0;
      Math.random = () => (++count % 5 === 0 ? 0 : 0.2);
      addEventListener('jubako-load-state', ({ detail }) => (window.hasFailed ||= detail.status === 'error'));
    };
    const page = await open('/examples/grid-fill.html', { init });
    await page.waitForFunction(() => {
      document.querySelector('.tools button')?.click();
      const boxes = [...document.querySelectorAll('.chip')].map((chip) => chip.getBoundingClientRect());
      const fullRows = new Set(boxes.filter(({ right }) => right > innerWidth).map(({ bottom }) => bottom));
      return fullRows.size >= 5 && Math.max(...fullRows) > innerHeight && window.hasFailed;
    });
  });

  it('updates rows by id, near and far', async () => {
    const page = await open('/examples/row-updates.html');
    await page.locator('.card').first().waitFor();
    await page.getByRole('button', { name: 'Send order 3' }).click();
    await page.getByText('On its way').waitFor();
    assert.deepEqual((await textsInView(page, '.card')).slice(1, 3), [
      'order-2 Received',
      'order-3 On its way',
    ]);
    await page.getByRole('button', { name: 'Deliver order 100' }).click();
    await scrollUntil(page, 'jubako-recycler', '.card', 'Delivered');
  });

  it('has rows that reload themselves', async () => {
    const page = await open('/examples/self-reloading.html');
    const time = await page.locator('time').innerText();
    await page.getByRole('button', { name: 'Reload' }).nth(1).click();
    await page.getByText('Row 2, reloads: 1').waitFor();
    await page.getByText('Row 1, reloads: 0').waitFor();
    await page.locator('time').filter({ hasNotText: time }).waitFor();
  });

  it('builds a wall from HTML and one script', async () => {
    const page = await open('/examples/html-only.html');
    await page.getByText('Pulp Fiction').first().waitFor();
    assert.deepEqual((await textsInView(page, '.ranked b')).slice(0, 3), ['1', '2', '3']);
    await scrollUntil(page, 'jubako-recycler', '.offer strong', '€3.99');
    await scrollUntil(page, 'jubako-recycler', 'h2', 'Directed by James Cameron');
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
    );
    assert.deepEqual(
      loaded.filter((path) => path.endsWith('.js') || /%7B/.test(path)),
      ['/dist/jubako.min.js'],
    );
  });

  it('searches as you type, with a letter before each group', async () => {
    const page = await open('/examples/search.html');
    await page.getByRole('searchbox').pressSequentially('godfather');
    await page.waitForFunction(() => document.querySelectorAll('.entry').length === 3);
    assert.deepEqual((await textsInView(page, '.letter, .entry b')).slice(0, 2), ['T', 'The Godfather']);
    await page.getByRole('searchbox').fill('no such film');
    await page.getByText('No film has that in its title.').waitFor();
  });

  it('mixes a feed, which goes on when its adverts fail', async () => {
    const page = await open('/examples/feed.html');
    await page.locator('.advert').first().waitFor();
    assert.match((await textsInView(page, 'h2, .card'))[5], /Popcorn/);
    const broken = await open('/examples/feed.html', {
      routes: { '/api/adverts': (route) => route.fulfill({ status: 500 }) },
    });
    await scrollUntil(broken, 'jubako-recycler', '.entry', 'The Shawshank Redemption');
  });

  it('shows a saved film in another tab, and the whole wall with no network', async () => {
    const page = await open('/examples/offline.html');
    const other = await page.context().newPage();
    await other.goto(page.url());
    const film = (tab, pressed) => tab.getByRole('button', { name: 'Pulp Fiction', pressed });
    await film(other, false).waitFor();
    await film(page, false).click();
    await film(other, true).waitFor();

    await page.locator('html[data-offline]').waitFor();
    await page.context().setOffline(true);
    await page.reload();
    await film(page, true).waitFor();
  });
});
