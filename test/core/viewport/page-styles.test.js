// A list on a page whose style sheets and layout were written without a thought of it.
import { expect } from '@open-wc/testing';
import { html, paged } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import {
  byText,
  carousel,
  cellsOf,
  frames,
  mount,
  onScreen,
  recycler,
  rowView,
  scroll,
  settle,
  spinners,
  takeMessages,
  texts,
  tileView,
  topIn,
  until,
} from '../../support/page.js';

const addStyles = (text) => mount(`<style>${text}</style>`);
const never = () => paged({ nextPage: () => new Promise(() => {}) });

describe('a reset for reduced motion', () => {
  it('leaves no frame of a fast scroll blank', async () => {
    addStyles('* { transition-duration: 0.01ms !important } .last { transition: none !important }');
    const list = recycler({ items: range(5000), itemView: rowView });
    const last = mount('<div class="last" style="height:1px"></div>').firstChild;
    await frames();
    // An observer is the last thing to run before a frame is painted.
    const counts = [];
    const observer = new ResizeObserver(() => counts.push(texts(list).length));
    observer.observe(last);
    for (const step of range(8, 1)) {
      list.scrollTop += 2000;
      last.style.width = `${step}px`;
      await frames();
    }
    observer.disconnect();
    expect(counts).to.eql(Array(8).fill(4));
  });
});

describe('the built-in status views', () => {
  it('keep a spinner that paints when a reset has taken all borders', async () => {
    addStyles('*, ::before, ::after { border: 0 solid; margin: 0; padding: 0 }');
    const list = carousel({ items: never(), itemView: tileView });
    const [spinner] = await until(() => spinners(list).length > 0 && spinners(list));
    expect(spinner.offsetWidth).to.be.above(16);
    expect(getComputedStyle(spinner).backgroundImage).to.contain('gradient');
  });

  it('give way to a rule in a cascade layer, whenever that layer was declared', async () => {
    addStyles(
      '@layer base, utilities; @layer utilities { .jubako-status { padding: 7px } .jubako-spinner { width: 50px } }',
    );
    const list = recycler({ items: never(), itemView: rowView });
    const [spinner] = await until(() => spinners(list).length > 0 && spinners(list));
    expect([spinner.offsetWidth, getComputedStyle(spinner.parentNode).paddingTop]).to.eql([50, '7px']);
  });
});

describe('scroll-padding', () => {
  const VALUES = {
    'calc(50% - 200px)': 100,
    'max(10%, 20px)': 60,
    'clamp(10px, 50%, 80px)': 80,
    'calc(min(25%, 400px) + 5px)': 155,
  };
  for (const [value, pixels] of Object.entries(VALUES)) {
    it(`is understood as ${value}`, async () => {
      const list = carousel(
        { items: range(99), itemView: tileView },
        `style="scroll-padding-inline:${value}"`,
      );
      await list.scrollToIndex(20);
      expect(byText(list, '.tile', '20').getBoundingClientRect().left).to.be.closeTo(pixels, 0.5);
    });
  }

  it('of a list that the page scrolls holds for its sticky rows and its targets', async () => {
    const list = recycler(
      { items: range(99), itemView: rowView, itemSticky: (item) => item === 0 },
      'scroller="page" style="height:auto;scroll-padding-top:56px"',
    );
    await list.scrollToIndex(30, { offset: 100 });
    await settle();
    const tops = ['0', '30'].map((text) => byText(list, '.row', text).getBoundingClientRect().top);
    scrollTo(0, 0);
    expect(tops).to.eql([56, 156]);
  });
});

describe('rows whose height is no whole number of pixels', () => {
  it('touch each other, and are translated by whole pixels so that no edge is blurred', async () => {
    const itemView = (id) => html`<div class="line" style="height:35.6px">${id}</div>`;
    const list = recycler({ items: range(200), itemView });
    await frames();
    await scroll(list, { top: 1000 });
    const lines = onScreen(list, '.line');
    expect(lines.length).to.be.above(10);
    lines
      .slice(1)
      .forEach((line, i) => expect(topIn(list, line) - topIn(list, lines[i])).to.be.closeTo(35.6, 0.05));
    for (const cell of cellsOf(list))
      expect((new DOMMatrix(getComputedStyle(cell).transform).f * devicePixelRatio) % 1).to.equal(0);
  });
});

describe('a list whose height is not bounded', () => {
  afterEach(() => scrollTo(0, 0));

  for (const height of ['auto', '100%']) {
    it(`follows the page, and draws and loads little, with height: ${height}`, async () => {
      let pages = 0;
      const items = paged({ nextPage: ({ length }) => (pages++, range(20, length)) });
      const list = recycler({ items, itemView: rowView }, `style="height:${height}"`);
      await until(() => byText(list, '.row', '0'));
      await settle();
      expect(pages).to.be.below(4);
      await until(() => (scrollBy(0, 400), scrollY > 8000));
      await settle();
      expect(document.elementFromPoint(50, 50).textContent).to.equal(
        String(Math.floor((scrollY + 50) / 100)),
      );
      expect(cellsOf(list).length).to.be.below(30);
    });
  }

  it('scrolls by itself again once it is given a height', async () => {
    const list = recycler({ items: range(500), itemView: rowView }, 'style="height:auto"');
    await settle();
    list.style.height = '400px';
    await settle();
    await scroll(list, { top: 10_000 });
    expect(texts(list)).to.eql(['100', '101', '102', '103']);
  });
});

