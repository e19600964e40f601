import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { shelfAt } from '../../demo/server/shelves.js';
import { scrollUntil, textsInView, useBrowser } from './support.js';

const atRest = (page) =>
  page.waitForFunction(() => document.querySelector('jubako-recycler').scrollState === 'idle');
const topOf = async (locator) => (await locator.boundingBox()).y;

describe('the demos of layouts and positions', () => {
  const open = useBrowser();

  it('the wall returns to the same row and tiles after a reload and after Back, but not on a new visit', async () => {
    const page = await open('/');
    await scrollUntil(page, 'jubako-recycler', 'h2', 'Directed by James Cameron');
    await page.$eval('jubako-recycler', (wall) => wall.scrollToKey('shelf-16', { offset: -10 }));
    // This shelf is on screen. The first in the document may have been drawn ahead, and a reload would not draw it.
    const label = shelfAt(16).title;
    const strip = page.getByRole('group', { name: label, exact: true });
    await strip.locator('button').first().waitFor();
    await strip.evaluate((list) => list.scrollToIndex(3, { offset: -7 }));
    const placeOf = () =>
      page.evaluate((name) => {
        const list = [...document.querySelectorAll('jubako-carousel')].find((each) => each.label === name);
        return (
          list?.querySelector('button') &&
          `${Math.round(list.getBoundingClientRect().top)} ${Math.round(list.scrollLeft)}`
        );
      }, label);
    await page.waitForFunction(() => !document.querySelector('.ghost'));
    const place = await placeOf();
    const returns = async () => {
      await strip.locator('button').first().waitFor();
      await page.waitForFunction(() => !document.querySelector('.ghost'));
      assert.equal(await placeOf(), place);
    };

    const requested = [];
    page.on('request', (request) => requested.push(request.url()));
    await page.reload();
    await returns();
    assert.deepEqual(
      requested.filter((url) => /featured|Spielberg/.test(url)),
      [],
    );
    await page.goto(new URL('/examples/hello.html', page.url()).href);
    await page.goBack();
    await returns();
    await page.goto(new URL('/?again', page.url()).href);
    await page.locator('.hero img[src]').first().waitFor();
  });

  it('the gallery is masonry, and a grid on request', async () => {
    const page = await open('/examples/gallery.html');
    const tops = () =>
      page.$$eval(
        '.picture',
        (all) => new Set(all.map((each) => each.getBoundingClientRect().top)).size / all.length,
      );
    await page.locator('.picture').nth(15).waitFor();
    assert.ok((await tops()) > 0.3);
    await page.getByRole('button', { name: 'Grid' }).click();
    assert.ok((await tops()) < 0.2);
  });

  it('the chat sends, and has history without end', async () => {
    const page = await open('/examples/chat.html');
    await page.locator('.bubble').first().waitFor();
    await page.waitForFunction(() => {
      const chat = document.querySelector('jubako-recycler');
      chat.scrollTop -= 300;
      return chat.itemCount > 100;
    });
    await page.getByRole('textbox').fill('See you there');
    await page.keyboard.press('Enter');
    await page.getByText('See you there').waitFor();
    assert.ok((await textsInView(page, '.bubble')).includes('See you there'));
  });

  it('the sections keep their letter pinned', async () => {
    const page = await open('/examples/sections.html');
    await scrollUntil(page, 'jubako-recycler', '.entry b', 'Armageddon');
    assert.equal(await topOf(page.getByRole('heading', { name: 'A', exact: true })), 56);
  });

  it('the million rows follow a wheel and a finger pixel for pixel, and End reaches the last', async () => {
    const page = await open('/examples/million.html', { hasTouch: true });
    await page.locator('.chip').first().waitFor();
    await page.getByRole('button', { name: 'Go' }).click();
    await page.getByText('Rows 765432').or(page.getByText('Rows 765431')).waitFor();
    await atRest(page);
    const row = page.getByText('765,434');
    const start = await topOf(row);
    const reaches = (top) =>
      page.waitForFunction(
        (y) =>
          [...document.querySelectorAll('.chip')].some(
            (chip) =>
              chip.textContent.includes('765,434') && Math.abs(chip.getBoundingClientRect().top - y) <= 1,
          ),
        top,
      );
    await page.mouse.move(600, 400);
    await page.mouse.wheel(0, 120);
    await reaches(start - 120);
    await atRest(page);

    const devtools = await page.context().newCDPSession(page);
    const touch = (type, y) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 600, y }] : [] });
    await touch('touchStart', 600);
    await touch('touchMove', 560);
    await page.waitForFunction(() => document.querySelector('jubako-recycler').scrollState === 'dragging');
    const held = await topOf(row);
    await touch('touchMove', 460);
    await reaches(held - 100);
    await touch('touchCancel');
    await atRest(page);

    await page.mouse.click(600, 400);
    await page.keyboard.press('End');
    await page.getByText('to 1000000').waitFor();
  });

  it('the shuffle animates, and sorts back', async () => {
    const page = await open('/examples/shuffle.html', {
      init: () => {
        const { animate } = Element.prototype;
        Element.prototype.animate = function (...given) {
          window.hasAnimated = true;
          return animate.apply(this, given);
        };
      },
    });
    await page.locator('.chip').first().waitFor();
    for (const name of ['Shuffle', 'Add', 'Sort']) await page.getByRole('button', { name }).click();
    await page.waitForFunction(() => window.hasAnimated && document.getAnimations().length === 0);
    assert.deepEqual(
      await textsInView(page, '.chip'),
      Array.from({ length: 31 }, (_, i) => String(i + 1)),
    );
  });

  it('the layout of its own swings', async () => {
    const page = await open('/examples/own-layout.html');
    await page.locator('.entry').nth(5).waitFor();
    const lefts = await page.$$eval('.entry', (all) =>
      all.slice(0, 6).map((each) => each.getBoundingClientRect().left),
    );
    assert.ok(lefts[0] > lefts[1] && lefts[3] > lefts[4] && lefts[5] > lefts[4]);
  });

  it('a removed list leaves no listener behind, and can be collected', async () => {
    const page = await open('/examples/hello.html');
    await page.locator('.greeting').first().waitFor();
    const devtools = await page.context().newCDPSession(page);
    const listeners = async () => {
      const counts = [];
      for (const expression of ['window', 'document']) {
        const { result } = await devtools.send('Runtime.evaluate', { expression });
        counts.push(
          (await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners
            .length,
        );
      }
      return counts;
    };
    const before = await listeners();
    await page.evaluate(async () => {
      const list = Object.assign(document.createElement('jubako-recycler'), {
        scroller: 'page',
        stateKey: 'gone',
        assembler: ['Drama', 'Action'].map((genre) =>
          window.Jubako.carouselRow({ src: `/api/films?genre=${genre}`, itemView: (film) => film.title }),
        ),
      });
      document.querySelector('main').replaceChildren(list);
      await new Promise((filled) => list.addEventListener('jubako-initial-fill', filled));
      await list.scrollToIndex(1);
      list.remove();
      await list.updateComplete;
      for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
      window.gone = new WeakRef(list);
    });
    assert.deepEqual(await listeners(), before);
    await devtools.send('HeapProfiler.collectGarbage');
    assert.equal(await page.evaluate(() => window.gone.deref() === undefined), true);
  });

  it('a list that the page scrolls returns to its row on Back from a link to a far row', async () => {
    const rows = Array.from(
      { length: 60 },
      (_, i) => `<jubako-row id="r${i}" style="height:200px">${i}</jubako-row>`,
    );
    const body = `<!doctype html><a href="#r40" style="position:fixed;z-index:1;right:0">Go</a>
      <jubako-recycler scroller="page">${rows.join('')}</jubako-recycler><script src="/dist/jubako.min.js"></script>`;
    const page = await open('/page', { routes: { '/page': body } });
    const isAtTop = (id) =>
      page.waitForFunction((id) => {
        const { top, height } = document.getElementById(id).getBoundingClientRect();
        return Math.abs(top) < 1 && height === 200;
      }, id);
    await page.$eval('jubako-recycler', (list) => list.scrollToIndex(8));
    await page.click('a');
    await isAtTop('r40');
    await page.goBack();
    await isAtTop('r8');
  });

  it('a list that the page scrolls returns to its row after a reload and after Back', async () => {
    const body = `<!doctype html><h1>Films</h1><jubako-recycler scroller="page" state-key="page" src="/api/films">
      <template><p style="height:90px">{{$index}}</p></template></jubako-recycler><script src="/dist/jubako.min.js"></script>`;
    const page = await open('/page', { routes: { '/page': body } });
    const isThere = () =>
      page.waitForFunction(() =>
        [...document.querySelectorAll('p')].some(
          (p) => p.textContent === '70' && Math.abs(p.parentNode.getBoundingClientRect().top + 15) < 1,
        ),
      );
    await page.waitForFunction(
      () => (scrollBy(0, 400), document.querySelector('jubako-recycler')?.visibleRange?.first > 80),
    );
    await page.$eval('jubako-recycler', (list) => list.scrollToIndex(70, { offset: -15 }));
    await page.reload();
    await isThere();
    await page.goto(new URL('/examples/hello.html', page.url()).href);
    await page.goBack();
    await isThere();
  });
});
