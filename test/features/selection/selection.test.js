import { expect } from '@open-wc/testing';
import { html, paged } from '../../../src/index.ts';
import { pageOf, range, withIds } from '../../support/data.js';
import { click, dragTo, holding, mouseUp, press } from '../../support/input.js';
import {
  byText,
  carousel,
  frames,
  mount,
  record,
  recycler,
  scroll,
  settle,
  slotOf,
  takeMessages,
  texts,
  until,
} from '../../support/page.js';

const itemView = ({ id }, { selected }) => html`<div class="row ${selected ? 'on' : ''}">${id}</div>`;
const on = (list) =>
  texts(list, '.on')
    .map(Number)
    .sort((a, b) => a - b);
const clickOn = (list, id) => click(byText(list, '.row', String(id)));

async function selectable(mode = 'multiple', attributes = '', properties = {}) {
  const list = recycler(
    { items: withIds(range(1000)), itemView, ...properties },
    `selection-mode="${mode}" ${attributes}`,
  );
  await settle();
  return list;
}

describe('selecting with the mouse', () => {
  it('replaces on a click, toggles with Ctrl or ⌘, and tells of each change', async () => {
    const list = await selectable();
    const changes = record('jubako-selection-change');
    await clickOn(list, 0);
    await clickOn(list, 1);
    await holding('Control', () => clickOn(list, 3));
    await holding('Meta', () => clickOn(list, 1));
    expect(on(list)).to.eql([3]);
    expect(changes).to.eql([
      { added: [0], removed: [], keys: [0] },
      { added: [1], removed: [0], keys: [1] },
      { added: [3], removed: [], keys: [1, 3] },
      { added: [], removed: [1], keys: [3] },
    ]);
  });

  it('takes all 399 from item 2 to item 400 with Shift, drawn or not, and a second range replaces the first', async () => {
    const list = await selectable();
    await clickOn(list, 2);
    await scroll(list, { top: 39_800 });
    await holding('Shift', () => clickOn(list, 400));
    expect([list.selection.keys, on(list)]).to.eql([range(399, 2), [398, 399, 400]]);
    await holding('Shift', () => clickOn(list, 398));
    expect(list.selection.keys).to.eql(range(397, 2));
  });

  it('keeps to one item in single mode', async () => {
    const list = await selectable('single');
    await clickOn(list, 0);
    await holding('Shift', () => clickOn(list, 2));
    await holding('Control', () => clickOn(list, 3));
    await press('Control+a');
    expect(list.selection.keys).to.eql([3]);
  });

  it('draws a band, whose selection is kept only when it ends', async () => {
    const list = await selectable('multiple', 'layout="grid" lanes="3"');
    const changes = record('jubako-selection-change');
    list.selection.select(9);
    await dragTo([250, 50], [550, 150]);
    expect([on(list), list.selection.keys]).to.eql([[1, 2, 4, 5], [9]]);
    await press('Escape');
    await mouseUp();
    await frames();
    expect([on(list), changes.length]).to.eql([[9], 1]);
    await holding('Control', async () => (await dragTo([250, 150], [50, 50]), await mouseUp()));
    await frames();
    expect([on(list), changes.length]).to.eql([[0, 1, 3, 4, 9], 2]);
  });

  it('scrolls while the band is at an edge', async () => {
    const list = await selectable('multiple', 'layout="grid" lanes="2"');
    await dragTo([50, 150], [100, 420]);
    await until(() => list.visibleRange.first > 30);
    await mouseUp();
    await settle();
    const { keys } = list.selection;
    expect(keys).to.eql(range(keys.length, 1).map((line) => 2 * line));
    expect(keys.length).to.be.above(15);
    await until(() => list.scrollState === 'idle');
  });
});

describe('selecting with keys', () => {
  it('toggles with Space, extends with Shift, takes all with Ctrl+A and clears with Escape', async () => {
    const list = await selectable();
    const after = async (...keys) => (await press(...keys), list.selection.keys);
    list.focus();
    expect(await after('Space', 'ArrowDown', 'ArrowDown', 'Space')).to.eql([0, 2]);
    expect(await after('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp')).to.eql([0, 2, 3]);
    expect(await after('Space', 'Enter')).to.eql([0, 2]);
    expect(await after('Control+a')).to.have.length(1000);
    expect(await after('Escape')).to.eql([]);
  });
});

