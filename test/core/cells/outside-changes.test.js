// Whatever is done to an element from outside its view, the next item does not inherit it.
import { expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import { html } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import { press } from '../../support/input.js';
import {
  byText,
  cellsOf,
  frames,
  mount,
  onScreen,
  recycler,
  rowView,
  scroll,
  settle,
  texts,
  until,
} from '../../support/page.js';

const rowsOf = (list) => [...list.querySelectorAll('.row')];

/** What a browser's translator does: each text node is swapped for a `<font>` with the new words. */
function translate(root) {
  for (const node of [...root.childNodes]) {
    if (node.nodeType !== Node.TEXT_NODE || !node.data.trim()) continue;
    node.replaceWith(
      Object.assign(document.createElement('font'), { textContent: `translated ${node.data}` }),
    );
  }
}

customElements.define(
  'text-row',
  class extends LitElement {
    static properties = { text: {} };
    render = () => html`<p style="margin:0">${this.text}</p>`;
  },
);

const holder = {
  create(host) {
    const row = host.appendChild(Object.assign(document.createElement('div'), { className: 'row' }));
    const text = row.appendChild(new Text());
    return { bind: (item) => (text.data = item) };
  },
};

const VIEWS = {
  'a Lit view': (items) => recycler({ items, itemView: rowView }),
  'a <template>': (items) =>
    mount('<jubako-recycler><template><div class="row">{{.}}</div></template></jubako-recycler>', { items }),
  'a holder': (items) => recycler({ items, itemView: holder }),
};

const CHANGES = {
  'translated text': translate,
  'text that was swapped for the same words': (row) => (row.textContent = row.textContent.trim()),
  'a class': (row) => row.classList.add('marked'),
  'a style': (row) => (row.style.color = 'red'),
  'an attribute': (row) => (row.ariaExpanded = 'true'),
  'an added child': (row) => row.append(Object.assign(document.createElement('b'), { textContent: '!' })),
  'a class on the cell': (row) => row.parentNode.classList.add('marked'),
};

for (const [view, make] of Object.entries(VIEWS)) {
  describe(`a reused element of ${view}`, () => {
    for (const [name, change] of Object.entries(CHANGES)) {
      it(`does not pass on ${name}`, async () => {
        const list = make(range(500));
        await frames(3);
        rowsOf(list).forEach(change);
        list.scrollTop = 10_000;
        await frames();
        expect(texts(list)).to.eql(['100', '101', '102', '103']);
        expect(list.querySelector('.marked, .row[style], [aria-expanded], b, font')).to.equal(null);
      });
    }

    it('is still reused where nothing has changed it', async () => {
      const list = make(range(500));
      await frames(3);
      const before = cellsOf(list);
      await scroll(list, { top: 10_000 });
      expect(cellsOf(list)).to.include.members(before.slice(0, 4));
    });
  });
}

describe('a translated list', () => {
  it('shows an item’s new data', async () => {
    const list = recycler({ items: [{ id: 1, name: 'old' }], itemView: ({ name }) => rowView(name) });
    await frames();
    rowsOf(list).forEach(translate);
    list.items = [{ id: 1, name: 'new' }];
    await frames();
    expect(texts(list)).to.eql(['new']);
  });

  it('shows new data in the element that has the focus, and keeps what was typed there', async () => {
    const itemView = ({ name }) => html`<div class="row">${name}<input /></div>`;
    const list = recycler({ items: [{ id: 1, name: 'old' }], itemView });
    await frames();
    const input = list.querySelector('input');
    input.focus();
    await press('a');
    rowsOf(list).forEach(translate);
    list.items = [{ id: 1, name: 'new' }];
    await frames();
    expect([texts(list), document.activeElement === input, input.value]).to.eql([['new'], true, 'a']);
  });

  it('shows the right items if it was translated while hidden', async () => {
    const list = recycler({ items: range(10), itemView: rowView, itemKey: (item) => item });
    await frames();
    list.hidden = true;
    await frames(2);
    list.items = range(10, 100);
    await frames();
    rowsOf(list).forEach(translate);
    list.hidden = false;
    await settle();
    expect(texts(list)).to.eql(['100', '101', '102', '103']);
  });

  it('does not pass on the text of items that arrived just as it was hidden', async () => {
    const list = recycler({ items: range(500), itemView: rowView, itemKey: (item) => item });
    await settle();
    list.hidden = true;
    list.items = range(500, 1000);
    await frames(2);
    rowsOf(list).forEach(translate);
    list.hidden = false;
    await settle();
    await scroll(list, { top: 10_000 });
    expect(texts(list)).to.eql(['1100', '1101', '1102', '1103']);
  });

  it('does not pass on what was translated inside a component', async () => {
    const list = recycler({
      items: range(500),
      itemView: (item) => html`<text-row class="row" style="display:block" .text=${item}></text-row>`,
    });
    await frames(3);
    for (const row of rowsOf(list)) translate(row.shadowRoot.querySelector('p'));
    await scroll(list, { top: 10_000 });
    expect(onScreen(list, '.row').map((row) => row.shadowRoot.textContent.trim())).to.eql([
      '100',
      '101',
      '102',
      '103',
    ]);
  });
});

describe('animations in a reused element', () => {
  const bars = () => {
    mount('<style>.bar { height: 20px; transition: width 20s }</style>');
    return recycler({
      items: range(500).map((id) => ({ id, width: id < 50 ? 500 : 100 })),
      itemView: ({ id, width }) =>
        html`<div class="row">
          ${id}
          <div class="bar" style="width:${width}px"></div>
        </div>`,
    });
  };
  const widths = (list) => onScreen(list, '.bar').map((bar) => bar.offsetWidth);

  it('do not start from the last item’s values', async () => {
    const list = bars();
    await frames();
    list.scrollTop = 10_000;
    await frames();
    expect(widths(list)).to.eql([100, 100, 100, 100]);
  });

  it('still run when the same item changes', async () => {
    const list = bars();
    await frames();
    list.items = list.items.with(0, { id: 0, width: 100 });
    await frames();
    expect(widths(list)[0]).to.be.above(400);
  });

  it('begin anew for the next item, if a style sheet started them', async () => {
    mount('<style>.row { animation: fade 60s forwards } @keyframes fade { to { opacity: 0 } }</style>');
    const list = recycler({ items: range(500), itemView: rowView });
    await frames();
    for (const animation of list.getAnimations({ subtree: true })) animation.finish();
    const isFaded = () => onScreen(list, '.row').map((row) => getComputedStyle(row).opacity < 0.5);
    list.items = [...list.items];
    await frames();
    expect(new Set(isFaded())).to.eql(new Set([true]));
    list.scrollTop = 10_000;
    await frames();
    expect(new Set(isFaded())).to.eql(new Set([false]));
  });

  it('end with their item, if a script started them', async () => {
    const list = recycler({ items: range(500), itemView: rowView });
    await frames();
    await byText(list, '.row', '1').animate({ opacity: [0, 0] }, 60_000).ready;
    list.scrollTop = 10_000;
    await settle();
    expect(onScreen(list, '.row').map((row) => getComputedStyle(row).opacity)).to.eql(['1', '1', '1', '1']);
  });
});

describe('state that the markup of a cell does not show', () => {
  afterEach(() => (location.hash &&= ''));

  for (const [name, content, change, marked] of [
    [
      'an indeterminate checkbox',
      html`<input type="checkbox" />`,
      (box) => (box.indeterminate = true),
      ':indeterminate',
    ],
    ['a custom validity', html`<input />`, (field) => field.setCustomValidity('Taken'), 'input:invalid'],
    [
      'the pixels of a canvas',
      html`<canvas height="10"></canvas>`,
      (canvas) => canvas.getContext('2d').fillRect(0, 0, 9, 9),
      (list) =>
        [...list.querySelectorAll('canvas')].filter(
          (each) => each.getContext('2d').getImageData(1, 1, 1, 1).data[3],
        ),
    ],
    [
      "a style on the cell's own element",
      html`<b></b>`,
      (content) => (content.closest('.jubako-cell').style.opacity = 0.5),
      '[style*=opacity]',
    ],
    [
      "an attribute on the cell's own element",
      html`<b></b>`,
      (content) => (content.closest('.jubako-cell').dataset.seen = ''),
      '[data-seen]',
    ],
    [
      'a form that was submitted with an error',
      html`<form @invalid=${{ handleEvent: (event) => event.preventDefault(), capture: true }}>
        <input required />
      </form>`,
      (form) => form.requestSubmit(),
      'input:user-invalid',
    ],
    [
      'being the target of a link',
      html`<b></b>`,
      ({ parentNode }) => (location.hash = parentNode.id),
      ':target',
    ],
    [
      'a class on a nested list',
      html`<jubako-carousel></jubako-carousel>`,
      (list) => list.classList.add('marked'),
      '.marked',
    ],
    [
      'a style on a nested list',
      html`<jubako-carousel></jubako-carousel>`,
      (list) => (list.style.opacity = 0.5),
      '[style*=opacity]',
    ],
  ]) {
    it(`is not passed on: ${name}`, async () => {
      const list = recycler({
        items: range(500),
        itemView: (n) => html`<div class="row" id="row-${n}">${content}</div>`,
      });
      await frames(3);
      change(list.querySelector('#row-1').firstElementChild);
      const count = () => (typeof marked === 'string' ? list.querySelectorAll(marked) : marked(list)).length;
      expect(count()).to.equal(1);
      await settle();
      await scroll(list, { top: 10_000 });
      expect(count()).to.equal(0);
    });
  }
});

describe('an element that is changed while it waits in the pool', () => {
  it('shows no other item', async () => {
    const list = recycler({ items: range(4), itemView: rowView }, 'no-animations');
    await settle();
    const rows = rowsOf(list);
    list.items = [0];
    await until(() => rowsOf(list).length === 1);
    rows[2].classList.add('late');
    list.items = range(4, 10);
    await settle();
    expect(texts(list)).to.eql(['10', '11', '12', '13']);
    expect(rows.map((row) => row.isConnected)).to.eql([true, true, false, true]);
  });
});
