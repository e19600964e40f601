import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { filter } from '../../../src/paging/index.ts';
import { fakeApi, range } from '../../support/data.js';
import { click, moveTo } from '../../support/input.js';
import { mount, recycler, scroll, settle, takeMessages, texts, until } from '../../support/page.js';

const films = (...ids) => Object.freeze(ids.map((id) => Object.freeze({ id, title: `f${id}` })));
const itemView = ({ title, liked }) =>
  html`<button class="tile" data-action="like">${title}${liked ? '♥' : ''}</button>`;
const shown = (wall) => texts(wall, '.tile').join(' ');

describe('updateItem and removeItem', () => {
  let requests;
  /** Rows of arrays, paged lists and `src` in turn. Each has the film 1, and one of its own. */
  async function wall() {
    requests = 0;
    const own = (i) => films(1, 100 + i);
    const sourceOf = (i) =>
      [
        { items: own(i) },
        { items: paged({ nextPage: ({ length }) => (requests++, length ? [] : own(i)) }) },
        { src: `/${i}` },
      ][i % 3];
    const fetcher = fakeApi(({ pathname }) => (requests++, own(Number(pathname.slice(1)))));
    const list = recycler({
      fetcher,
      assembler: range(60).map((i) => carouselRow({ id: `r${i}`, title: 'Row', itemView, ...sourceOf(i) })),
    });
    await until(() => texts(list, '.tile').length === 8);
    await settle();
    return list;
  }
  const at = (list, index) =>
    list
      .scrollToIndex(index)
      .then(() => until(() => texts(list, '.tile').length >= 4))
      .then(settle);

  it('show a heart ticked in one carousel in all, drawn or not, with no request', async () => {
    const list = await wall();
    // A pointer makes the wall draw ahead.
    await moveTo([300, 10]);
    await settle();
    const before = requests;
    list.addEventListener('jubako-click', ({ detail }) =>
      list.updateItem(detail.data.id, ({ liked }) => ({ liked: !liked })),
    );
    await click(list.querySelector('.tile'));
    expect([shown(list), requests]).to.eql(['f1♥ f100 f1♥ f101 f1♥ f102 f1♥ f103', before]);
    await at(list, 30);
    await until(() => shown(list) === 'f1♥ f130 f1♥ f131 f1♥ f132 f1♥ f133');
    list.updateItem(1, ({ liked }) => ({ liked: !liked }));
    await at(list, 0);
    expect(shown(list)).to.equal('f1 f100 f1 f101 f1 f102 f1 f103');
  });

  it("say that they have changed nothing if only a row's own data has the key", async () => {
    const list = recycler({ assembler: [{ id: 'hero', data: films(7)[0], view: itemView }] });
    await until(() => shown(list) === 'f7');
    expect([list.updateItem(7, { liked: true }), list.removeItem(7)]).to.eql([false, false]);
  });

  it('take every copy out, until a refresh', async () => {
    const list = await wall();
    expect(list.removeItem(1)).to.equal(true);
    await at(list, 30);
    await until(() => shown(list) === 'f130 f131 f132 f133');
    list.refresh();
    await until(() => shown(list) === 'f1 f130 f1 f131 f1 f132 f1 f133');
  });

  it('know a key that only a row which was never drawn has, and no key that none has', async () => {
    const list = await wall();
    expect([list.updateItem(130, { liked: true }), list.updateItem('nope', {}), list.removeItem(131)]).to.eql(
      [true, false, false],
    );
    await at(list, 30);
    await until(() => shown(list).startsWith('f1 f130♥ f1 f131'));
  });

  it('on a carousel reach only that row, also after it has been recycled', async () => {
    const list = await wall();
    list.querySelector('jubako-carousel').updateItem(1, { liked: true });
    await scroll(list, { top: 3000 });
    expect(shown(list)).not.to.include('♥');
    await at(list, 0);
    expect(shown(list)).to.equal('f1♥ f100 f1 f101 f1 f102 f1 f103');
  });

  it('go by key-path in a wall of HTML alone', async () => {
    const items = range(40).map((id) => ({ id, films: [{ sku: 'a' }, { sku: `b${id}` }] }));
    const list = mount(
      `<jubako-recycler><template><jubako-carousel items="{{films}}" key-path="sku">
        <template><p class="tile" style="margin:0">{{sku}}{{note}}</p></template></jubako-carousel></template></jubako-recycler>`,
      { items },
    );
    await settle();
    expect([list.updateItem('a', { note: '!' }), list.updateItem('b39', { note: '?' })]).to.eql([true, true]);
    await at(list, 39);
    expect([shown(list).slice(-7), items[39].films]).to.eql(['a! b39?', [{ sku: 'a' }, { sku: 'b39' }]]);
  });

  it("know the key of a row that was never drawn by that row's itemKey", async () => {
    const rowOf = (id) =>
      carouselRow({ id, itemView, items: films(id), itemKey: id === 39 ? ({ title }) => title : undefined });
    const list = recycler({ assembler: range(40).map(rowOf) });
    await settle();
    expect(list.updateItem('f39', { liked: true })).to.equal(true);
    await at(list, 39);
    expect(shown(list)).to.match(/f39♥$/);
  });

  it('change a list once, however many rows show it through transforms', async () => {
    const source = paged({ load: () => ({ items: films(1) }) });
    const assembler = [source, source.pipe(filter(Boolean))].map((items, id) =>
      carouselRow({ id, items, itemView }),
    );
    const list = recycler({ assembler });
    await until(() => shown(list) === 'f1 f1');
    list.updateItem(1, ({ liked }) => ({ liked: !liked }));
    await settle();
    expect(shown(list)).to.equal('f1♥ f1♥');
    list.removeItem(1);
    await settle();
    await source.insert(films(1));
    await settle();
    expect(shown(list)).to.equal('f1 f1');
  });

  it('reach the carousel of a declared row that was never drawn', async () => {
    const list = mount(
      `<jubako-recycler>${'<jubako-row><jubako-carousel></jubako-carousel></jubako-row>'.repeat(40)}</jubako-recycler>`,
    );
    list
      .querySelectorAll('jubako-carousel')
      .forEach((carousel, i) => Object.assign(carousel, { items: films(i), itemView }));
    await settle();
    expect(list.updateItem(39, { liked: true })).to.equal(true);
    await at(list, 39);
    expect(shown(list)).to.match(/f39♥$/);
  });

  it('do not toggle back a copy that comes with the change', async () => {
    const list = recycler({ items: films(1), itemView });
    await settle();
    list.updateItem(1, ({ liked }) => ({ liked: !liked }));
    await settle();
    list.items = [{ ...films(1)[0], liked: true }];
    await settle();
    expect(shown(list)).to.equal('f1♥');
  });

  it('outlast keep-rows', async () => {
    const list = await wall();
    list.keepRows = 5;
    list.updateItem(1, { liked: true });
    for (const index of [0, 15, 30, 45, 0]) await at(list, index);
    await until(() => texts(list, '.tile').length === 8);
    expect(shown(list)).to.equal('f1♥ f100 f1♥ f101 f1♥ f102 f1♥ f103');
  });

  it('keep the getters of an instance of a class', async () => {
    class Film {
      id = 1;
      get title() {
        return `f${this.id}`;
      }
    }
    const list = recycler({ items: [new Film()], itemView });
    await settle();
    list.updateItem(1, { liked: true });
    await settle();
    expect(shown(list)).to.equal('f1♥');
  });

  it('say that they have changed nothing if only an object inside an item has the key', async () => {
    const items = [{ id: 1, title: 'f1', genres: [{ id: 28 }] }];
    const list = recycler({ assembler: [carouselRow({ items, itemView })] });
    await until(() => shown(list) === 'f1');
    expect([list.updateItem(28, { liked: true }), list.updateItem(1, { liked: true })]).to.eql([false, true]);
  });

  for (const [name, index] of [
    ['on screen', 0],
    ['far away', 40],
  ]) {
    it(`show an item that is inserted after its removal, with its updates, in a row that is ${name}`, async () => {
      const mine = paged({ load: () => ({ items: films(2) }) });
      const itemsOf = (i) => (i === 0 ? mine : films(7, 8));
      const list = recycler({
        assembler: range(60).map((i) =>
          carouselRow({ id: `r${i}`, title: 'Row', items: itemsOf(i), itemView }),
        ),
      });
      await until(() => shown(list).startsWith('f2 f7 f8'));
      await at(list, index);
      list.updateItem(7, { liked: true });
      list.removeItem(7);
      expect(await mine.insert(films(7), 'start')).to.equal(true);
      await at(list, 0);
      await until(() => shown(list).startsWith('f7♥ f2 f8 f8'));
      list.removeItem(7);
      await until(() => shown(list).startsWith('f2 f8 f8'));
    });
  }

  it('report a change that throws, and leave the item as it is', async () => {
    const list = recycler({ items: films(1), itemView });
    await settle();
    list.updateItem(1, () => undefined.title);
    await settle();
    expect([shown(list), takeMessages().length]).to.eql(['f1', 1]);
  });

  it('keep an update in every row when it is made during a refresh', async () => {
    const list = await wall();
    list.refresh();
    list.updateItem(1, { liked: true });
    await until(() => list.loadStates.refresh.status !== 'loading');
    await settle();
    expect(shown(list)).to.equal('f1♥ f100 f1♥ f101 f1♥ f102 f1♥ f103');
  });

  it('undo an update that has taken the item out of a filter, but not a removal', async () => {
    const items = paged({ load: () => ({ items: films(1, 2) }) }).pipe(filter(({ seen }) => !seen));
    const list = recycler({ items, itemView });
    const outcomeOf = async (result) => (await settle(), [result, shown(list)]);
    await settle();
    expect(await outcomeOf(list.updateItem(1, { seen: true }))).to.eql([true, 'f2']);
    expect(await outcomeOf(list.updateItem(1, { seen: false }))).to.eql([true, 'f1 f2']);
    expect(await outcomeOf(list.removeItem(1))).to.eql([true, 'f2']);
    expect(await outcomeOf(list.updateItem(1, { seen: false }))).to.eql([false, 'f2']);
  });
});
