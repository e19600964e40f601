// Nodes, listeners and heap, read through the DevTools protocol after a collection, halfway and at the end.

/** What may be added in the second half. A row that has been read keeps its measured size, and nothing else. */
const BYTES_A_ROW = 400;
const BYTES_A_MOUNT = 2000;
/** Compiled code, and which rows happen to be kept. */
const HEAP_NOISE = 400_000;
/** What is drawn and pooled differs a little from one place to the next. */
const ROWS_NOISE = { nodes: 300, listeners: 100 };

async function measure(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  // What the first one frees in the script's heap lets the second free nodes.
  for (let i = 0; i < 2; i++) await session.send('HeapProfiler.collectGarbage');
  const { metrics } = await session.send('Performance.getMetrics');
  await session.detach();
  const value = (name) => metrics.find((metric) => metric.name === name).value;
  return { nodes: value('Nodes'), listeners: value('JSEventListeners'), heap: value('JSHeapUsedSize') };
}

/** `work` is called for each tenth in turn, and gives the trouble that it has met. */
async function compareHalves(page, work, allowed) {
  const problems = [];
  const readings = [];
  for (let tenth = 1; tenth <= 10; tenth++) {
    problems.push(...(await work(tenth)));
    if (tenth % 5 === 0) readings.push(await measure(page));
  }
  const [halfway, end] = readings;
  for (const [name, most] of Object.entries(allowed)) {
    if (end[name] - halfway[name] > most)
      problems.push(`No levelling off of ${name}: from ${halfway[name]} to ${end[name]}.`);
  }
  return { halfway, end, problems };
}

export async function readRows(browser, rows, keepRows) {
  const page = await browser.load();
  await browser.call('openWall', { rows: rows + 50, keepRows });
  const heap = HEAP_NOISE + (BYTES_A_ROW * rows) / 2;
  return compareHalves(page, (tenth) => browser.call('readWallTo', (rows * tenth) / 10), {
    ...ROWS_NOISE,
    heap,
  });
}

export async function mountLists(browser, mounts) {
  const page = await browser.load();
  const heap = HEAP_NOISE + (BYTES_A_MOUNT * mounts) / 2;
  return compareHalves(page, () => browser.call('mountAndRemove', mounts / 10), {
    nodes: 0,
    listeners: 0,
    heap,
  });
}
