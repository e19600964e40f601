// Uses the elements, and notes each public name that it really meets on the way.
import { mount, range, rowView, tileView, until } from './screen.js';
import { STAGED } from './staged.js';

const found = {};
const note = (kind, name) => void (found[kind] ??= new Set()).add(name);

export const findings = () =>
  Object.fromEntries(Object.entries(found).map(([kind, names]) => [kind, [...names]]));

/** The descriptors of an object and of its prototypes, short of the browser's own `base`. */
function membersOf(object, base) {
  if (!object || object === base) return {};
  return { ...membersOf(Object.getPrototypeOf(object), base), ...Object.getOwnPropertyDescriptors(object) };
}

/** Being observed is not enough, because the elements also observe misspelt attributes, to warn of them. */
function setsProperty(tag, attribute) {
  const element = document.createElement(tag);
  const property = attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  if (!(property in element)) return false;
  let isSet = false;
  Object.defineProperty(element, property, {
    set() {
      isSet = true;
    },
  });
  // Such a warning quotes the value, which marks it as expected.
  element.setAttribute(attribute, STAGED);
  element.removeAttribute(attribute);
  return isSet;
}

export function inspect(tags) {
  for (const [name, module] of Object.entries(window.modules ?? {}))
    for (const key in module) if (module[key] !== undefined) note('exported values', `${name} ${key}`);
  for (const [key, value] of Object.entries(window.Jubako ?? {}))
    if (value !== undefined) note('members of the global', key);

  for (const tag of tags.filter((tag) => customElements.get(tag))) {
    const element = document.createElement(tag);
    for (const [name, { value, set, writable }] of Object.entries(
      membersOf(element, HTMLElement.prototype),
    )) {
      const kind = typeof value === 'function' ? 'methods' : 'properties';
      note(kind, `${tag} ${name}`);
      if (kind === 'properties' && (set || writable)) note('writable properties', `${tag} ${name}`);
    }
    for (const name in membersOf(element.constructor, HTMLElement)) note('statics', `${tag} ${name}`);
    for (const name of element.constructor.observedAttributes)
      if (setsProperty(tag, name)) note('attributes', `${tag} ${name}`);
  }
}

/** The platform cannot listen to all events, so a listener is added for each type just before it is dispatched. */
function hearEvents() {
  const { dispatchEvent } = EventTarget.prototype;
  const hear = ({ target, type, detail, composed }) => {
    if (!composed) return;
    note('events', `${target.localName} ${type}`);
    for (const field in detail) note('fields of events', `${target.localName} ${type} ${field}`);
  };
  EventTarget.prototype.dispatchEvent = function (event) {
    if (event.type.startsWith('jubako-')) document.addEventListener(event.type, hear);
    return dispatchEvent.call(this, event);
  };
}

const untilHeard = (list, type) => until(() => found.events?.has(`${list.localName} ${type}`));

/** Notes the classes, parts and custom states that the page has just now. */
export function look() {
  for (const element of document.body.querySelectorAll('*')) {
    const { localName, state } = element;
    for (const name of element.classList) note('classes', name);
    for (const { part } of element.shadowRoot?.querySelectorAll('[part]') ?? [])
      for (const name of part) note('parts', `${localName} ${name}`);
    if (state && element.matches(`:state(${state})`)) note('custom states', `${localName} ${state}`);
  }
}

async function lookAt(list, selector) {
  await until(() => list.querySelector(selector));
  look();
}

async function useAssembler() {
  const { carouselRow, row } = window.jubako;
  const wall = mount('<jubako-recycler></jubako-recycler>');
  await wall.updateComplete;
  look();
  let answer;
  wall.assembler = () => new Promise((resolve, reject) => (answer = { resolve, reject }));
  await until(() => answer);
  await lookAt(wall, '[role=progressbar]');
  answer.reject(new Error(STAGED));
  await lookAt(wall, '[role=alert]');
  wall.assembler = [
    carouselRow({ id: 'shelf', title: 'Shelf', items: range(3), itemView: tileView }),
    row({ id: 'note', data: async () => 'Note', view: rowView }),
  ];
  await untilHeard(wall, 'jubako-initial-fill');
  await lookAt(wall, '.tile');
  await wall.reload('note', 'payload');
  wall.remove();
}

async function useItems(tag, attributes) {
  const { html, paged } = window.jubako;
  const list = mount(`<${tag} selection-mode="single" ${attributes}></${tag}>`, {
    items: paged({ load: () => ({ items: range(50).map((id) => ({ id })) }) }),
    itemView: ({ id }, view) =>
      html`<div class="tile" data-action="open" @dblclick=${() => view.reload()}>${id}</div>`,
  });
  await lookAt(list, '.tile');
  list.querySelector('.tile').click();
  list.selection.select(1);
  list.scrollBy(1300, 1300);
  for (const type of ['scroll-state', 'range-change']) await untilHeard(list, `jubako-${type}`);
  if (tag === 'jubako-carousel')
    for (const type of ['page-scroll', 'page-change']) await untilHeard(list, `jubako-${type}`);
  list.querySelector('.tile').dispatchEvent(new MouseEvent('dblclick'));
  await untilHeard(list, 'jubako-reload');
  list.items = [];
  await lookAt(list, '.jubako-empty');
  list.remove();
}

