import { timeWall, withPage } from './measure.js';
import { check, median } from './report.js';
import { serveContenders } from './site.js';

const FRAME = 1000 / 60;

export async function scaleSuite(browser, { runs, frames }) {
  const site = await serveContenders(['jubako-flat']);
  const urlFor = (count) => `${site.urlOf('jubako-flat')}#${count}`;
  try {
    const times = new Map([
      [1000, []],
      [1e6, []],
    ]);
    for (let run = 0; run < runs; run++) {
      for (const [count, samples] of times)
        samples.push((await timeWall(browser, urlFor(count), frames, ['down'])).down);
    }
    const [small, large] = [...times.values()].map(median);
    check(`a frame with a million rows (${large} ms) against 1,000 (${small} ms)`, large / small, 1.2);

    const [firstMoves, laterMoves] = [[], []];
    for (let run = 0; run < runs; run++) {
      await withPage(browser, async (page) => {
        await page.goto(urlFor(100_000));
        await page.waitForSelector('.tile');
        for (let move = 0; move < 10; move++)
          (move === 0 ? firstMoves : laterMoves).push(await page.evaluate(() => window.timeMove()));
      });
    }
    const what = `milliseconds to move one item among 100,000 (${median(firstMoves)} for a page's first, with cold code)`;
    check(what, median([...firstMoves, ...laterMoves]), Number(FRAME.toFixed(1)));
  } finally {
    site.close();
  }
}
