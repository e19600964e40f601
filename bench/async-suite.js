import { withPage } from './measure.js';
import { atMost, check, format, median, printTable } from './report.js';
import { withSite } from './site.js';

/** Long enough for the rows below the screen to arrive. */
const FRAMES_AFTERWARDS = 45;

export function asyncSuite(browser, { runs }) {
  return withSite(['jubako-async'], async (urlOf) => {
    const onPage = (action) => withPage(browser, urlOf('jubako-async'), action);
    const times = [];
    let needed;
    for (let run = 0; run < runs; run++) {
      await onPage(async ({ tab, probe }) => {
        const { filled } = await probe('start');
        const { asked, roundTrip } = await tab.evaluate(() => window.loading);
        times.push(filled - asked);
        needed = 2 * roundTrip;
      });
    }
    const time = median(times);
    const { score, moved } = await onPage(({ probe }) => probe('watchShifts', FRAMES_AFTERWARDS));
    printTable(
      ['The first full screen (ms)', 'Two round trips (ms)', 'Ratio'],
      [[format(time, 0), format(needed, 0), format(time / needed, 3)]],
    );
    check([
      ['Layout shift', score, atMost(0)],
      ['Pixels that headings on screen moved', moved, atMost(0)],
    ]);
  });
}
