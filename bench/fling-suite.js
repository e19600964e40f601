import { choose, PEERS, printFigures } from './field.js';
import { fling, inTurns } from './measure.js';
import { atMost, check, median, percentile } from './report.js';
import { withSite } from './site.js';

export async function flingSuite(browser, { runs, frames, contenders }) {
  const names = choose(PEERS, contenders);
  const figures = new Map();
  await withSite(names, async (urlOf) => {
    const run = (name, method) => fling(browser, urlOf(name), method, { frames, slowdown: 4 });
    for (const [name, results] of await inTurns(names, runs, (name) => run(name, 'time'))) {
      // One run has too few frames for a 99th percentile.
      const times = results.flat();
      const { blank } = await run(name, 'inspect');
      figures.set(name, { middle: median(times), slow: percentile(times, 0.99), blank });
    }
  });
  printFigures(figures);
  check([['Blank frames', figures.get('jubako').blank, atMost(0)]]);
}
