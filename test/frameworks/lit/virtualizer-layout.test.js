import { flow } from '@lit-labs/virtualizer/layouts/flow.js';
import { grid } from '@lit-labs/virtualizer/layouts/grid.js';
import { masonry } from '@lit-labs/virtualizer/layouts/masonry.js';
import { expect } from '@open-wc/testing';
import { virtualizerLayout } from '../../../src/frameworks/lit/index.ts';
import { html, paged } from '../../../src/index.ts';
import { tiled } from '../../../src/paging/index.ts';
import { pageOf, range, Requests } from '../../support/data.js';
import { focusedText, press } from '../../support/input.js';
import {
  byText,
  carousel,
  cellsOf,
  onScreen,
  recycler,
  scroll,
  settle,
  spinners,
  takeMessages,
  texts,
  until,
} from '../../support/page.js';

const RATIOS = [1, 2, 0.5, 4];
const photos = (length, start) => range(length, start).map((id) => ({ id, ratio: RATIOS.at(id % 4) }));
const itemView = ({ id }) => html`<div class="photo" tabindex="0" style="height:100%">${id}</div>`;
const inMasonry = (options) =>
  virtualizerLayout(
    masonry({ itemSize: '200px', gap: '0px', getAspectRatio: ({ ratio }) => ratio, ...options }),
  );

function boxOf(list, id) {
  const [view, box] = [list, byText(list, '.photo', String(id))].map((each) => each.getBoundingClientRect());
  return [box.left - view.left, box.top - view.top, box.width, box.height];
}

async function shown(properties, attributes, make = recycler) {
  const list = make({ itemView, layoutManager: inMasonry(), ...properties }, attributes);
  await settle();
  return list;
}

describe('virtualizerLayout', () => {
  it('sizes and places masonry by aspect ratios, with an exact length and few cells', async () => {
    const list = await shown({ items: photos(3000) });
    expect(range(5).map((id) => boxOf(list, id))).to.eql([
      [0, 0, 200, 200],
      [200, 0, 200, 100],
      [400, 0, 200, 400],
      [200, 100, 200, 50],
      [200, 150, 200, 200],
    ]);
    const { scrollHeight } = list;
    await list.scrollToKey(2000);
    expect([boxOf(list, 2000)[1], list.scrollHeight]).to.eql([0, scrollHeight]);
    expect(cellsOf(list).length).to.be.below(40);
  });

  it('justifies a grid, and mirrors it in right-to-left text', async () => {
    const layoutManager = virtualizerLayout(
      grid({ itemSize: '170px', gap: '10px', justify: 'space-between', padding: '0' }),
    );
    const list = await shown({ items: photos(50), layoutManager });
    expect(range(4).map((id) => boxOf(list, id).slice(0, 2))).to.eql([
      [0, 0],
      [215, 0],
      [430, 0],
      [0, 180],
    ]);
    expect(boxOf(await shown({ items: photos(50), layoutManager }, 'dir="rtl"'), 0)).to.eql([
      430, 0, 170, 170,
    ]);
  });

  it('runs along a carousel that has a height', async () => {
    const list = await shown(
      { items: photos(50), layoutManager: inMasonry({ itemSize: '100px' }) },
      'style="height:200px"',
      carousel,
    );
    expect(range(3).map((id) => boxOf(list, id))).to.eql([
      [0, 0, 100, 100],
      [0, 100, 200, 100],
      [100, 0, 50, 100],
    ]);
  });

  it("keeps the reader's photo in place through an insertion and a resize", async () => {
    const list = await shown({ items: photos(500) });
    await list.scrollToKey(200);
    await scroll(list, { top: list.scrollTop + 10 });
    const anchor = Math.min(...texts(list, '.photo'));
    const [, top] = boxOf(list, anchor);
    list.items = [...photos(7, 1000), ...list.items];
    await settle();
    expect(boxOf(list, anchor)[1]).to.equal(top);
    const next = Math.min(...texts(list, '.photo'));
    const [, nextTop] = boxOf(list, next);
    list.style.width = '400px';
    await settle();
    expect(boxOf(list, next)[1]).to.equal(nextTop);
    expect(onScreen(list, '.photo').every((photo) => photo.getBoundingClientRect().right <= 400)).to.equal(
      true,
    );
  });

  it('moves the focus by what is on screen', async () => {
    const list = await shown({ items: photos(50) });
    byText(list, '.photo', '0').focus();
    const visited = [];
    for (const key of ['ArrowRight', 'ArrowDown', 'ArrowRight'])
      visited.push((await press(key), focusedText()));
    expect(visited).to.eql(['1', '3', '2']);
  });

  it('pages, with the spinner and wide items across all lanes', async () => {
    const requests = new Requests();
    const load = (request) => (request.key ? requests.make('next', request) : pageOf(photos(99), request));
    const wideView = (photo) =>
      photo.id === 0 ? html`<div class="photo" style="height:30px">0</div>` : itemView(photo);
    const list = await shown({
      items: paged({ pageSize: 2, load }),
      itemSpan: ({ id }) => id === 0 && 'all',
      itemView: wideView,
    });
    expect([boxOf(list, 0), boxOf(list, 1)]).to.eql([
      [0, 0, 600, 30],
      [0, 30, 200, 100],
    ]);
    expect(spinners(list)[0].closest('.jubako-cell').offsetWidth).to.equal(600);
    requests.last('next').resolve({ items: photos(2, 2) });
    await settle();
    expect([boxOf(list, 2), spinners(list).length]).to.eql([[200, 30, 200, 400], 0]);
  });

  it('sizes a placeholder again when its item has loaded', async () => {
    const items = tiled({ count: () => 300, loadRange: async (start, count) => photos(count, start) });
    const list = await shown({ items });
    await list.scrollToIndex(202);
    await until(() => byText(list, '.photo', '202'));
    await settle();
    expect(boxOf(list, 202).slice(2)).to.eql([200, 400]);
  });

  it('gives the cells their own size back when the layout is removed', async () => {
    const list = await shown({
      items: photos(50),
      itemView: ({ id }) => html`<div class="photo" style="height:40px">${id}</div>`,
    });
    list.layoutManager = undefined;
    await settle();
    expect([boxOf(list, 1), boxOf(list, 2)]).to.eql([
      [0, 40, 600, 40],
      [0, 80, 600, 40],
    ]);
  });

  it('copes with nonsense ratios, and with a list narrower than one item', async () => {
    const items = [0, NaN, undefined, -3].map((ratio, id) => ({ id, ratio }));
    const list = await shown({ items }, 'style="width:100px"');
    expect(range(3).map((id) => boxOf(list, id).map(Math.round))).to.satisfy((boxes) =>
      boxes.every(([left, , width, height]) => left === 0 && width > 90 && width <= 100 && height === width),
    );
  });

  it('says what it cannot run', async () => {
    expect(() => virtualizerLayout(flow())).to.throw(
      /a layout that measures its items\. Give it grid\(\) or masonry\(\)/,
    );
    expect(() => virtualizerLayout(masonry)).to.throw(/got a function/);
    const list = await shown({ items: photos(200_001) });
    expect([texts(list, '.photo')[0], takeMessages().join()]).to.satisfy(
      ([first, message]) =>
        first === '0' && /200001 is past the limit of 200000\. Use layout="grid"\.$/.test(message),
    );
  });
});
