import { setTimeout as sleep } from 'node:timers/promises';
import { DESKTOP, withTab } from './tab.js';

/** Opens a contender's page in a process of its own. Its script has been fetched, and has not run yet. */
export function withPage(browser, url, action, device = DESKTOP) {
  return withTab(browser, device, async (tab) => {
    await tab.navigate(url);
    await tab.evaluate(
      () =>
        document.readyState === 'complete' ||
        new Promise((loaded) => addEventListener('load', () => loaded())),
    );
    // The new process, and the end of the last, would otherwise compete with the contender's start.
    await sleep(300);
    const probe = (name, ...values) => tab.evaluate((n, v) => window.probe[n](...v), name, values);
    return action({ tab, probe });
  });
}

/** Starts to count the main thread's CPU time, and returns a way to read it in milliseconds. */
async function cpuClock(tab) {
  await tab.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await tab.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
}

/** Waits until the page is all but idle: what a library puts off at its start must not pass for the cost of using it. */
export async function pause(tab, clock) {
  const busy = clock ?? (await cpuClock(tab));
  for (let waits = 0, before = -Infinity; waits < 100 && (await busy()) - before > 3; waits++) {
    before = await busy();
    await sleep(150);
  }
}

export async function heapOf(tab) {
  await tab.send('HeapProfiler.collectGarbage');
  return (await tab.send('Runtime.getHeapUsage')).usedSize / 1e6;
}

/**
 * Milliseconds to the first full screen, the main thread's CPU time until it is idle after that and for a frame of each
 * motion, the heap in MB, and on a wall with pictures, how many were requested.
 */
export function timeScrolling(browser, url, motions, frames, device) {
  const measure = async ({ tab, probe }) => {
    const busy = await cpuClock(tab);
    const beforeStart = await busy();
    const { began, filled } = await probe('start');
    await pause(tab, busy);
    const result = { start: filled - began, startCpu: (await busy()) - beforeStart };
    for (const motion of motions) {
      const before = await busy();
      await probe('time', motion, frames);
      result[motion] = ((await busy()) - before) / frames;
    }
    const pictures = await probe('countPictures');
    return { ...result, heap: await heapOf(tab), ...(pictures > 0 && { pictures }) };
  };
  return withPage(browser, url, measure, device);
}

/** The main thread's CPU time for 1,000 px of each of `gestures`, from its first event until the page is idle. */
export function timeGestures(browser, url, gestures, device) {
  const measure = async ({ tab, probe }) => {
    const busy = await cpuClock(tab);
    await probe('start');
    await pause(tab, busy);
    const result = {};
    for (const [motion, perform] of Object.entries(gestures)) {
      const [from, before] = [await probe('offset', motion), await busy()];
      await perform(tab);
      await pause(tab, busy);
      const spent = (await busy()) - before;
      const distance = (await probe('offset', motion)) - from;
      if (distance < 500) throw new Error(`${url}: the gesture ${motion} scrolled only ${distance} px.`);
      result[motion] = (1000 * spent) / distance;
    }
    return result;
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
  return withPage(browser, url, async ({ tab, probe }) => {
    await probe('start');
    await tab.evaluate(() => document.querySelector('.tile a').focus());
    await pause(tab);
    await tab.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    const times = [];
    for (let press = 0; press < presses; press++) {
      await probe('expectKey');
      await tab.press(key);
      times.push(await probe('timeOfKey'));
      // A person's pace, at which the smooth scroll of one press is still under way at the next.
      await sleep(200);
    }
    return times;
  });
}

/** The probe's `time` or `inspect` for a fling, on a CPU that is slowed once the wall has started. */
export function fling(browser, url, method, { frames, slowdown }) {
  return withPage(browser, url, async ({ tab, probe }) => {
    await probe('start');
    await pause(tab);
    await tab.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    return probe(method, 'fling', frames);
  });
}

/** The results of `measure` for each name. They take turns, so that a slow minute of the machine is everyone's. */
export async function inTurns(names, runs, measure) {
  const results = new Map(names.map((name) => [name, []]));
  for (let run = 0; run < runs; run++) for (const name of names) results.get(name).push(await measure(name));
  return results;
}
