import { withPage } from './measure.js';
import { atMost, check, format, median } from './report.js';
import { withSite } from './site.js';

/** Long enough for the rows below the screen to arrive. */
const FRAMES_AFTERWARDS = 45;

export function asyncSuite(browser, { runs }) {
  return withSite(['jubako-async'], async (urlOf) => {
    const onPage = (action) => withPage(browser, urlOf('jubako-async'), action);
    const times = [];
    let needed;
    for (let run = 0; run < runs; run++) {
      await onPage(async ({ page, probe }) => {
        const { filled } = await probe('start');
        const { asked, roundTrip } = await page.evaluate(() => window.loading);
        times.push(filled - asked);
        needed = 2 * roundTrip;
      });
    }
    const time = median(times);
    const { score, moved } = await onPage(({ probe }) => probe('watchShifts', FRAMES_AFTERWARDS));
    check([
      [
        `The first full screen (${format(time, 0)} ms) against two round trips (${needed} ms)`,
        time / needed,
        atMost(1.15),
      ],
      ['Layout shift', score, atMost(0)],
      ['Pixels that headings on screen moved', moved, atMost(0)],
    ]);
  });
}