/** A row's `id` is the browser's own property, so only its effect shows that Jubako still reads it. */
async function useDeclaredRow() {
  const wall = mount('<jubako-recycler><jubako-row id="named">Text</jubako-row></jubako-recycler>');
  await until(() => wall.visibleRange.first === 0);
  if (await wall.scrollToKey('named'))
    for (const kind of ['attributes', 'properties', 'writable properties']) note(kind, 'jubako-row id');
  wall.remove();
}

/** A list has a shelf only in WebKit, which Jubako knows by this function. */
async function useAsInWebKit() {
  window.webkitConvertPointFromNodeToPage = () => {};
  const list = mount('<jubako-recycler></jubako-recycler>', { items: range(3), itemView: rowView });
  await lookAt(list, '.row');
  list.remove();
  delete window.webkitConvertPointFromNodeToPage;
}

export async function use() {
  hearEvents();
  await useAssembler();
  await useItems('jubako-recycler', '');
  await useItems('jubako-carousel', 'snap="page" controls autoplay="600000"');
  await useDeclaredRow();
  await useAsInWebKit();
}

const COLOUR = 'rgb(1, 2, 3)';
const DURATIONS = { add: 60_001, remove: 60_002, move: 60_003, change: 60_004 };
const VARIABLES = `
  --jubako-gap: 17px; --jubako-radius: 13px; --jubako-control-inset: 29px; --jubako-easing: steps(7);
  --jubako-accent: ${COLOUR}; --jubako-focus: ${COLOUR};
  ${Object.entries(DURATIONS)
    .map(([kind, ms]) => `--jubako-${kind}-duration: ${ms}ms;`)
    .join('')}`;

/** Sets each variable to a value that nothing has by default, and notes those whose value shows. */
export async function useVariables(tag) {
  const items = range(20).map((id) => ({ id, text: id }));
  const list = mount(`<${tag} selection-mode="single" controls style="${VARIABLES}"></${tag}>`, {
    items,
    itemView: ({ text }) => tileView(text),
  });
  const check = (name, shows) => shows && note('CSS variables', `${tag} --jubako-${name}`);
  const cell = (text) =>
    [...list.querySelectorAll('.tile')]
      .find((tile) => tile.textContent === String(text))
      ?.closest('.jubako-cell');
  const stylesOf = (element) => [getComputedStyle(element), getComputedStyle(element, '::after')];
  const hasRing = (element) => stylesOf(element).some(({ outlineColor }) => outlineColor === COLOUR);
  await until(() => cell(3));

  const [first, second] = [0, 1].map((text) => cell(text).getBoundingClientRect());
  check('gap', second.top - first.bottom === 17 || second.left - first.right === 17);
  const next = list.shadowRoot.querySelector('[part~=next]')?.getBoundingClientRect();
  check('control-inset', list.getBoundingClientRect().right - next?.right === 29);

  list.selection.select(1);
  await until(() => cell(1).getAttribute('aria-selected') === 'true');
  check('accent', hasRing(cell(1)));
  check(
    'radius',
    stylesOf(cell(1)).some(({ borderRadius }) => borderRadius === '13px'),
  );
  cell(0).focus({ focusVisible: true });
  check('focus', hasRing(cell(0)));

  list.items = [
    { id: 'new', text: 'new' },
    { id: 0, text: 'changed' },
    items[2],
    items[1],
    ...items.slice(4),
  ];
  const timings = () => document.getAnimations().map(({ effect }) => effect.getTiming());
  const lasts = (ms) => timings().some(({ duration }) => duration === ms);
  await until(() => Object.values(DURATIONS).every(lasts));
  for (const [kind, ms] of Object.entries(DURATIONS)) check(`${kind}-duration`, lasts(ms));
  check(
    'easing',
    timings().some(({ easing }) => easing === 'steps(7)'),
  );
  list.remove();
}

/** Leaves a list alone on the page, in which the mouse can draw a band. */
export async function offerBand(tag) {
  document.body.replaceChildren();
  const list = mount(`<${tag} selection-mode="multiple"></${tag}>`, { items: range(20), itemView: tileView });
  await until(() => list.querySelector('.tile'));
}

export async function lookAtBand(tag) {
  await until(() => document.querySelector(tag).shadowRoot.querySelector('[part~=band]'));
  look();
}
