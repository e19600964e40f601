// Input that only the browser's own protocol can send: fingers, flings and wheels.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { textsInView, useBrowser } from './support.js';

const PAGE = `<!doctype html><meta name="viewport" content="width=device-width"><script src="/dist/jubako.min.js"></script>
  <style>body { margin: 60px 0 0 } * { --jubako-gap: 0px } h2 { margin: 0; height: 50px } jubako-recycler { height: 600px }</style><body>`;

describe('real gestures', () => {
  const open = useBrowser();

  /** `setUp(list, tile, numbers)` runs in the page. */
  async function openList(markup, setUp) {
    const page = await open('/list', {
      routes: { '/list': PAGE + markup },
      viewport: { width: 600, height: 700 },
      hasTouch: true,
    });
    await page.waitForLoadState();
    await page.evaluate(`
      window.list = document.body.firstElementChild;
      (${setUp})(
        list,
        (width) => (text) => Jubako.html\`<div class="tile" style="width:\${width};height:150px">\${text}</div>\`,
        (length, start = 0) => Array.from({ length }, (_, i) => start + i),
      )`);
    const devtools = await page.context().newCDPSession(page);
    // The times are given, so that a fling is as fast however busy the machine is.
    let timestamp;
    const touch = (type, ...at) => {
      timestamp = type === 'touchStart' ? Date.now() / 1000 : timestamp + 0.008;
      return devtools.send('Input.dispatchTouchEvent', {
        type,
        timestamp,
        touchPoints: at.map(([x, y]) => ({ x, y })),
      });
    };
    const slide = async ([x0, y0], [x1, y1]) => {
      for (let step = 1; step <= 8; step++)
        await touch('touchMove', [x0 + ((x1 - x0) * step) / 8, y0 + ((y1 - y0) * step) / 8]);
    };
    const swipe = async (from, to) => (
      await touch('touchStart', from),
      await slide(from, to),
      touch('touchEnd')
    );
    const rest = async () => {
      await page.evaluate(() => (window.quiet = 0));
      await page.waitForFunction(() => {
        const isIdle = [...document.querySelectorAll('jubako-recycler, jubako-carousel')].every(
          (each) => each.scrollState === 'idle',
        );
        return (window.quiet = isIdle ? window.quiet + 1 : 0) > 12;
      });
    };
    const edges = () =>
      page.$$eval('.tile', (tiles) => tiles.map((tile) => Math.round(tile.getBoundingClientRect().left)));
    await rest();
    return { page, touch, slide, swipe, rest, edges, tiles: () => textsInView(page, '.tile') };
  }

  it('rest on a tile after a hard fling, after a jump to 500, and when a page comes in mid-fling', async () => {
    const { page, swipe, rest, edges, tiles } = await openList(
      '<jubako-carousel snap="start"></jubako-carousel>',
      (list, tile, numbers) => Object.assign(list, { items: numbers(1000), itemView: tile('130px') }),
    );
    await swipe([550, 100], [50, 100]);
    await rest();
    assert.ok((await tiles())[0] >= 4);
    assert.ok((await edges()).includes(0));
    await page.evaluate(() => window.list.scrollToIndex(500));
    await rest();
    assert.equal((await tiles())[0], '500');
    await swipe([550, 100], [50, 100]);
    await page.evaluate(() => (window.list.items = [...window.list.items, 1000, 1001]));
    await rest();
    assert.ok((await tiles())[0] >= 504);
    assert.ok((await edges()).includes(0));
  });

  it('refresh a list once for a full pull at its start, and not for a short, sideways or later one', async () => {
    const { page, touch, slide, swipe, rest, tiles } = await openList(
      '<jubako-recycler pull-to-refresh></jubako-recycler>',
      (list, tile, numbers) => {
        window.loads = window.pulls = 0;
        list.addEventListener('jubako-refresh', () => window.pulls++);
        const load = async () => {
          if (window.loads++ > 0) await new Promise((resolve) => (window.answer = resolve));
          return { items: numbers(40).map((id) => ({ id, text: `${id} of load ${window.loads}` })) };
        };
        list.itemView = ({ text }) => tile('100%')(text);
        list.items = window.Jubako.paged({ load });
      },
    );
    const mark = page.locator('[part=pull]');
    const loads = () => page.evaluate(() => window.loads);
    await swipe([300, 100], [300, 150]);
    await swipe([500, 100], [100, 220]);
    await rest();
    assert.deepEqual([await loads(), await mark.count()], [1, 0]);

    await touch('touchStart', [300, 100]);
    await slide([300, 100], [300, 260]);
    await mark.waitFor();
    assert.equal(await loads(), 1);
    await touch('touchEnd');
    await page.waitForFunction(() => window.answer);
    await swipe([300, 100], [300, 260]);
    assert.deepEqual([await loads(), await mark.isVisible(), (await tiles())[0]], [2, true, '0 of load 1']);
    await page.evaluate(() => window.answer());
    await mark.waitFor({ state: 'detached' });
    assert.equal((await tiles())[0], '0 of load 2');

    await page.evaluate(() => window.list.scrollToIndex(1));
    await swipe([300, 100], [300, 500]);
    await rest();
    assert.equal(await loads(), 2);
    assert.equal(await page.evaluate(() => window.pulls), 1);
  });

  it('do not refresh a list when they scroll a box in one of its rows back', async () => {
    const { page, swipe, rest } = await openList(
      '<jubako-recycler pull-to-refresh></jubako-recycler>',
      (list) => {
        window.pulls = 0;
        list.addEventListener('jubako-refresh', () => window.pulls++);
        list.items = [1];
        list.itemView = () =>
          window.Jubako
            .html`<div id="box" style="height:300px;overflow:auto"><p style="height:9000px"></p></div>`;
      },
    );
    await page.$eval('#box', (box) => (box.scrollTop = 8000));
    await swipe([300, 100], [300, 260]);
    await page.waitForFunction(() => document.querySelector('#box').scrollTop < 8000);
    await rest();
    assert.equal(await page.evaluate(() => window.pulls), 0);
  });

  it("keep a pull's mark while an app that owns the array says `loading`, even a task later", async () => {
    const { page, swipe, rest } = await openList(
      '<jubako-recycler pull-to-refresh></jubako-recycler>',
      (list, tile, numbers) => {
        Object.assign(list, { items: numbers(40), itemView: tile('100%') });
        list.addEventListener('jubako-refresh', () => setTimeout(() => (list.loading = true)));
      },
    );
    const mark = page.locator('[part=pull]');
    await swipe([300, 100], [300, 260]);
    await page.waitForFunction(() => window.list.loading);
    // The mark's shortest stay is over by the end of its first turn.
    await mark.evaluate(
      (element) => new Promise((turned) => (element.onanimationiteration = () => turned())),
    );
    await rest();
    assert.equal(await mark.count(), 1);
    await page.evaluate(() => (window.list.loading = false));
    await mark.waitFor({ state: 'detached' });
  });

  for (const [what, items] of [
    ['carousels', 'Jubako.paged({ load: async () => ({ items: await load() }) })'],
    ['rows', 'load'],
  ]) {
    it(`keep a pull's mark until the ${what} of a wall have loaded again`, async () => {
      const { page, swipe, rest } = await openList(
        '<jubako-recycler pull-to-refresh></jubako-recycler>',
        `(list, tile, numbers) => {
          let loads = 0;
          const load = async () => {
            if (loads++ > 0) await new Promise((resolve) => (window.answer = resolve));
            return numbers(40);
          };
          list.assembler = [Jubako.carouselRow({ id: 'row', items: ${items}, itemView: tile('140px') })];
        }`,
      );
      const mark = page.locator('[part=pull]');
      await swipe([300, 100], [300, 260]);
      await page.waitForFunction(() => window.answer);
      await rest();
      assert.equal(await mark.count(), 1);
      await page.evaluate(() => window.answer());
      await mark.waitFor({ state: 'detached' });
    });
  }

  for (const [name, attributes, width, steps] of [
    ['pages', '', '100%', ['1', '2', '1']],
    ['pages of a loop', 'loop', '100%', ['1', '2', '1']],
    ['viewports of tiles', '', '140px', ['4', '8', '4']],
  ]) {
    it(`move one page for each fling, over ${name}`, async () => {
      const { swipe, rest, tiles } = await openList(
        `<jubako-carousel snap="page" ${attributes}></jubako-carousel>`,
        `(list, tile, numbers) => Object.assign(list, { items: numbers(40), itemView: tile('${width}') })`,
      );
      const seen = [];
      // Chromium passes a page that a fling's first step reaches, and on a busy machine that step is several frames long.
      for (const [from, to] of [
        [400, 280],
        [400, 280],
        [280, 400],
      ]) {
        await swipe([from, 100], [to, 100]);
        await rest();
        seen.push((await tiles())[0]);
      }
      assert.deepEqual(seen, steps);
    });
  }

  it('move one page for each of many flings, on from wide slides to tiles', async () => {
    const { swipe, rest, tiles } = await openList(
      '<jubako-carousel snap="page"></jubako-carousel>',
      (list, tile, numbers) =>
        Object.assign(list, { items: numbers(40), itemView: (n) => tile(n < 9 ? '100%' : '140px')(n) }),
    );
    const seen = [];
    for (let fling = 0; fling < 11; fling++) {
      await swipe([400, 100], [280, 100]);
      await rest();
      seen.push(Number((await tiles())[0]));
    }
    assert.deepEqual(seen, [1, 2, 3, 4, 5, 6, 7, 8, 9, 13, 17]);
  });

  it('go back from the first page of a loop of two, again and again', async () => {
    const { swipe, rest, tiles } = await openList(
      '<jubako-carousel snap="page" loop></jubako-carousel>',
      (list, tile, numbers) => Object.assign(list, { items: numbers(2), itemView: tile('100%') }),
    );
    for (const page of ['1', '0', '1']) {
      // As above, a harder fling could pass a page, and in a loop of two that looks like no move.
      await swipe([280, 100], [400, 100]);
      await rest();
      assert.deepEqual(await tiles(), [page]);
    }
  });

  const wall = () =>
    openList('<jubako-recycler></jubako-recycler>', (list, tile, numbers) => {
      list.assembler = numbers(100).map((n) =>
        window.Jubako.carouselRow({
          title: `Row ${n}`,
          items: numbers(50, n * 100),
          itemView: tile('150px'),
          snap: 'start',
        }),
      );
    });
  const offsets = (page) =>
    page.evaluate(() => [
      window.list.scrollTop > 0,
      [...document.querySelectorAll('jubako-carousel')].some((each) => each.scrollLeft > 0),
    ]);

  it('scroll the wall when they go mostly down, and a carousel when they go mostly sideways', async () => {
    const { page, swipe, rest } = await wall();
    await swipe([300, 600], [260, 300]);
    await rest();
    assert.deepEqual(await offsets(page), [true, false]);
    await page.evaluate(() => window.list.scrollToIndex(0));
    await rest();
    await swipe([500, 200], [200, 170]);
    await rest();
    assert.deepEqual(await offsets(page), [false, true]);
  });

  it('do the same from a wheel', async () => {
    const { page, rest, edges } = await wall();
    await page.mouse.move(300, 200);
    await page.mouse.wheel(400, 0);
    await rest();
    assert.deepEqual(await offsets(page), [false, true]);
    assert.ok((await edges()).every((left) => left % 150 === 0));
    await page.mouse.wheel(0, 100);
    await rest();
    assert.equal((await offsets(page))[0], true);
  });

  it('turn a pager by a wheel without ever going back', async () => {
    const { page, rest } = await openList(
      '<jubako-carousel snap="page"></jubako-carousel>',
      (list, tile, numbers) => {
        Object.assign(list, { items: numbers(9), itemView: tile('100%') });
        window.pages = [];
        list.addEventListener('jubako-page-change', ({ detail }) => window.pages.push(detail.current));
      },
    );
    await page.mouse.move(300, 100);
    for (let turn = 0; turn < 4; turn++) {
      await page.mouse.wheel(400, 0);
      await rest();
    }
    assert.deepEqual(await page.evaluate(() => window.pages), [1, 2, 3, 4]);
  });

  it('do not take the browser back when they go past the first tile', async () => {
    const { page, swipe, rest, tiles } = await wall();
    await page.evaluate(() => history.pushState(null, '', '#later'));
    await swipe([50, 200], [550, 200]);
    await rest();
    assert.deepEqual([await page.evaluate(() => location.hash), (await tiles())[0]], ['#later', '0']);
  });

  it('move nothing under no-user-input, and end a fake drag elsewhere', async () => {
    const { page, swipe, rest, tiles } = await openList(
      '<jubako-carousel snap="page" no-user-input></jubako-carousel>',
      (list, tile, numbers) => Object.assign(list, { items: numbers(5), itemView: tile('100%') }),
    );
    await page.evaluate(() => window.list.beginFakeDrag());
    await swipe([500, 100], [100, 100]);
    assert.deepEqual([await tiles(), await page.evaluate(() => window.list.fakeDragBy(0))], [['0'], true]);
    await page.evaluate(() => (window.list.noUserInput = false));
    await page.touchscreen.tap(300, 100);
    await rest();
    assert.equal(await page.evaluate(() => window.list.fakeDragBy(-10)), false);
  });

  const gallery = () =>
    openList(
      '<jubako-recycler layout="grid" lanes="3" selection-mode="multiple"></jubako-recycler>',
      (list, tile, numbers) => Object.assign(list, { items: numbers(300), itemView: tile('100%') }),
    );
  const keys = (page) => page.evaluate(() => window.list.selection.keys);
  const marked = (page) => textsInView(page, '[aria-selected=true]');

  it('select by a long press and a drag, which scrolls at the edge, and then by taps', async () => {
    const { page, touch, slide, rest } = await gallery();
    await touch('touchStart', [300, 100]);
    await page.locator('[aria-selected=true]').waitFor();
    await slide([300, 100], [300, 300]);
    await page.locator('[aria-selected=true]').nth(3).waitFor();
    assert.deepEqual(
      [await marked(page), await keys(page), await offsets(page)],
      [['1', '2', '3', '4'], [1], [false, false]],
    );
    await slide([300, 300], [300, 655]);
    await page.waitForFunction(() => window.list.visibleRange.first > 30);
    await slide([300, 655], [300, 400]);
    await touch('touchEnd');
    await rest();
    const selected = await keys(page);
    assert.ok(selected.length > 30 && selected.every((key, i) => key === i + 1));
    await page.evaluate(() => window.list.scrollToIndex(0));
    await page.touchscreen.tap(100, 100);
    await page.waitForFunction(() => window.list.selection.has(0));
    assert.equal((await keys(page)).length, selected.length + 1);
  });

  it('drop what a drag had selected when it is cancelled, and select nothing by a swipe', async () => {
    const { page, touch, slide, swipe, rest } = await gallery();
    await touch('touchStart', [300, 100]);
    await page.locator('[aria-selected=true]').waitFor();
    await slide([300, 100], [300, 300]);
    await page.locator('[aria-selected=true]').nth(3).waitFor();
    await touch('touchCancel');
    await rest();
    assert.deepEqual(await marked(page), ['1']);
    await swipe([100, 600], [100, 200]);
    await rest();
    assert.deepEqual([await keys(page), await offsets(page)], [[1], [true, false]]);
  });
});
