const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
};

/** Opens a contender's page in a process of its own. Its script has been fetched, and has not run yet. */
export async function withPage(browser, url, action, device = DESKTOP) {
  const page = await browser.newPage(device);
  try {
    await page.goto(url);
    // The new process, and the end of the last, would otherwise compete with the contender's start.
    await page.waitForTimeout(300);
    const devtools = await page.context().newCDPSession(page);
    const probe = (name, ...values) => page.evaluate(([n, v]) => window.probe[n](...v), [name, values]);
    return await action({ page, devtools, probe });
  } finally {
    await page.close();
  }
}

/** Starts to count the main thread's CPU time, and returns a way to read it in milliseconds. */
async function cpuClock(devtools) {
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
}

/** Waits until the page is all but idle: what a library puts off at its start must not pass for the cost of using it. */
export async function pause(page, devtools, clock) {
  const busy = clock ?? (await cpuClock(devtools));
  for (let waits = 0, before = -Infinity; waits < 100 && (await busy()) - before > 3; waits++) {
    before = await busy();
    await page.waitForTimeout(150);
  }
}

export async function heapOf(devtools) {
  await devtools.send('HeapProfiler.collectGarbage');
  return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
}

/**
 * Milliseconds to the first full screen, the main thread's CPU time until it is idle after that and for a frame of each
 * motion, the heap in MB, and on a wall with pictures, how many were requested.
 */
export function timeScrolling(browser, url, motions, frames, device) {
  const measure = async ({ page, devtools, probe }) => {
    const busy = await cpuClock(devtools);
    const beforeStart = await busy();
    const { began, filled } = await probe('start');
    await pause(page, devtools, busy);
    const result = { start: filled - began, startCpu: (await busy()) - beforeStart };
    for (const motion of motions) {
      const before = await busy();
      await probe('time', motion, frames);
      result[motion] = ((await busy()) - before) / frames;
    }
    const pictures = await probe('countPictures');
    return { ...result, heap: await heapOf(devtools), ...(pictures > 0 && { pictures }) };
  };
  return withPage(browser, url, measure, device);
}

/** Blank frames and new elements. A run of its own, since looking costs time. */
export function inspectScrolling(browser, url, motions, frames, device) {
  const inspect = async ({ probe }) => {
    await probe('start');
    const total = { blank: 0, created: 0 };
    for (const motion of motions) {
      const { blank, created } = await probe('inspect', motion, frames);
      total.blank += blank;
      total.created += created;
    }
    return total;
  };
  return withPage(browser, url, inspect, device);
}

/** The milliseconds from each press of a real key until the frame with the moved focus is painted, on a slowed CPU. */
export function timeKeys(browser, url, key, { presses, slowdown }) {
  return withPage(browser, url, async ({ page, devtools, probe }) => {
    await probe('start');
    await page.focus('.tile a');
    await pause(page, devtools);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    const times = [];
    for (let press = 0; press < presses; press++) {
      await probe('expectKey');
      await page.keyboard.press(key);
      times.push(await probe('timeOfKey'));
      // A person's pace, at which the smooth scroll of one press is still under way at the next.
      await page.waitForTimeout(200);
    }
    return times;
  });
}

/** The probe's `time` or `inspect` for a fling, on a CPU that is slowed once the wall has started. */
export function fling(browser, url, method, { frames, slowdown }) {
  return withPage(browser, url, async ({ page, devtools, probe }) => {
    await probe('start');
    await pause(page, devtools);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    return probe(method, 'fling', frames);
  });
}

/** The results of `measure` for each name. They take turns, so that a slow minute of the machine is everyone's. */
export async function inTurns(names, runs, measure) {
  const results = new Map(names.map((name) => [name, []]));
  for (let run = 0; run < runs; run++) for (const name of names) results.get(name).push(await measure(name));
  return results;
}
