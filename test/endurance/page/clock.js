// Time and chance in the page belong to the run, so that it never sits through a delay and a seed gives the same run
// on any machine. Frames are the browser's own: they bring layout, scroll events and resize observations.

const FRAME = 16;
const MAX_FRAMES_TO_REST = 400;
const requestFrame = requestAnimationFrame.bind(window);
const channel = new MessageChannel();
const timers = new Map();
let now = 0;
let lastTimer = 0;
let isBusy = false;

/** Numbers from 0 up to 1, by a linear congruential generator. */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function takeOverTime() {
  performance.now = () => now;
  window.setTimeout = (action, ms = 0) => (timers.set(++lastTimer, { action, at: now + ms }), lastTimer);
  window.clearTimeout = (timer) => timers.delete(timer);
  window.requestAnimationFrame = (callback) => ((isBusy = true), requestFrame(() => callback(now)));
  addEventListener('scroll', () => (isBusy = true), true);
  const { animate } = Element.prototype;
  Element.prototype.animate = function (...args) {
    const animation = animate.apply(this, args);
    animation.pause();
    const { endTime } = animation.effect.getComputedTiming();
    setTimeout(() => animation.playState === 'paused' && animation.finish(), endTime);
    return animation;
  };
}

const nextTask = () =>
  new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(null);
  });

const nextTimer = () => [...timers].sort(([, a], [, b]) => a.at - b.at)[0];

/** Lets `ms` go by, with each timer in a task of its own, and then one frame. */
export async function frame(ms = FRAME) {
  const end = now + ms;
  for (let next = nextTimer(); next?.[1].at <= end; next = nextTimer()) {
    const [timer, { action, at }] = next;
    timers.delete(timer);
    now = at;
    try {
      action();
    } catch (error) {
      reportError(error);
    }
    await nextTask();
  }
  now = end;
  await new Promise(requestFrame);
  await nextTask();
}

export async function frames(count) {
  for (let i = 0; i < count; i++) await frame();
}

/** Resolves when no timer is set, no frame is asked for and nothing scrolls. */
export async function standstill() {
  for (let count = 0, quiet = 0; quiet < 2; count++) {
    if (count > MAX_FRAMES_TO_REST) throw new Error('The page never comes to rest.');
    const wait = quiet === 0 && isBusy ? 0 : (nextTimer()?.[1].at ?? now) - now;
    isBusy = false;
    await frame(wait > 0 ? wait + 4 * FRAME : FRAME);
    quiet = isBusy || timers.size > 0 ? 0 : quiet + 1;
  }
}
