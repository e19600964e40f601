import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowser } from './support.js';

const WALLS = {
  'rows of varying height': `wall.items = range(1000); wall.itemView = (i) => row(i, i < 10 ? 40 : 100 + ((i * 37) % 100));`,
  'rows that load and then grow': `wall.assembler = range(1000).map((i) => carouselRow({
    title: row(i, 30),
    items: paged({ nextPage: () => later(range(20)), hasMore: () => false }),
    itemView: () => html\`<div style="width:100px;height:200px"></div>\`,
  }));`,
};

/**
 * Chromium takes one move of a scrollbar's thumb in each frame and drops the others, so on a busy machine a drag's last
 * moves may be lost. The mouse therefore goes on, a frame at a time, until the thumb is at the end of its track.
 */
async function dragThumb(page, y) {
  const hasArrived = () =>
    page.evaluate(async (isUp) => {
      await new Promise(requestAnimationFrame);
      const { scrollTop, scrollHeight, clientHeight } = window.wall;
      return isUp ? scrollTop === 0 : scrollTop >= scrollHeight - clientHeight - 1;
    }, y < 300);
  await page.mouse.move(793, y, { steps: 30 });
  for (let move = 1; !(await hasArrived()); move++) {
    assert.ok(move < 100, 'The thumb does not reach the end of its track.');
    await page.mouse.move(793 - (move % 2), y);
  }
}

describe('scrolling as a reader does', () => {
  const open = useBrowser();

  for (const [kind, script] of Object.entries(WALLS)) {
    const openWall = async () => {
      const body = `<!doctype html><body style="margin:0"><jubako-recycler tabindex="0"></jubako-recycler>
        <script src="/dist/jubako.min.js"></script><script>
          const { carouselRow, html, paged } = Jubako;
          const range = (length) => [...Array(length).keys()];
          const later = (value) => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve(value))));
          const row = (i, height) => html\`<div class="row" style="height:\${height}px">\${i}</div>\`;
          window.wall = document.querySelector('jubako-recycler');
          window.boxOf = (i) => [...wall.querySelectorAll('.row')].find((row) => row.textContent == i)?.parentNode.getBoundingClientRect();
          ${script}
        </script>`;
      const page = await open('/page', { routes: { '/page': body }, viewport: { width: 800, height: 600 } });
      await page.locator('.row').first().waitFor();
      await page.waitForFunction(() => !document.querySelector('.jubako-status'));
      return page;
    };
    const reachesEnd = (page) =>
      page.waitForFunction(
        () => !document.querySelector('.jubako-status') && Math.abs(window.boxOf(999)?.bottom - 600) <= 1,
      );
    const reachesTop = (page) =>
      page.waitForFunction(() => window.boxOf(0)?.top === 0 && window.wall.scrollTop === 0);

    it(`the scrollbar's thumb reaches both ends of ${kind}`, async () => {
      const page = await openWall();
      await page.mouse.move(793, 24);
      await page.mouse.down();
      await dragThumb(page, 599);
      await reachesEnd(page);
      await dragThumb(page, 1);
      await page.mouse.up();
      await reachesTop(page);
    });

    it(`End, and a smooth scroll to the top, reach both ends of ${kind}`, async () => {
      const page = await openWall();
      await page.locator('jubako-recycler').press('End');
      await reachesEnd(page);
      await page.evaluate(() => window.wall.scrollTo({ top: 0, behavior: 'smooth' }));
      await reachesTop(page);
    });
  }
});
