import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { range, withIds } from '../../support/data.js';
import { click, press } from '../../support/input.js';
import { byText, carousel, recycler, scroll, settle, texts, tileView, until } from '../../support/page.js';

const slide = (n) => html`<div class="tile" style="width:100%">${n}</div>`;
const dotsOf = (list) => [...list.shadowRoot.querySelectorAll('[part~=dot]')];
const labels = (list) =>
  dotsOf(list)
    .map((dot) => dot.ariaLabel.split(' ')[1] + (dot.ariaCurrent ? '*' : ''))
    .join(' ');
const rest = async (list) => (await settle(), await until(() => list.scrollState === 'idle'), settle());
async function pager(count, attributes = '', properties = {}) {
  const list = carousel(
    { items: range(count), itemView: slide, ...properties },
    `snap="page" dots ${attributes}`,
  );
  await rest(list);
  return list;
}
const lefts = (list) => dotsOf(list).map((dot) => dot.getBoundingClientRect().left);

describe('dots', () => {
  it('stand for each slide, go there on a click or a key, and stay centred under the slides', async () => {
    const list = await pager(4);
    expect([labels(list), list.itemCount, lefts(list)]).to.eql(['1* 2 3 4', 4, [252, 276, 300, 324]]);
    await click(dotsOf(list)[2]);
    await rest(list);
    expect([texts(list, '.tile'), labels(list), lefts(list)[0]]).to.eql([['2'], '1 2 3* 4', 252]);
    expect(dotsOf(list)[0].getBoundingClientRect().top).to.be.at.least(
      list.querySelector('.tile').getBoundingClientRect().bottom,
    );
    dotsOf(list)[0].focus();
    await press('Enter');
    await rest(list);
    expect(labels(list)).to.equal('1* 2 3 4');
  });

  it('stand for each viewport of tiles, the last of which is not full', async () => {
    const list = await pager(14, '', { itemView: tileView });
    await click(dotsOf(list)[1]);
    await rest(list);
    expect([labels(list), texts(list, '.tile')[0]]).to.eql(['1 2* 3', '6']);
    await scroll(list, { left: 1e4 });
    await rest(list);
    expect(labels(list)).to.equal('1 2 3*');
  });

  it('light one after another on the way to a short last page, and on the way back', async () => {
    const list = await pager(19, '', { itemView: tileView, snap: 'start' });
    const lit = [];
    for (const move of ['next', 'next', 'next', 'previous', 'previous', 'previous']) {
      await list[move]();
      await rest(list);
      lit.push(dotsOf(list).findIndex((dot) => dot.ariaCurrent) + 1);
    }
    expect(lit).to.eql([2, 3, 4, 3, 2, 1]);
  });

  it('each lead to a place of their own, when the first tile is much wider than the rest', async () => {
    const itemView = (n) => html`<div class="tile" style="width:${n ? 100 : 550}px">${n}</div>`;
    const list = await pager(12, '', { itemView, snap: 'start' });
    const places = [];
    for (let i = 0; i < dotsOf(list).length; i++) {
      dotsOf(list)[i].click();
      await rest(list);
      places.push(texts(list, '.tile')[0]);
    }
    expect([new Set(places).size, places.at(-1)]).to.eql([places.length, '6']);
  });

  it('follow a loop past its end', async () => {
    const list = await pager(3, 'loop');
    await list.previous();
    await rest(list);
    expect(labels(list)).to.equal('1 2 3*');
    await click(dotsOf(list)[1]);
    await rest(list);
    expect([labels(list), texts(list, '.tile')]).to.eql(['1 2* 3', ['1']]);
  });

  for (const attribute of ['dir="rtl"', 'reverse'])
    it(`run the other way with ${attribute}`, async () => {
      const list = await pager(3, attribute);
      await click(dotsOf(list)[2]);
      await rest(list);
      expect([lefts(list), texts(list, '.tile')]).to.eql([[312, 288, 264], ['2']]);
    });

  it('stand in a column beside a vertical pager', async () => {
    const itemView = (n) => html`<div class="tile" style="height:100%">${n}</div>`;
    const list = await pager(3, 'orientation="vertical" style="height:300px"', { itemView });
    await click(dotsOf(list)[1]);
    await rest(list);
    const { top } = list.getBoundingClientRect();
    expect([lefts(list), dotsOf(list)[1].getBoundingClientRect().top - top, labels(list)]).to.eql([
      [576, 576, 576],
      138,
      '1 2* 3',
    ]);
  });

  it('are a sliding window when there are many, and show a restored place', async () => {
    const first = await pager(1000);
    await first.scrollToIndex(500);
    const list = carousel({ items: range(1000), itemView: slide }, 'snap="page" dots');
    list.restoreState(first.saveState());
    await rest(list);
    expect(labels(list)).to.equal('496 497 498 499 500 501* 502 503 504 505 506');
  });

  it('keep the focus on its page as the window slides', async () => {
    const list = await pager(50);
    dotsOf(list)[9].focus();
    await press('Enter');
    await rest(list);
    expect([list.current, list.shadowRoot.activeElement.ariaLabel]).to.eql([9, 'slide 10']);
  });

  it('have a current one at the seam of a loop of tiles', async () => {
    const list = carousel({ items: range(12), itemView: tileView }, 'snap="start" loop dots');
    await rest(list);
    await scroll(list, { left: list.scrollLeft - 100 });
    await rest(list);
    expect([list.current, labels(list)]).to.eql([11, '1* 2']);
  });

  it('light the one that was clicked, with centred tiles and with tiles of many widths', async () => {
    const wide = (n) => html`<div class="tile" style="width:${n < 6 ? 100 : 130 + n * 7}px">${n}</div>`;
    for (const [snap, itemView, count] of [
      ['center', tileView, 9],
      ['start', wide, 24],
    ]) {
      const list = carousel({ items: range(count), itemView }, `snap="${snap}" dots`);
      await rest(list);
      const { length } = dotsOf(list);
      for (const page of range(length - 1, 1)) {
        dotsOf(list)[page].click();
        await rest(list);
        expect([dotsOf(list).length, dotsOf(list).findIndex((dot) => dot.ariaCurrent)]).to.eql([
          length,
          page,
        ]);
      }
      list.remove();
    }
  });

  it('have their own room in a carousel with an overhang', async () => {
    const list = await pager(3, 'overhang');
    const next = Object.assign(document.createElement('p'), { textContent: 'next', style: 'margin: 0' });
    list.after(next);
    const { top, bottom } = next.getBoundingClientRect();
    expect(dotsOf(list)[0].getBoundingClientRect().bottom).to.equal(top);
    expect(document.elementFromPoint(300, (top + bottom) / 2)).to.equal(next);
  });

  it('grow as pages load', async () => {
    const items = paged({ nextPage: ({ length }) => (length < 8 ? range(4, length) : []) });
    const list = await pager(0, '', { items });
    expect(labels(list)).to.equal('1* 2 3 4');
    await click(dotsOf(list)[3]);
    await until(() => labels(list) === '1 2 3 4* 5 6 7 8');
  });

  it('are absent for one page, and go with the attribute', async () => {
    const [single, list] = [await pager(1), await pager(3)];
    list.dots = false;
    await settle();
    expect([dotsOf(single), dotsOf(list), list.offsetHeight]).to.eql([[], [], 70]);
  });

  const sized = (width) => html`<div class="tile" style="width:${width}">tile</div>`;

  it('count the same pages after a resize, if the tiles shrink with the list', async () => {
    const list = await pager(20, '', { itemView: () => sized('25cqw') });
    list.style.containerType = 'inline-size';
    await rest(list);
    await click(dotsOf(list)[2]);
    await rest(list);
    list.style.width = '300px';
    await rest(list);
    expect(labels(list)).to.equal('1 2 3* 4 5');
  });

  it('count by its own tiles in a row that is returned to', async () => {
    const itemView = ({ width }) => sized(width);
    const rowOf = (id) => {
      const items = range(12).map(() => ({ width: id < 20 ? '150px' : '300px' }));
      return carouselRow({ id, title: `r${id}`, items, itemView, snap: 'start', dots: true });
    };
    const wall = recycler({ assembler: range(60).map(rowOf) });
    const first = () => byText(wall, 'h2', 'r0').nextElementSibling;
    await settle();
    await first().scrollToIndex(4);
    for (const index of [40, 0]) await wall.scrollToIndex(index).then(settle);
    expect(labels(first())).to.equal('1 2* 3');
  });

  it("are each row's own in a wall", async () => {
    const rowOf = (id) =>
      carouselRow({ id, items: range(2 + (id % 3)), itemView: slide, snap: 'page', dots: true });
    const wall = recycler({ assembler: range(60).map(rowOf) });
    await settle();
    await wall.scrollToIndex(40);
    await settle();
    const shown = [...wall.querySelectorAll('jubako-carousel')].map((list) => [
      list.items.length,
      dotsOf(list).length,
    ]);
    expect(shown.length).to.be.above(3);
    for (const [items, dots] of shown) expect(dots).to.equal(items);
  });
});

describe('a pager', () => {
  it('keeps its height when a script moves it past its tallest slide', async () => {
    const itemView = (n) => html`<div style="width:100%;height:${n === 0 ? 200 : 80}px"></div>`;
    const list = carousel({ items: range(9), itemView }, 'snap="page"');
    await rest(list);
    list.current = 6;
    await rest(list);
    expect(list.offsetHeight).to.be.closeTo(200, 1);
  });

  it('keeps its height after a click or an edit on a short slide, and gives it up for other items', async () => {
    const itemView = ({ id }) =>
      html`<div class="tile" style="width:100%;height:${id === 0 ? 200 : 80}px">${id}</div>`;
    const list = carousel({ items: withIds(range(9)), itemView }, 'snap="page"');
    const heightAtRest = async () => (await rest(list), list.offsetHeight);
    await rest(list);
    list.current = 6;
    await rest(list);
    await click(byText(list, '.tile', '6'));
    expect(await heightAtRest()).to.be.closeTo(200, 1);
    list.updateItem(6, { liked: true });
    expect(await heightAtRest()).to.be.closeTo(200, 1);
    list.items = withIds(range(9, 100));
    expect(await heightAtRest()).to.equal(80);
  });
});
