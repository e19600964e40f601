// Real input, which Chromium scrolls by on the compositor. A script's scroll sends no pointer events and hovers nothing.
import { setTimeout as sleep } from 'node:timers/promises';

const FRAME = 1000 / 60;
const SWIPE_MOVES = 14;
/** In milliseconds: long enough for a fling to end and a carousel to snap. */
const REST = 1500;

/** Rests the mouse on a point, and turns the wheel there for `distance` pixels. */
async function turnWheel(tab, [x, y], distance) {
  await tab.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y });
  const [xDistance, yDistance] = distance.map((pixels) => -pixels);
  const gesture = { x, y, xDistance, yDistance, speed: 3000, gestureSourceType: 'mouse' };
  await tab.send('Input.synthesizeScrollGesture', gesture);
  await sleep(REST);
}

/**
 * Moves a finger at an even speed and lifts it. The events carry their own times and are not awaited one by one, so a
 * slow page gets the same fling as a fast one.
 */
async function swipe(tab, from, to) {
  const began = Date.now();
  const touch = (type, move, touchPoints) =>
    tab.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (began + move * FRAME) / 1000 });
  const fingerAt = (move) => {
    const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * move) / SWIPE_MOVES);
    return [{ x, y }];
  };
  const sent = [touch('touchStart', 0, fingerAt(0))];
  for (let move = 1; move <= SWIPE_MOVES; move++) {
    await sleep(Math.max(0, began + move * FRAME - Date.now()));
    sent.push(touch('touchMove', move, fingerAt(move)));
  }
  await Promise.all([...sent, touch('touchEnd', SWIPE_MOVES, [])]);
  await sleep(REST);
}

async function repeat(times, gesture) {
  for (let time = 0; time < times; time++) await gesture();
}

/** The gestures of each kind of input, by the probe's name for their direction. Sideways, they use the first carousel. */
export const WHEEL = {
  sideways: (tab) => turnWheel(tab, [640, 120], [4000, 0]),
  down: (tab) => turnWheel(tab, [640, 400], [0, 6000]),
};
export const FINGER = {
  sideways: (tab) => repeat(3, () => swipe(tab, [320, 120], [70, 120])),
  down: (tab) => repeat(3, () => swipe(tab, [195, 700], [195, 200])),
};
