const MOTIONS = [
  { name: 'sideways', offset: 'scrollLeft', length: 'scrollWidth', step: 60, edge: [[1270, 100]] },
  // One of the two points may fall on a heading.
  {
    name: 'down',
    offset: 'scrollTop',
    length: 'scrollHeight',
    step: 120,
    edge: [
      [1200, 790],
      [1200, 740],
    ],
  },
];

/** Runs in the page. With `inspect`, it counts frames with no tile at the leading edge, and new elements. */
async function scroll({ motion: { offset, length, step, edge }, frames, inspect }) {
  let scroller = document.elementFromPoint(80, 100);
  while (!(/auto|scroll/.test(getComputedStyle(scroller).overflow) && scroller[length] > 2000)) {
    scroller = scroller.assignedSlot ?? scroller.parentElement ?? scroller.getRootNode().host;
  }
  const afterFrame = () =>
    new Promise((resolve) => {
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
    });

  const start = scroller[offset];
  const seen = new Set();
  let blank = 0;
  let seenWhenWarm = 0;
  for (let frame = 0; frame < frames; frame++) {
    scroller[offset] += step;
    await afterFrame();
    if (!inspect) continue;
    if (!edge.some(([x, y]) => document.elementFromPoint(x, y)?.closest('.tile'))) blank++;
    for (const element of document.querySelectorAll('*')) seen.add(element);
    if (frame < frames / 2) seenWhenWarm = seen.size;
  }
  if (scroller[offset] - start < 0.8 * step * frames)
    throw new Error(`${location.pathname}: ${offset} hardly moved.`);
  return { blank, created: seen.size - seenWhenWarm };
}

export async function withPage(browser, action) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  try {
    return await action(page);
  } finally {
    await page.close();
  }
}

async function openWall(page, url) {
  await page.goto(url);
  await page.waitForSelector('.tile');
  await page.waitForTimeout(200); // what a library defers still counts as its start
}

/** Main-thread CPU time in milliseconds: to start, and for each frame of each motion. */
export function timeWall(browser, url, frames, motions = ['sideways', 'down']) {
  return withPage(browser, async (page) => {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const metric = async (wanted) =>
      (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
    const busy = async () => 1000 * (await metric('TaskDuration'));

    await openWall(page, url);
    const result = { start: await busy() };
    for (const motion of MOTIONS.filter(({ name }) => motions.includes(name))) {
      const before = await busy();
      await page.evaluate(scroll, { motion, frames });
      result[motion.name] = ((await busy()) - before) / frames;
    }
    await devtools.send('HeapProfiler.collectGarbage');
    return { ...result, heapMB: (await metric('JSHeapUsedSize')) / 1e6 };
  });
}

/** A run of its own, since looking costs time. */
export function inspectWall(browser, url) {
  return withPage(browser, async (page) => {
    await openWall(page, url);
    // Some libraries turn hit-testing off while they scroll.
    await page.addStyleTag({ content: '.tile { pointer-events: auto }' });
    const total = { blankFrames: 0, createdWhenWarm: 0 };
    for (const motion of MOTIONS) {
      const { blank, created } = await page.evaluate(scroll, { motion, frames: 60, inspect: true });
      total.blankFrames += blank;
      total.createdWhenWarm += created;
    }
    return total;
  });
}

/** How many round trips pass until the first screen of an async wall is full. */
export function timeFirstScreen(browser, url) {
  return withPage(browser, async (page) => {
    await page.goto(url);
    return page.evaluate(() => window.roundTrips);
  });
}
