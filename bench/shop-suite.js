import { against, choose, compareScrolling, printFigures } from './field.js';
import { inTurns, timeKeys, timeScrolling } from './measure.js';
import { atMost, check, format, median, medians, percentile, printTable } from './report.js';
import { withSite } from './site.js';
import { PHONE } from './tab.js';

export const SHOP_PEERS = ['virtua', 'tanstack'];
const MOTIONS = ['steps', 'down'];
const TWO_FRAMES = 33.4;

export async function shopSuite(browser, { runs, frames, contenders }) {
  const names = choose(['jubako-paged', 'jubako-react-component', ...SHOP_PEERS, 'floor'], contenders);
  const figures = await compareScrolling(browser, { folder: 'shop/', names, motions: MOTIONS, runs, frames });
  check([
    ...against(figures, 'jubako', SHOP_PEERS, MOTIONS, atMost(0.9)),
    ...against(figures, 'jubako', SHOP_PEERS, ['startCpu'], atMost(0.85)),
    ...against(figures, 'jubako-react-component', SHOP_PEERS, MOTIONS, atMost(1)),
    ...against(figures, 'jubako-react-component', SHOP_PEERS, ['startCpu'], atMost(1.15)),
    ...against(figures, 'jubako-paged', ['jubako'], [...MOTIONS, 'startCpu'], atMost(1.15)),
    ['Blank frames', figures.get('jubako').blank, atMost(0)],
  ]);
}

/** The start again, from a bundle that is not fetched ahead, which the browser parses on another thread as it arrives. */
export function streamedSuite(browser, { runs, contenders }, fragment = '') {
  const names = choose(['jubako-react-component', ...SHOP_PEERS, 'floor'], contenders);
  return withSite(
    names.map((name) => `shop/${name}`),
    async (urlOf) => {
      const results = await inTurns(names, runs, async (name) => {
        const url = `${urlOf(`shop/${name}`)}?streamed${fragment}`;
        const { start, startCpu, pictures } = await timeScrolling(browser, url, []);
        return { start, startCpu, pictures };
      });
      const figures = new Map(names.map((name) => [name, medians(results.get(name))]));
      printFigures(figures);
      check([
        ...against(figures, 'jubako', SHOP_PEERS, ['startCpu'], atMost(0.85)),
        ...against(figures, 'jubako-react-component', SHOP_PEERS, ['startCpu'], atMost(1.15)),
      ]);
    },
  );
}

/** The same with a row of chips first, whose small sizes mislead a list that estimates the rest from them. */
export const chipsSuite = (browser, options) => streamedSuite(browser, options, '#chips');

/** Sideways again, through tiles so wide that each would use up what a list has drawn ahead, and through uneven ones. */
export function tilesSuite(browser, { runs, frames, contenders }) {
  const names = choose(['jubako-react-component', ...SHOP_PEERS], contenders);
  const kinds = ['wide', 'hero', 'chips'];
  return withSite(
    names.map((name) => `shop/${name}`),
    async (urlOf) => {
      const results = await inTurns(names, runs, async (name) => {
        const times = {};
        for (const kind of kinds)
          times[kind] = (await timeScrolling(browser, `${urlOf(`shop/${name}`)}#${kind}`, [kind], frames))[
            kind
          ];
        return times;
      });
      const figures = new Map(names.map((name) => [name, medians(results.get(name))]));
      printFigures(figures);
      check([
        ...against(figures, 'jubako', SHOP_PEERS, kinds, atMost(0.9)),
        ...against(figures, 'jubako-react-component', SHOP_PEERS, kinds, atMost(1)),
      ]);
    },
  );
}

export async function phoneSuite(browser, { runs, frames, contenders }) {
  const names = choose(SHOP_PEERS, contenders);
  const options = { folder: 'phone/', names, motions: MOTIONS, runs, frames, device: PHONE };
  const figures = await compareScrolling(browser, options);
  check([
    ...against(figures, 'jubako', SHOP_PEERS, MOTIONS, atMost(0.9)),
    ...against(figures, 'jubako', SHOP_PEERS, ['startCpu'], atMost(0.85)),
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
  const moves = [
    { title: 'Right, inside a row', name: 'shop/jubako', key: 'ArrowRight' },
    { title: 'Down', name: 'shop/jubako', key: 'ArrowDown' },
    { title: 'The floor: right, with no scrolling', name: 'shop/floor', key: 'ArrowRight' },
  ];
  return withSite(['shop/jubako', 'shop/floor'], async (urlOf) => {
    const results = await inTurns(moves, runs, ({ name, key }) =>
      timeKeys(browser, urlOf(name), key, { presses: 20, slowdown: 6 }),
    );
    const timesOf = (move) => results.get(move).flat();
    printTable(
      ['', 'Median (ms)', '95th percentile (ms)'],
      moves.map((move) => [
        move.title,
        format(median(timesOf(move)), 1),
        format(percentile(timesOf(move), 0.95), 1),
      ]),
    );
    check([['Milliseconds for a move inside a row', median(timesOf(moves[0])), atMost(TWO_FRAMES)]]);
  });
}
