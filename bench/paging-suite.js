import { heapOf, inTurns, withPage } from './measure.js';
import { atMost, check, format, median } from './report.js';
import { withSite } from './site.js';

const SOURCES = { keyed: 'keyed', short: 'in the short form', piped: 'through `map` and `insertSeparators`' };

const growth = (what, [small, large], unit, limit) => [
  `${what} (${format(large)} and ${format(small)} ${unit})`,
  large / small,
  atMost(limit),
];

export function pagingSuite(browser, { runs }) {
  return withSite(['jubako-paging'], async (urlOf) => {
    const onPage = (work) =>
      withPage(browser, urlOf('jubako-paging'), async ({ tab, probe }) => {
        await probe('load');
        return work((name, value) => tab.evaluate((n, v) => window.scenarios[n](v), name, value), tab);
      });

    const append = (source) => onPage((scenario) => scenario('append', source));
    const appends = [...(await inTurns(Object.keys(SOURCES), runs, append))].map(([source, results]) => {
      const times = [0, 1].map((mark) => median(results.map((result) => result[mark])));
      return growth(`Appending page 1,000 against page 10, ${SOURCES[source]}`, times, 'ms', 2);
    });

    const heaps = await onPage(async (scenario, tab) => {
      const heapAfter = (count) => scenario('readTo', count).then(() => heapOf(tab));
      return [await heapAfter(20_000), await heapAfter(100_000)];
    });

    const starts = await onPage((scenario) =>
      inTurns([1000, 1e7], 10 * runs, (count) => scenario('startTiled', count)),
    );

    check([
      ...appends,
      growth('Heap with `maxSize: 1000`, after 100,000 items against 20,000', heaps, 'MB', 1.15),
      growth(
        'The first screen of `tiled`, 10 million items against 1,000',
        [...starts.values()].map(median),
        'ms',
        1.2,
      ),
    ]);
  });
}
