// As a user's test would run: jsdom's window is the global one, and the modules are imported after that.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('<main></main>', { url: 'http://localhost/' });
const OVERRIDDEN = ['Event', 'CustomEvent', 'EventTarget', 'AbortController', 'AbortSignal'];
for (const name of Object.getOwnPropertyNames(window))
  if (!(name in globalThis) || OVERRIDDEN.includes(name)) globalThis[name] = window[name];
globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const { act, createElement: h, StrictMode } = await import('react');
const { createRoot } = await import('react-dom/client');
const { Carousel, Recycler, Row } = await import('jubako/react');

it('React components show their first items in jsdom, and hear a click', async (test) => {
  const complaints = ['error', 'warn'].map((level) => test.mock.method(console, level).mock);
  const main = window.document.querySelector('main');
  const root = createRoot(main);
  const clicked = [];
  const numbers = [...Array(1000).keys()];
  const tilesOf = (row) =>
    h(Carousel, {
      items: numbers,
      itemView: (tile) => h('button', { 'data-action': 'open' }, `${row}-${tile};`),
    });
  const wall = h(
    Recycler,
    {
      items: numbers,
      itemView: tilesOf,
      onJubakoClick: ({ detail }) => clicked.push([detail.rowId, detail.data]),
    },
    h(Row, null, 'live;'),
    h(Row, { data: async () => 'loaded;', view: (text) => h('p', null, text) }),
  );

  await act(async () => root.render(h(StrictMode, null, wall)));
  assert.match(main.textContent, /^live;loaded;0-0;0-1;0-2;.*;1-0;1-1;/);
  assert.doesNotMatch(main.textContent, /;100-0;|;0-100;/);
  await act(async () => main.querySelectorAll('button')[2].click());
  assert.deepEqual(clicked, [[0, 2]]);
  await act(async () => root.unmount());
  assert.deepEqual(
    complaints.flatMap(({ calls }) => calls.map((call) => call.arguments)),
    [],
  );
});