describe('the tracker', () => {
  it('says by its return values whether anything changed', async () => {
    const list = recycler({ items: withIds(range(9)), itemView }, 'selection-mode="multiple"');
    const { selection } = list;
    expect([
      selection.select(1),
      selection.select(1),
      selection.select('nobody'),
      selection.select('1'),
    ]).to.eql([true, false, false, false]);
    expect([selection.setSelected([2, 3, 99], true), selection.deselect(2), selection.deselect(2)]).to.eql([
      true,
      true,
      false,
    ]);
    expect([selection.keys, selection.has(3), selection.has(2)]).to.eql([[1, 3], true, false]);
    await frames();
    expect(on(list)).to.eql([1, 3]);
    expect([selection.clear(), selection.clear()]).to.eql([true, false]);
  });

  it('asks canSelect, and reports one that throws', async () => {
    const list = await selectable();
    list.selection.canSelect = (key, item) => (key === 2 ? item.no.such : item.id !== 1);
    await clickOn(list, 0);
    await holding('Shift', () => clickOn(list, 3));
    await clickOn(list, 1);
    expect([list.selection.select(2), on(list)]).to.eql([false, [0, 3]]);
    expect(takeMessages())
      .to.have.length(1)
      .and.match(/^Jubako: canSelect threw/);
  });

  it('binds only the cells that changed', async () => {
    const bound = [];
    const list = await selectable('single', '', {
      itemView: (item, view) => (bound.push(item.id), itemView(item, view)),
    });
    list.selection.select(1);
    await frames();
    bound.length = 0;
    list.selection.select(3);
    await frames();
    expect(bound).to.eql([1, 3]);
  });

  it('survives recycling, sorting and saveState, and lets go of items that are removed', async () => {
    const list = await selectable();
    list.selection.setSelected([0, 998, 999]);
    list.items = list.items.toReversed();
    await scroll(list, { top: 9000 });
    await scroll(list, { top: 0 });
    expect(on(list)).to.eql([998, 999]);
    const copy = await selectable('multiple', '', { items: [] });
    copy.restoreState(JSON.parse(JSON.stringify(list.saveState())));
    await settle();
    copy.items = list.items;
    await settle();
    expect(on(copy)).to.eql([998, 999]);
    const changes = record('jubako-selection-change');
    copy.items = copy.items.slice(1);
    await settle();
    expect(changes).to.eql([{ added: [], removed: [999], keys: [0, 998] }]);
  });

  it('keeps the keys of pages that are dropped, and takes only loaded items into a range', async () => {
    const data = withIds(range(500));
    const items = paged({
      pageSize: 10,
      maxSize: 40,
      load: (request) => pageOf(data, request, { counted: true }),
    });
    const list = await selectable('multiple', '', { items });
    await clickOn(list, 1);
    await press('Control+a');
    const first = list.selection.keys;
    expect(first).to.have.members(items.snapshot().map(({ id }) => id));
    await list.scrollToIndex(200);
    await until(() => texts(list)[0] === '200');
    expect([items.peek(1), list.selection.keys]).to.eql([undefined, first]);
  });

  it('of a carousel belongs to its row', async () => {
    const tiles = withIds(range(5));
    const wall = recycler({
      items: range(100),
      itemView: () =>
        html`<jubako-carousel
          selection-mode="single"
          .items=${tiles}
          .itemView=${itemView}
        ></jubako-carousel>`,
    });
    const changes = record('jubako-selection-change');
    await settle();
    await clickOn(wall, 2);
    await scroll(wall, { top: 5000 });
    expect(on(wall)).to.eql([]);
    await scroll(wall, { top: 0 });
    expect([on(wall), changes.length]).to.eql([[2], 1]);
  });

  it('shows in a template, and as a listbox', async () => {
    const list = mount(
      '<jubako-recycler selection-mode="multiple"><template><div class="row" ?data-on="{{$selected}}">{{id}}</div></template></jubako-recycler>',
      { items: withIds(range(9)) },
    );
    list.selection.select(2);
    await frames();
    const option = list.querySelector('[aria-selected=true]');
    const { role, ariaMultiSelectable } = slotOf(option).parentElement;
    expect([texts(list, '[data-on]'), option.role, role, ariaMultiSelectable]).to.eql([
      ['2'],
      'option',
      'listbox',
      'true',
    ]);
    await expect(list).to.be.accessible();
    list.selectionMode = 'none';
    await frames();
    expect([texts(list, '[data-on]'), option.role, list.selection.keys]).to.eql([[], 'listitem', []]);
  });
});

describe('a range', () => {
  it('goes on by keys from a declared row that was clicked', async () => {
    const rows = range(4).map((n) => `<jubako-row id="r${n}"><div class="row">${n}</div></jubako-row>`);
    const list = mount(`<jubako-recycler selection-mode="multiple">${rows.join('')}</jubako-recycler>`);
    await settle();
    await clickOn(list, 2);
    await press('Shift+ArrowDown');
    expect(list.selection.keys).to.eql(['r2', 'r3']);
  });

  it('in a loop runs in the order of the data', async () => {
    const list = carousel(
      { items: range(10), itemView: (n) => html`<div class="tile row">${n}</div>` },
      'loop selection-mode="multiple"',
    );
    await settle();
    await clickOn(list, 1);
    await list.scrollToIndex(5);
    await holding('Shift', () => clickOn(list, 8));
    expect(list.selection.keys).to.eql(range(8, 1));
  });
});
