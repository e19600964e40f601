// As a user's test would run: jsdom's window is the global one, and the modules are imported after that.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('<main></main>', { url: 'http://localhost/' });
const OVERRIDDEN = ['Event', 'CustomEvent', 'EventTarget', 'AbortController', 'AbortSignal'];
for (const name of Object.getOwnPropertyNames(window))
  if (!(name in globalThis) || OVERRIDDEN.includes(name)) globalThis[name] = window[name];
// jsdom's own `performance` lacks this, but is built on Node's, so it cannot take that one's place.
performance.getEntriesByType = undefined;
await import('jubako');

it('a list with a state-key shows its items in jsdom, and a new one gets its state', async (test) => {
  const complaints = ['error', 'warn'].map((level) => test.mock.method(console, level).mock);
  const main = window.document.querySelector('main');
  async function visit() {
    main.innerHTML = '<jubako-recycler state-key="films" selection-mode="multiple"></jubako-recycler>';
    const items = [{ id: 'Ran' }, { id: 'Ikiru' }];
    const list = Object.assign(main.firstElementChild, { items, itemView: ({ id }) => `${id};` });
    await list.updateComplete;
    return list;
  }

  (await visit()).selection.select('Ikiru');
  assert.equal(main.textContent, 'Ran;Ikiru;');
  assert.deepEqual((await visit()).selection.keys, ['Ikiru']);
  main.replaceChildren();
  assert.deepEqual(
    complaints.flatMap(({ calls }) => calls.map((call) => call.arguments)),
    [],
  );
});
