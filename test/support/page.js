// Mounts lists and reads the screen. Importing it makes every test fail on an error that reaches `window`,
// and on a console message that the test did not expect.
import { html } from '../../src/index.ts';
import { drain } from './data.js';

const style = document.head.appendChild(document.createElement('style'));
style.textContent = `
  body { margin: 0 }
  h2 { margin: 0; height: 30px }
  * { scrollbar-width: none }
  jubako-recycler, jubako-carousel { --jubako-gap: 0px }
  jubako-recycler { width: 600px; height: 400px }
  .row { height: 100px }
  .tile { width: 100px; height: 70px; box-sizing: border-box }`;

let stage;
let escaped = [];
let messages = [];
for (const type of ['error', 'unhandledrejection']) {
  addEventListener(type, (event) => escaped.push(String(event.message ?? event.reason)));
}
for (const level of ['warn', 'error']) console[level] = (message) => messages.push(String(message));

// Firefox can start a file's first test before the document has loaded. A list that is made so early behaves
// differently: it keeps every far row searchable, for a link that asks for a text.
before(async () => {
  if (document.readyState !== 'complete') await new Promise((resolve) => addEventListener('load', resolve));
});

beforeEach(() => {
  stage = document.body.appendChild(document.createElement('div'));
  escaped = [];
  messages = [];
});

afterEach(async function () {
  stage.remove();
  await frames(2);
  const unexpected = [...escaped.map((error) => `reached window: ${error}`), ...messages];
  // Mocha fails just this test for `error()`, where a throw from a hook would end the whole file.
  if (unexpected.length > 0) this.test.error(new Error(unexpected.join('\n')));
});

/** The console messages since the last call. */
export const takeMessages = () => messages.splice(0);

/** Puts markup on the page, sets `properties` on its first list, and returns that list. */
export function mount(markup, properties = {}) {
  const holder = stage.appendChild(document.createElement('div'));
  holder.innerHTML = markup;
  const list = holder.querySelector('jubako-recycler, jubako-carousel');
  // Most tests read places right after a change, so only those about animations have them.
  return list ? Object.assign(list, { noAnimations: true, ...properties }) : holder;
}

export const recycler = (properties, attributes = '') =>
  mount(`<jubako-recycler ${attributes}></jubako-recycler>`, properties);
export const carousel = (properties, attributes = '') =>
  mount(`<div style="width:600px"><jubako-carousel ${attributes}></jubako-carousel></div>`, properties);

/** Resolves just after a frame has been laid out and painted. */
export async function frames(count = 1) {
  for (let i = 0; i < count; i++) {
    await new Promise((resolve) => requestAnimationFrame(() => resolve(drain())));
  }
}

/** Long enough for a scroll to have come to rest. */
export const settle = () => frames(6);

export async function until(condition) {
  for (let frame = 0; frame < 600; frame++) {
    const result = condition();
    if (result) return result;
    await frames();
  }
  throw new Error(`It never came true: ${condition}`);
}

export async function scroll(list, offsets) {
  list.scrollTo(offsets);
  await settle();
}

/** The matching elements that can be seen in a list's viewport, from the top left. */
export function onScreen(list, selector) {
  const view = list.getBoundingClientRect();
  return [...list.querySelectorAll(selector)]
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .filter(({ element }) => element.checkVisibility({ visibilityProperty: true }))
    .filter(({ box }) => box.bottom > view.top + 0.5 && box.top < view.bottom - 0.5)
    .filter(({ box }) => box.right > view.left + 0.5 && box.left < view.right - 0.5)
    .sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left)
    .map(({ element }) => element);
}

/** The elements that a list has put in the document, whatever they show. */
export const cellsOf = (list) => [
  ...list.querySelectorAll(':scope > .jubako-cell, :scope > .jubako-shelf > *'),
];

/** The slot in which a cell is shown: its own, or in WebKit that of its shelf. */
export const slotOf = (cell) => cell.assignedSlot ?? cell.parentElement.assignedSlot;

export const textOf = (element) => element.textContent.trim();
export const texts = (list, selector = '.row') => onScreen(list, selector).map(textOf);
export const byText = (list, selector, text) =>
  [...list.querySelectorAll(selector)].find((element) => textOf(element) === text);
export const spinners = (list) => onScreen(list, '[role=progressbar]');
export const alerts = (list) => onScreen(list, '[role=alert]');
export const clickRetry = (alert) => alert.querySelector('button').click();
export const topIn = (list, element) =>
  element.getBoundingClientRect().top - list.getBoundingClientRect().top;

/** Collects the details of an event as it reaches the stage, which shows that it bubbles. */
export function record(name) {
  const details = [];
  stage.addEventListener(name, (event) => details.push(event.detail));
  return details;
}

export const rowView = (text) => html`<div class="row">${text}</div>`;
export const tileView = (text) => html`<div class="tile">${text}</div>`;