describe('a list in a parent that fits its content', () => {
  const LIST = '<jubako-recycler style="width:auto"></jubako-recycler>';
  const PARENTS = {
    'a flex item': [`<div style="display:flex"><main>${LIST}</main></div>`, () => {}],
    'a popover': [`<div popover>${LIST}</div>`, (parent) => parent.showPopover()],
    'a dialog': [`<dialog>${LIST}</dialog>`, (parent) => parent.showModal()],
  };
  for (const [name, [markup, open]] of Object.entries(PARENTS)) {
    it(`shows its rows in ${name}, and says once how to size it`, async () => {
      const list = mount(markup, { items: range(100), itemView: rowView });
      await frames();
      open(list.parentNode);
      await settle();
      expect([list.offsetWidth, texts(list)[0]]).to.eql([320, '0']);
      expect(takeMessages().join('\n')).to.match(/^[^\n]*fits its content[^\n]*Give it a width[^\n]*$/);
    });
  }

  it('says so too where a heading beside it gives it a little width, and keeps that', async () => {
    const list = mount(
      `<div style="display:flex"><main><h1 style="width:80px">Films</h1>${LIST}</main></div>`,
      {
        items: range(100),
        itemView: rowView,
      },
    );
    await settle();
    expect(list.offsetWidth).to.equal(80);
    expect(takeMessages().join('\n')).to.match(/^[^\n]*fits its content[^\n]*$/);
  });

  it('says nothing in a parent that is narrow on purpose', async () => {
    const list = mount(`<div style="width:80px">${LIST}</div>`, { items: range(100), itemView: rowView });
    await settle();
    expect([list.offsetWidth, takeMessages()]).to.eql([80, []]);
  });

  it('says nothing in a drawer that is closed', async () => {
    const list = mount(`<div style="width:0">${LIST}</div>`, { items: range(100), itemView: rowView });
    await settle();
    expect(list.offsetWidth).to.equal(0);
  });
});

describe('a rule of the page', () => {
  it('that unsets everything on the list gets a warning', async () => {
    recycler({ items: range(100), itemView: rowView }, 'style="all:unset"');
    await settle();
    expect(takeMessages().join('\n')).to.match(/^[^\n]*all: unset[^\n]*$/);
  });

  it("that slides the list's children in leaves each in its place", async () => {
    const list = mount(
      `<style>@keyframes enter { from { transform: translateY(8px) } to { transform: none } }
      jubako-recycler > * { animation: enter 1ms both }</style><jubako-recycler></jubako-recycler>`,
      { items: range(3), itemView: rowView },
    );
    await settle();
    expect(onScreen(list, '.row').map((row) => topIn(list, row))).to.eql([0, 100, 200]);
  });
});

describe('layout classes on the list itself', () => {
  for (const style of [
    'display:flex;flex-direction:column;align-items:center',
    'display:grid;grid-template-columns:1fr 1fr',
  ]) {
    it(`leave its rows as wide as it is: ${style}`, async () => {
      const list = recycler({ items: range(50), itemView: rowView }, `style="${style}"`);
      await frames();
      expect(byText(list, '.row', '0').offsetWidth).to.equal(list.clientWidth);
    });
  }

  for (const attributes of ['', 'reverse']) {
    for (const display of ['flex', 'grid']) {
      it(`centre a short carousel, and leave all of a long one in reach: ${display} ${attributes}`, async () => {
        const style = `display:${display};justify-content:center`;
        const list = carousel({ items: range(2), itemView: tileView }, `${attributes} style="${style}"`);
        const left = () =>
          onScreen(list, '.tile')[0].getBoundingClientRect().left - list.getBoundingClientRect().left;
        await settle();
        expect(left()).to.equal(200);
        list.items = range(50);
        await settle();
        expect([texts(list, '.tile').sort().join(''), left()]).to.eql(['012345', 0]);
        list.items = range(2);
        await settle();
        expect(left()).to.equal(200);
      });
    }
  }

  it('leave a chat free to scroll back', async () => {
    const list = recycler(
      { items: range(50), itemView: rowView },
      'stick-to-end style="justify-content:flex-end"',
    );
    await settle();
    await scroll(list, { top: 1000 });
    expect(texts(list)[0]).to.equal('10');
  });
});

describe('a declared row', () => {
  const rows = (attributes) =>
    mount(
      `<jubako-recycler style="--jubako-gap:10px">${attributes
        .map((each, i) => `<jubako-row ${each}><div class="row">${i}</div></jubako-row>`)
        .join('')}</jubako-recycler>`,
    );
  const tops = (list) => onScreen(list, '.row').map((row) => topIn(list, row));

  it("keeps its place under the page's transforms and animations", async () => {
    addStyles(
      '@keyframes rise { to { transform: none } } .rise { animation: rise 0s both } .lift { transform: scale(1) }',
    );
    const list = rows(['', 'class="rise"', 'class="lift"']);
    await settle();
    expect(tops(list)).to.eql([0, 110, 220]);
  });

  it('takes no gap while it is hidden', async () => {
    const list = rows(['', 'hidden', 'hidden', '']);
    await settle();
    expect(tops(list)).to.eql([0, 110]);
    list.children[1].hidden = false;
    await settle();
    expect(tops(list)).to.eql([0, 110, 220]);
  });
});
