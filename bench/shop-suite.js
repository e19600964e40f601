import { against, choose, compareScrolling } from './field.js';
import { inTurns, timeKeys, timeScrolling } from './measure.js';
import { atMost, check, format, median, medians, percentile, printTable } from './report.js';
import { withSite } from './site.js';
import { PHONE } from './tab.js';

const PEERS = ['virtua', 'tanstack'];
const MOTIONS = ['steps', 'down'];
const TWO_FRAMES = 33.4;

export async function shopSuite(browser, { runs, frames, contenders }) {
  const names = choose(['jubako-paged', 'jubako-react-component', ...PEERS, 'floor'], contenders);
  const figures = await compareScrolling(browser, { folder: 'shop/', names, motions: MOTIONS, runs, frames });
  check([
    ...against(figures, 'jubako', PEERS, MOTIONS, atMost(0.9)),
    ...against(figures, 'jubako', PEERS, ['startCpu'], atMost(0.85)),
    ...against(figures, 'jubako-react-component', PEERS, MOTIONS, atMost(1)),
    ...against(figures, 'jubako-react-component', PEERS, ['startCpu'], atMost(1.15)),
    ...against(figures, 'jubako-paged', ['jubako'], [...MOTIONS, 'startCpu'], atMost(1.15)),
    ['Blank frames', figures.get('jubako').blank, atMost(0)],
  ]);
}

export async function phoneSuite(browser, { runs, frames, contenders }) {
  const names = choose(PEERS, contenders);
  const options = { folder: 'phone/', names, motions: MOTIONS, runs, frames, device: PHONE };
  const figures = await compareScrolling(browser, options);
  check([
    ...against(figures, 'jubako', PEERS, MOTIONS, atMost(0.9)),
    ...against(figures, 'jubako', PEERS, ['startCpu'], atMost(0.85)),
    ['Blank frames', figures.get('jubako').blank, atMost(0)],
  ]);
}

export function largeShopSuite(browser, { runs, frames }) {
  return withSite(['shop/jubako'], async (urlOf) => {
    const results = await inTurns([1, 10], runs, (scale) =>
      timeScrolling(browser, `${urlOf('shop/jubako')}#${scale}`, MOTIONS, frames),
    );
    const [usual, large] = [...results.values()].map(medians);
    const target = (what, motion) => [
      `${what}: ten times the rows and tiles (${format(large[motion])} and ${format(usual[motion])} ms)`,
      large[motion] / usual[motion],
      atMost(1.1),
    ];
    check([target('Sideways', 'steps'), target('Down', 'down')]);
  });
}

export function keysSuite(browser, { runs }) {
  return withSite(['shop/jubako'], async (urlOf) => {
    const options = { presses: 20, slowdown: 6 };
    const results = await inTurns(['ArrowRight', 'ArrowDown'], runs, (key) =>
      timeKeys(browser, urlOf('shop/jubako'), key, options),
    );
    const [inRow, toNextRow] = [...results.values()].map((times) => times.flat());
    const line = (what, times) => [what, format(median(times), 1), format(percentile(times, 0.95), 1)];
    printTable(
      ['', 'Median (ms)', '95th percentile (ms)'],
      [line('Right, inside a row', inRow), line('Down', toNextRow)],
    );
    check([['Milliseconds for a move inside a row', median(inRow), atMost(TWO_FRAMES)]]);
  });
}
