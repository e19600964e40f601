/** WebDriver's code points for the keys that are not characters. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

function key(type, name) {
  const value = KEYS[name] ?? name.replace(/^(Key|Digit)(.)$/, (_, kind, letter) => letter.toLowerCase());
  if ([...value].length > 1) throw new Error(`The key "${name}" is not known. Add it to ${import.meta.url}.`);
  return { type, value };
}

const stroke = (name) => [key('keyDown', name), key('keyUp', name)];
const button = (type, { button = 'left' } = {}) => ({ type, button: BUTTONS[button] });
const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });

/** The part of Puppeteer's page that the test runner's commands use, on `send`, which talks to a WebDriver session. */
export function webDriverPage(send) {
  const perform = (source, actions) => send('POST', '/actions', { actions: [{ ...source, actions }] });
  const keys = (actions) => perform({ type: 'key', id: 'keyboard' }, actions);
  const mouse = (...actions) => perform({ type: 'pointer', id: 'mouse' }, actions);
  const evaluate = (script, ...args) => send('POST', '/execute/sync', { script, args });
  return {
    evaluate,
    goto: (url) => send('POST', '/url', { url }),
    async setViewport({ width, height }) {
      const window = await send('GET', '/window/rect');
      const [innerWidth, innerHeight] = await evaluate('return [innerWidth, innerHeight]');
      if (innerWidth === width && innerHeight === height) return;
      await send('POST', '/window/rect', {
        width: window.width + width - innerWidth,
        height: window.height + height - innerHeight,
      });
    },
    keyboard: {
      type: (text) => keys([...text].flatMap(stroke)),
      press: (name) => keys(stroke(name)),
      down: (name) => keys([key('keyDown', name)]),
      up: (name) => keys([key('keyUp', name)]),
    },
    mouse: {
      move: (x, y) => mouse(moveTo(x, y)),
      down: (options) => mouse(button('pointerDown', options)),
      up: (options) => mouse(button('pointerUp', options)),
      click: (x, y, options) =>
        mouse(moveTo(x, y), button('pointerDown', options), button('pointerUp', options)),
      async reset() {
        await send('DELETE', '/actions');
        await mouse(moveTo(0, 0));
      },
    },
  };
}
