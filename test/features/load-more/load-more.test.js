import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { range, withIds } from '../../support/data.js';
import {
  alerts,
  byText,
  carousel,
  clickRetry,
  frames,
  onScreen,
  record,
  recycler,
  rowView,
  scroll,
  settle,
  spinners,
  textOf,
  texts,
  tileView,
  topIn,
  until,
} from '../../support/page.js';

const itemView = ({ id }) => rowView(id);
const itemsTo = (length) => withIds(range(length));

async function set(list, properties) {
  Object.assign(list, properties);
  await settle();
}

describe('an array that the app loads', () => {
  it('asks for more near its end, once until something changes', async () => {
    const asked = record('jubako-load-more');
    const list = recycler({ items: itemsTo(20), itemView }, 'has-more');
    await settle();
    expect(asked).to.eql([]);
    await scroll(list, { top: 1400 });
    await scroll(list, { top: 9999 });
    expect([asked, spinners(list).length]).to.eql([[{ rowId: undefined }], 1]);
    await set(list, { loading: true });
    expect([asked.length, list.loadStates.append.status]).to.eql([1, 'loading']);
    await set(list, { loading: false });
    expect(asked).to.have.length(2);
    const top = topIn(list, byText(list, '.row', '19'));
    await set(list, { items: itemsTo(40) });
    expect([asked.length, topIn(list, byText(list, '.row', '19'))]).to.eql([2, top]);
    await set(list, { hasMore: false });
    await scroll(list, { top: 9999 });
    expect([asked.length, spinners(list).length, texts(list).at(-1)]).to.eql([2, 0, '39']);
  });

  it('goes on asking until the screen is full', async () => {
    const list = carousel({ items: [], hasMore: true, itemView: ({ id }) => tileView(id) });
    list.addEventListener('jubako-load-more', () => (list.items = itemsTo(list.items.length + 1)));
    await until(() => texts(list, '.tile').length === 6);
    await settle();
    expect(list.items.length).to.be.within(7, 14);
  });

  it('shows a spinner before there is an array, and the empty view only at the end', async () => {
    const list = recycler({ loading: true, itemView });
    await settle();
    expect(spinners(list)).to.have.length(1);
    await set(list, { items: [] });
    expect(spinners(list)).to.have.length(1);
    await set(list, { loading: false });
    expect([spinners(list).length, textOf(list)]).to.eql([0, 'Nothing here yet.']);
  });

  it('shows skeletons in place of the spinner, which are not items', async () => {
    const placeholderView = () => html`<div class="skeleton" style="height:50px"></div>`;
    const list = recycler({ loading: true, itemView, placeholderView }, 'layout="grid" lanes="2"');
    await settle();
    expect([onScreen(list, '.skeleton').length, spinners(list).length, list.visibleRange.last]).to.eql([
      16, 0, -1,
    ]);
    await set(list, { items: itemsTo(3), hasMore: true });
    expect([texts(list).length, onScreen(list, '.skeleton').length, list.visibleRange.last]).to.eql([
      3, 4, 2,
    ]);
    await set(list, { loading: false, hasMore: false });
    expect(list.querySelectorAll('.skeleton')).to.have.length(0);
  });

  for (const [when, items, hasMore] of [
    ['a further page', itemsTo(2), true],
    ['the first page', undefined, false],
  ]) {
    it(`shows the error of ${when}, and asks again only on a retry`, async () => {
      const asked = record('jubako-load-more');
      const list = recycler({ items, hasMore, error: new Error('No network'), itemView });
      await settle();
      expect([asked.length, texts(list).length, textOf(alerts(list)[0])]).to.satisfy(
        ([count, rows, text]) => count === 0 && rows === (items?.length ?? 0) && text.includes('No network'),
      );
      clickRetry(alerts(list)[0]);
      await frames();
      expect(asked).to.have.length(1);
      await set(list, { loading: true });
      expect([alerts(list).length, spinners(list).length]).to.eql([0, 1]);
      await set(list, { loading: false });
      list.retry();
      await frames();
      expect(asked).to.have.length(2);
    });
  }

  it('reaches a saved place far down by asking for more', async () => {
    const list = recycler({ items: itemsTo(20), hasMore: true, itemView });
    list.addEventListener('jubako-load-more', async () => {
      list.loading = true;
      await frames();
      Object.assign(list, { items: itemsTo(list.items.length + 20), loading: false });
    });
    list.restoreState({ jubako: 'list-state', version: 1, place: { key: 150, index: 150, offset: 25 } });
    await until(() => texts(list)[0] === '150');
    await settle();
    expect([topIn(list, byText(list, '.row', '150')), list.items.length]).to.eql([-25, 160]);
  });

  it('names its row, and does not ask again when that row is recycled and comes back', async () => {
    const asked = record('jubako-load-more');
    const tiles = [1, 2];
    const wall = recycler({
      items: itemsTo(50),
      itemView: ({ id }) =>
        html`<jubako-carousel .items=${tiles} .hasMore=${id === 1} .itemView=${tileView}></jubako-carousel>`,
    });
    await settle();
    await scroll(wall, { top: 2000 });
    expect(spinners(wall)).to.have.length(0);
    await scroll(wall, { top: 0 });
    expect([asked, spinners(wall).length]).to.eql([[{ rowId: 1 }], 1]);
  });
});
