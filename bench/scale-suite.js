import { inTurns, pause, timeScrolling, withPage } from './measure.js';
import { atMost, check, format, median, medians } from './report.js';
import { withSite } from './site.js';

const FRAME = 16.7;

export function scaleSuite(browser, { runs, frames }) {
  return withSite(['jubako-scale'], async (urlOf) => {
    const urlFor = (count) => `${urlOf('jubako-scale')}#${count}`;
    const scrolls = await inTurns([1000, 1e6], runs, (count) =>
      timeScrolling(browser, urlFor(count), ['down'], frames),
    );
    const [small, large] = [...scrolls.values()].map((results) => medians(results).down);

    const [firstMoves, laterMoves] = [[], []];
    for (let run = 0; run < runs; run++) {
      await withPage(browser, urlFor(100_000), async ({ tab, probe }) => {
        await probe('start');
        await pause(tab);
        for (let move = 0; move < 10; move++)
          (move === 0 ? firstMoves : laterMoves).push(await tab.evaluate(() => window.timeMove()));
      });
    }
    check([
      [
        `A frame with a million rows against 1,000 (${format(large)} and ${format(small)} ms)`,
        large / small,
        atMost(1.2),
      ],
      [
        `Milliseconds to move one item among 100,000 (${format(median(firstMoves), 1)} for a page's first, with cold code)`,
        median([...firstMoves, ...laterMoves]),
        atMost(FRAME),
      ],
    ]);
  });
}
