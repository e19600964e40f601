import { carousel, frames, mount, onScreen, recycler, settle, textOf } from './page.js';
import { html } from '../../src/index.ts';

const VERTICAL = {
  size: 'height',
  cross: 'width',
  length: 400,
  crossLength: 600,
  offset: 'scrollTop',
  crossStart: 'left',
};
const HORIZONTAL = {
  size: 'width',
  cross: 'height',
  length: 600,
  crossLength: 300,
  offset: 'scrollLeft',
  crossStart: 'top',
};

function axis(name, base, create, attributes, start) {
  const sign = start === 'top' || start === 'left' ? 1 : -1;
  const itemView = ({ id, size }) =>
    html`<div class="item" style="min-height:1px;${base.size}:${size}px">${id}</div>`;
  const startOf = (list, element) =>
    sign * (element.getBoundingClientRect()[start] - list.getBoundingClientRect()[start]) + 0;
  const describe = (list, element) => {
    const box = element.getBoundingClientRect();
    const crossStart = box[base.crossStart] - list.getBoundingClientRect()[base.crossStart];
    return {
      id: Number(textOf(element)),
      start: startOf(list, element),
      size: box[base.size],
      crossStart,
      crossSize: element.parentNode.getBoundingClientRect()[base.cross],
    };
  };
  return {
    ...base,
    name,
    sign,
    start,
    itemView,
    make: (items, more = '', properties = {}) =>
      create({ items, itemView, ...properties }, `${attributes} ${more}`),
    /** The items on screen, by rising id. */
    shown: (list) =>
      onScreen(list, '.item')
        .map((element) => describe(list, element))
        .sort((a, b) => a.id - b.id),
    find(list, id) {
      const element = [...list.querySelectorAll('.item')].find((item) => textOf(item) === String(id));
      return element && describe(list, element);
    },
    async scrollBy(list, distance) {
      list[base.offset] += sign * distance;
      await frames();
    },
    async scrollTo(list, offset) {
      await frames();
      list[base.offset] = sign * offset;
      await settle();
    },
  };
}

/** Every way that a list can run. Items are `{ id, size }`, and places count from the list's own start. */
export const AXES = [
  axis('vertical', VERTICAL, recycler, '', 'top'),
  axis('vertical and reversed', VERTICAL, recycler, 'reverse', 'bottom'),
  axis('left to right', HORIZONTAL, carousel, '', 'left'),
  axis('right to left', HORIZONTAL, carousel, 'dir="rtl"', 'right'),
  axis('left to right and reversed', HORIZONTAL, carousel, 'reverse', 'right'),
  axis('right to left and reversed', HORIZONTAL, carousel, 'dir="rtl" reverse', 'left'),
];

/** What resets, themes and frameworks commonly say of every element. The tests themselves resize lists and items at once. */
const HOSTILE_STYLES = `
  *, ::before, ::after { box-sizing: border-box; border: 0 solid; padding: 0; min-width: 0; position: relative }
  * { scroll-behavior: smooth !important; transition: all 2s; scrollbar-width: none }
  jubako-recycler > div + div { margin-top: 16px }
  jubako-carousel > div + div { margin-inline-start: 16px }
  jubako-recycler, jubako-carousel, .item { transition-property: color, transform }`;

/** The same axis on a page with those styles. Its `offset` still moves the list at once. */
function underHostileStyles(plain, create, attributes) {
  const side = plain.offset === 'scrollTop' ? 'top' : 'left';
  const createStyled = (...parameters) => {
    mount(`<style>${HOSTILE_STYLES}</style>`);
    const list = create(...parameters);
    return Object.defineProperty(list, 'instantOffset', {
      get: () => list[plain.offset],
      set(value) {
        list.scrollTo({ [side]: value, behavior: 'instant' });
      },
    });
  };
  const name = `${plain.name}, under a hostile style sheet`;
  return axis(name, { ...plain, offset: 'instantOffset' }, createStyled, attributes, plain.start);
}

export const HOSTILE_AXES = [
  underHostileStyles(AXES[0], recycler, ''),
  underHostileStyles(AXES[3], carousel, 'dir="rtl"'),
];

export const varied = (count, start = 0) =>
  Array.from({ length: count }, (_, i) => ({
    id: start + i,
    size: 40 + (Math.abs((start + i) * 37) % 5) * 30.25,
  }));
export const even = (count, size = 100) => Array.from({ length: count }, (_, id) => ({ id, size }));
