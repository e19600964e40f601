import { withPage } from './measure.js';
import { check, median } from './report.js';
import { serveContenders } from './site.js';

export async function pagingSuite(browser, { runs }) {
  const site = await serveContenders(['jubako-paging']);
  const onPage = (work) =>
    withPage(browser, async (page) => {
      await page.goto(site.urlOf('jubako-paging'));
      return work(
        (name, argument) => page.evaluate(([n, a]) => window.scenarios[n](a), [name, argument]),
        page,
      );
    });
  try {
    for (const source of ['keyed', 'short', 'piped']) {
      const results = [];
      for (let run = 0; run < runs; run++)
        results.push(await onPage((scenario) => scenario('append', source)));
      const [early, late] = [0, 1].map((mark) => median(results.map((times) => times[mark])));
      check(`page 1,000 (${late} ms) against page 10 (${early} ms), ${source}`, late / early, 2);
    }

    await onPage(async (scenario, page) => {
      const devtools = await page.context().newCDPSession(page);
      const heapAfter = async (count) => {
        await scenario('readTo', count);
        await devtools.send('HeapProfiler.collectGarbage');
        return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
      };
      const [early, late] = [await heapAfter(20_000), await heapAfter(100_000)];
      check(
        `heap under maxSize at 100,000 items (${late.toFixed(2)} MB) against 20,000 (${early.toFixed(2)} MB)`,
        late / early,
        1.15,
      );
    });

    await onPage(async (scenario) => {
      const times = new Map([
        [1000, []],
        [1e7, []],
      ]);
      for (let run = 0; run < 10 * runs; run++)
        for (const [count, samples] of times) samples.push(await scenario('startTiled', count));
      const [small, large] = [...times.values()].map(median);
      check(
        `starting tiled with 10 million items (${large} ms) against 1,000 (${small} ms)`,
        large / small,
        1.2,
      );
    });
  } finally {
    site.close();
  }
}
