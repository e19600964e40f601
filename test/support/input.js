// Real input, sent by the browser's driver.
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { frames } from './page.js';

afterEach(() => resetMouse());

/** Runs `action` with a modifier key held down. */
export async function holding(modifier, action) {
  await sendKeys({ down: modifier });
  try {
    await action();
  } finally {
    await sendKeys({ up: modifier });
  }
}

/** Presses keys in turn, such as `ArrowDown` or `Shift+Tab`. */
export async function press(...keys) {
  for (const key of keys) {
    const [, modifier, name] = /^(?:(\w+)\+)?(.+)$/.exec(key);
    await (modifier ? holding(modifier, () => sendKeys({ press: name })) : sendKeys({ press: name }));
  }
  await frames();
}

export const times = (count, key) => Array(count).fill(key);

export function centreOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

export const moveTo = (position) => sendMouse({ type: 'move', position });
export const mouseUp = () => sendMouse({ type: 'up' });

export async function click(element) {
  await sendMouse({ type: 'click', position: centreOf(element) });
  await frames();
}

/** Presses the mouse at one point and moves it to another in steps. The button stays down. */
export async function dragTo([x0, y0], [x1, y1], steps = 4) {
  await moveTo([x0, y0]);
  await sendMouse({ type: 'down' });
  for (let step = 1; step <= steps; step++)
    await moveTo([x0 + ((x1 - x0) * step) / steps, y0 + ((y1 - y0) * step) / steps].map(Math.round));
  await frames();
}

export const focusedText = () =>
  document.activeElement === document.body ? 'the body' : document.activeElement.textContent.trim();
