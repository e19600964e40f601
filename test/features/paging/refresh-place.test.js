import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { filter, paged, tiled } from '../../../src/paging/index.ts';
import { pageOf, range, withIds } from '../../support/data.js';
import { byText, recycler, rowView, settle, texts, topIn, until } from '../../support/page.js';

const pagesOf = (options, shape) => (feed) =>
  paged({ ...options, load: (request) => (feed.requests++, pageOf(feed.data, request, shape)) });
const SOURCES = {
  'one-way pages': pagesOf({}, { twoWay: false }),
  'two-way pages': pagesOf({}, {}),
  'counted pages that are dropped': pagesOf({ maxSize: 60 }, { counted: true }),
  'filtered pages': (feed) => pagesOf({}, { twoWay: false })(feed).pipe(filter(({ id }) => id % 7)),
  tiles: (feed) =>
    tiled({
      count: () => feed.data.length,
      loadRange: (start, count) => feed.data.slice(start, start + count),
    }),
};
const EDITS = {
  '45 new items on top': (data) => [...withIds(range(45, -45)), ...data],
  '250 new items on top': (data) => [...withIds(range(250, -250)), ...data],
  '70 new items on the way': (data) => data.toSpliced(50, 0, ...withIds(range(70, -70))),
  '80 items fewer on top': (data) => data.slice(80),
};

async function refreshed(make, edit) {
  const feed = { data: withIds(range(2000)), requests: 0 };
  const list = recycler({ items: make(feed), itemView: ({ id }) => rowView(id) });
  await until(
    () => (void list.scrollToIndex(100), list.visibleRange.first === 100 && texts(list).length === 4),
  );
  await settle();
  const before = texts(list);
  Object.assign(feed, { data: edit(feed.data), requests: 0 });
  list.refresh();
  await settle();
  await until(() => list.loadStates.refresh.status === 'loaded');
  return { list, before, feed };
}

describe('a refresh', () => {
  for (const [source, make] of Object.entries(SOURCES)) {
    for (const [change, edit] of Object.entries(EDITS)) {
      it(`of ${source} keeps the reader's items after ${change}`, async () => {
        const { list, before } = await refreshed(make, edit);
        expect(texts(list)).to.eql(before);
      });
    }
  }

  for (const source of ['one-way pages', 'counted pages that are dropped']) {
    it(`of ${source} gives up on items that are gone, and stays at their index`, async () => {
      const { list, feed } = await refreshed(SOURCES[source], () => withIds(range(2000, 5000)));
      expect(texts(list)[0]).to.equal('5100');
      expect(feed.requests).to.be.below(30);
    });
  }

  it('keeps a reader in place who has scrolled into a tall first item', async () => {
    const items = SOURCES['one-way pages']({ data: withIds(range(200)) });
    const itemView = ({ id }) => html`<div class="row" style="height:${id ? 10 : 600}px">${id}</div>`;
    const list = recycler({ items, itemView });
    await until(() => texts(list).length > 0);
    await until(() => (list.scrollTo({ top: 550 }), list.scrollTop === 550 && texts(list).length === 36));
    await settle();
    list.refresh();
    await settle();
    await until(() => list.loadStates.refresh.status === 'loaded');
    expect(list.scrollTop).to.equal(550);
  });

  it('finds a first item that fills the screen alone, behind more than a page of new ones', async () => {
    const feed = { data: withIds(range(200)), requests: 0 };
    const itemView = ({ id }) => html`<div class="row" style="height:${id ? 50 : 2000}px">${id}</div>`;
    const list = recycler({ items: SOURCES['one-way pages'](feed), itemView });
    await until(() => texts(list).length > 0);
    await until(() => (list.scrollTo({ top: 550 }), list.scrollTop === 550));
    await settle();
    feed.data = [...withIds(range(45).map((n) => `new ${n}`)), ...feed.data];
    list.refresh();
    await settle();
    await until(() => list.loadStates.refresh.status === 'loaded');
    await settle();
    expect(texts(list)).to.eql(['0']);
    expect(topIn(list, byText(list, '.row', '0'))).to.equal(-550);
  });

  it('tells refreshKey of the first visible item, even if that is cut off', async () => {
    const indices = [];
    const items = paged({
      load: (request) => pageOf(withIds(range(200)), request),
      refreshKey: ({ index }) => void indices.push(index),
    });
    const list = recycler({ items, itemView: ({ id }) => rowView(id) });
    await until(() => texts(list).length > 0);
    await until(() => (list.scrollTo({ top: 10 }), list.scrollTop === 10));
    await settle();
    list.refresh();
    await until(() => indices.length > 0);
    expect(indices).to.eql([0]);
  });

  it('does not search on where only the first item on screen is gone', async () => {
    const { list, feed } = await refreshed(SOURCES['two-way pages'], (data) => data.toSpliced(100, 1));
    expect(texts(list)).to.include('101');
    expect(feed.requests).to.be.below(6);
  });
});
