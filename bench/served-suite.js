import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { inTurns, withPage } from './measure.js';
import { atMost, check, format, medians, printTable } from './report.js';
import { SHOP_STYLE, STYLE, withSite } from './site.js';
import { DESKTOP, withTab } from './tab.js';

/** Lighthouse's slow 4G. */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const SLOWDOWN = 4;

const built = (file) => readFileSync(new URL(`../dist/${file}`, import.meta.url), 'utf8');

/** Runs in the page, from its very start. */
function watchLoad() {
  const afterFrame = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })),
    );
  const timeOf = async (isDone) => {
    for (let frame = 0; frame < 600; frame++) {
      await afterFrame();
      if (isDone()) return performance.now();
    }
    throw new Error(`${location.pathname} never got to ${isDone}`);
  };
  const isContent = ([x, y]) => document.elementsFromPoint(x, y).some((each) => each.closest('.tile, h2'));
  const corners = [
    [1270, 795],
    [10, 795],
    [1270, 100],
    [10, 100],
  ];
  let shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({
    type: 'layout-shift',
  });
  window.measured = (async () => {
    const filled = await timeOf(() => corners.every(isContent));
    const live = await timeOf(() => !document.querySelector(':not(:defined), [data-static]'));
    await afterFrame();
    return { filled, live, shift };
  })();
}

function load(browser, url) {
  return withTab(browser, DESKTOP, async (tab) => {
    await tab.send('Network.enable');
    await tab.send('Network.emulateNetworkConditions', NETWORK);
    await tab.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    await tab.send('Page.enable');
    await tab.send('Page.addScriptToEvaluateOnNewDocument', { source: `(${watchLoad})()` });
    await sleep(300);
    await tab.navigate(url);
    return tab.evaluate(() => window.measured);
  });
}

export function servedSuite(browser, { runs }) {
  return withSite(['shop/markup'], async (urlOf, addFile) => {
    const markup = await withPage(browser, urlOf('shop/markup'), async ({ tab, probe }) => {
      await probe('load');
      return tab.evaluate(() => window.markup);
    });
    const extras = {
      plain: { style: '.strip { display: flex } .strip > * { flex: none }', script: '' },
      served: { style: built('jubako.css'), script: '<script defer src="/jubako.min.js"></script>' },
    };
    addFile('jubako.min.js', 'text/javascript', built('jubako.min.js'));
    for (const [name, { style, script }] of Object.entries(extras)) {
      addFile(`${name}.css`, 'text/css', STYLE + SHOP_STYLE + style);
      addFile(
        name,
        'text/html',
        `<!doctype html><link rel="stylesheet" href="/${name}.css">${script}<main>${markup[name]}</main>`,
      );
    }
    const results = await inTurns(Object.keys(extras), runs, (name) => load(browser, urlOf(name)));
    const [plain, served] = [...results.values()].map(medians);
    printTable(
      ['', 'Full screen (ms)', 'Lists running (ms)', 'Layout shift'],
      [
        ['Plain markup', format(plain.filled, 0), '', format(plain.shift, 3)],
        ['**Jubako**', format(served.filled, 0), format(served.live, 0), format(served.shift, 3)],
      ],
    );
    check([['A full screen, against plain markup', served.filled / plain.filled, atMost(1.1)]]);
  });
}
