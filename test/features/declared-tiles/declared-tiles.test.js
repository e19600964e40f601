import { expect } from '@open-wc/testing';
import { paged } from '../../../src/index.ts';
import { fakeApi, named, pageOf, range, Requests, withIds } from '../../support/data.js';
import { click, focusedText, press } from '../../support/input.js';
import {
  byText,
  frames,
  mount,
  record,
  scroll,
  settle,
  spinners,
  takeMessages,
  texts,
  tileView,
  until,
} from '../../support/page.js';

const tileOf = (key) => `<a class="tile" href="#${key}" data-key="${key}">${key}</a>`;
const itemView = ({ id }) => tileView(id);
const shown = (list) => texts(list, '.tile');
const numbers = (length, start) => range(length, start).map(String);
const leftOf = (list, text) => byText(list, '.tile', text).getBoundingClientRect().left;

async function carousel(children, properties, attributes = '') {
  const markup = Array.isArray(children) ? children.map(tileOf).join('\n') : children;
  const list = mount(
    `<div style="width:600px"><jubako-carousel ${attributes}>${markup}</jubako-carousel></div>`,
    properties,
  );
  await settle();
  return list;
}

describe("a carousel's children", () => {
  it('are its tiles, with their attributes untouched', async () => {
    const list = await carousel(range(10), {}, 'style="--jubako-gap: 10px" label="Shops"');
    expect(range(10).map((n) => leftOf(list, String(n)))).to.eql(range(10).map((n) => n * 110));
    await list.scrollToIndex(9);
    expect([shown(list).at(-1), list.visibleRange.last, list.scrollWidth]).to.eql(['9', 9, 1090]);
    expect([...list.children].map(({ outerHTML }) => outerHTML)).to.eql(range(10).map(tileOf));
  });

  it('keep their margins, their own transforms and widths in percent', async () => {
    const list = await carousel(
      '<p class="tile" style="width:50%;margin:0 5px">a</p><p class="tile" style="transform:translateX(3px)">b</p><p class="tile">c</p>',
    );
    expect(['a', 'b', 'c'].map((text) => leftOf(list, text))).to.eql([5, 313, 410]);
  });

  for (const [attributes, lefts] of [
    ['dir="rtl"', [500, 400]],
    ['reverse', [500, 400]],
    ['reverse dir="rtl"', [0, 100]],
  ]) {
    it(`lie from the other end with ${attributes}, and so do the items`, async () => {
      const list = await carousel([0], { items: withIds([1]), itemView }, attributes);
      expect([leftOf(list, '0'), leftOf(list, '1')]).to.eql(lefts);
    });
  }

  it('lie in the lanes of a grid, and down a vertical carousel', async () => {
    const topsOf = (list) =>
      [...list.children].map((tile) => tile.getBoundingClientRect().top - list.getBoundingClientRect().top);
    expect(topsOf(await carousel(range(4), {}, 'layout="grid" lanes="2"'))).to.eql([0, 70, 0, 70]);
    expect(topsOf(await carousel(range(3), {}, 'orientation="vertical" style="height:100px"'))).to.eql([
      0, 70, 140,
    ]);
  });

  const SOURCES = {
    'an array': () => ({ items: withIds(range(40)) }),
    'a paged list': () => ({
      items: paged({ pageSize: 2, load: (request) => pageOf(withIds(range(40)), request) }),
    }),
    src: () => ({ src: '/shops', fetcher: fakeApi(() => withIds(range(40))) }),
    'an array with another key': () => ({ items: range(40).map((id) => ({ id, sku: id })), keyPath: 'sku' }),
  };
  for (const [kind, source] of Object.entries(SOURCES)) {
    it(`are followed by ${kind}, without a key twice`, async () => {
      const list = await carousel([0, 1, 4], { ...source(), itemView });
      await until(() => shown(list).length === 6);
      expect(shown(list)).to.eql(['0', '1', '4', '2', '3', '5']);
      await list.scrollToKey(4);
      expect(shown(list)[0]).to.equal('4');
    });
  }

  it('start no request until the reader nears their end, and can be stepped through while it loads', async () => {
    const requests = new Requests();
    const items = paged({ load: (request) => requests.make('page', request) });
    const list = await carousel(range(20), { items, itemView });
    expect(requests.names).to.eql([]);
    await list.scrollToIndex(19);
    await until(() => requests.names.length === 1);
    await scroll(list, { left: 9999 });
    expect(spinners(list)).to.have.length(1);
    expect([await list.scrollToIndex(3), shown(list)[0]]).to.eql([true, '3']);
  });

  it('are followed as they are added, moved and removed, and give their keys back', async () => {
    const list = await carousel([0, 1], { items: withIds(range(30)), itemView });
    list.insertAdjacentHTML('beforeend', tileOf(9));
    await frames();
    expect(shown(list)).to.eql(['0', '1', '9', '2', '3', '4']);
    list.prepend(byText(list, 'a', '1'));
    await frames();
    expect(shown(list)).to.eql(['1', '0', '9', '2', '3', '4']);
    for (const tile of list.querySelectorAll('a')) tile.remove();
    await frames();
    expect(shown(list)).to.eql(numbers(6));
  });

  it("keep the reader's place when one is added before it", async () => {
    const list = await carousel(range(20));
    await scroll(list, { left: 530 });
    list.insertAdjacentHTML('afterbegin', tileOf('new'));
    await settle();
    expect(leftOf(list, '5')).to.equal(-30);
  });

  it('snap', async () => {
    const list = await carousel(range(20), {}, 'snap="start"');
    list.scrollTo({ left: 330 });
    await until(() => list.current === 3 && list.scrollState === 'idle');
    expect(leftOf(list, '3')).to.equal(0);
  });

  it('fill a pager, and loop with the items after them', async () => {
    const slides = '<p class="slide">a</p><p class="slide">b</p>';
    const list = await carousel(
      slides,
      {
        items: ['c'],
        itemView: (text) =>
          Object.assign(document.createElement('p'), { className: 'slide', textContent: text }),
      },
      'snap="page" loop',
    );
    const seen = [];
    for (const step of ['next', 'next', 'next', 'previous']) {
      await list[step]();
      seen.push(`${list.current}${texts(list, '.slide')}`);
    }
    expect(seen).to.eql(['1b', '2c', '0a', '2c']);
  });

  it('take the keys, up to and into the items', async () => {
    const list = await carousel(range(7), { items: withIds(range(20)), itemView });
    list.firstElementChild.focus();
    await press(...Array(6).fill('ArrowRight'));
    expect([focusedText(), shown(list).at(-1)]).to.eql(['6', '6']);
    await press('ArrowRight');
    expect(focusedText()).to.equal('7');
    await press('Home');
    expect([document.activeElement, shown(list)[0]]).to.eql([list.firstElementChild, '0']);
  });

  it('send clicks, and can be selected', async () => {
    const clicks = record('jubako-click');
    const tiles = named('t', 3).map((id) => `<div class="tile" id="${id}" data-action="open">${id}</div>`);
    const list = await carousel(tiles.join(''));
    await click(list.children[1]);
    expect(clicks).to.eql([{ action: 'open', rowId: undefined, data: undefined, index: 1 }]);
    list.selectionMode = 'single';
    await frames();
    list.selection.select('t2');
    await frames();
    expect([...list.children].map((tile) => tile.getAttribute('aria-selected'))).to.eql([
      'false',
      'false',
      'true',
    ]);
  });

  it("keep their carousel's place while its row is far away", async () => {
    const row = (n) =>
      `<jubako-row><jubako-carousel>${named(`${n}.`, 12).map(tileOf).join('')}</jubako-carousel></jubako-row>`;
    const wall = mount(`<jubako-recycler>${range(30).map(row).join('')}</jubako-recycler>`);
    await settle();
    const first = wall.querySelector('jubako-carousel');
    await scroll(first, { left: 300 });
    await scroll(wall, { top: 1600 });
    await scroll(wall, { top: 0 });
    expect(shown(first)[0]).to.equal('0.3');
  });

  it('are shown up to a limit, with one warning', async () => {
    const list = await carousel(range(1003));
    await list.scrollToIndex(Infinity);
    expect([shown(list).at(-1), byText(list, 'a', '1001').checkVisibility()]).to.eql(['999', false]);
    expect(takeMessages().join()).to.match(/^[^,]*only the first 1000 of its children.*items or src\.$/);
  });
});
