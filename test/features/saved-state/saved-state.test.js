import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { drain, named, pageOf, range, withIds } from '../../support/data.js';
import {
  byText,
  frames,
  recycler,
  rowView,
  scroll,
  settle,
  takeMessages,
  textOf,
  texts,
  topIn,
  until,
} from '../../support/page.js';

describe('saved state', () => {
  const tile = (name) => html`<div class="tile"><a href="#">${name}</a><button>more</button></div>`;
  const slowly = async (value) => (await drain(), await frames(), value);
  function makeWall(attributes) {
    const loaded = [];
    let count = 0;
    const rowOf = (id) =>
      carouselRow({
        id,
        title: id,
        itemView: tile,
        items: () => (
          loaded.push(id),
          slowly(paged({ nextPage: ({ length }) => slowly(named(`${id}-`, 15, length)) }))
        ),
      });
    const assembler = {
      hasMore: () => true,
      assemble: () => slowly(named('r', 10, (count += 10) - 10).map(rowOf)),
    };
    return Object.assign(recycler({ assembler }, attributes), { loaded });
  }
  const stripOf = (wall, id) => byText(wall, 'h2', id)?.nextElementSibling;

  it('brings back the row, the tiles and the focus, with slow data and at another width, and loads no row above', async () => {
    const wall = makeWall();
    await until(() => ((wall.scrollTop += 300), stripOf(wall, 'r44')));
    await wall.scrollToKey('r42', { offset: -20 });
    await until(() => (stripOf(wall, 'r43')?.scrollTo(3030, 0), byText(wall, 'a', 'r43-37')));
    await settle();
    byText(wall, 'a', 'r43-32').nextElementSibling.focus();
    const state = JSON.parse(JSON.stringify(wall.saveState()));
    wall.remove();

    const again = makeWall('style="width:350px"');
    again.restoreState(state);
    await until(() => document.activeElement.localName === 'button');
    await settle();
    expect(topIn(again, byText(again, 'h2', 'r42'))).to.be.closeTo(-20, 0.5);
    expect(byText(again, 'a', 'r43-30').parentNode.getBoundingClientRect().left).to.be.closeTo(-30, 0.5);
    expect(textOf(document.activeElement.previousElementSibling)).to.equal('r43-32');
    expect(Math.min(...again.loaded.map((id) => Number(id.slice(1))))).to.be.above(30);
  });

  it('takes a list that is in use back, and its carousels with it, near or far', async () => {
    const wall = recycler({
      assembler: named('r', 100).map((id) =>
        carouselRow({ id, title: id, items: named(`${id}-`, 99), itemView: tile }),
      ),
    });
    await frames();
    await scroll(stripOf(wall, 'r0'), { left: 500 });
    await scroll(wall, { top: 5000 });
    const state = wall.saveState();
    await scroll(stripOf(wall, 'r50'), { left: 900 });
    await scroll(wall, { top: 0 });
    await scroll(stripOf(wall, 'r0'), { left: 0 });
    wall.restoreState(state);
    await frames(2);
    expect(texts(wall, 'a')[0]).to.equal('r50-0');
    await scroll(wall, { top: 0 });
    expect(texts(wall, 'a')[0]).to.equal('r0-5');
  });

  it('opens format 1, and falls back to the index where the key is gone', async () => {
    const list = recycler({
      items: range(100).map((id) => ({ id: `k${id}` })),
      itemView: ({ id }) => rowView(id),
    });
    for (const [key, first] of [
      ['k60', 'k60'],
      ['gone', 'k30'],
    ]) {
      list.restoreState({ jubako: 'list-state', version: 1, place: { key, index: 30, offset: 25 } });
      await frames();
      expect([texts(list)[0], topIn(list, byText(list, '.row', first))]).to.eql([first, -25]);
    }
    expect(list.saveState()).to.eql({
      jubako: 'list-state',
      version: 1,
      place: { key: 'k30', index: 30, offset: 25 },
    });
  });

  const good = { jubako: 'list-state', version: 1 };
  const BAD = [
    null,
    'text',
    { scrollTop: 5 },
    { ...good, version: 2 },
    { ...good, place: { key: 1, index: -1, offset: 0 } },
    { ...good, lists: [[1]] },
  ];
  it('that is damaged or foreign is ignored with a warning', async () => {
    const list = recycler({ items: range(100), itemView: rowView });
    await list.scrollToIndex(40);
    for (const state of BAD) expect(list.restoreState(state)).to.equal(false);
    await frames();
    expect([texts(list)[0], takeMessages().length]).to.eql(['40', BAD.length]);
  });

  it('is kept by state-key for a list that an app mounts again', async () => {
    const make = () => recycler({ items: range(100), itemView: rowView }, 'state-key="films"');
    const list = make();
    await frames();
    list.scrollTop = 4000;
    await frames();
    list.remove();
    const again = make();
    await frames();
    expect(texts(again)[0]).to.equal('40');
    again.remove();
    sessionStorage.setItem('jubako:films', '{"cut');
    const third = make();
    await frames();
    expect([texts(third)[0], takeMessages().length]).to.eql(['0', 1]);
  });

  const itemView = ({ id }) => rowView(id);
  const PAGED = {
    'loads backward': [{ initialKey: 980 }, 'stick-to-end', -350, 900],
    'drops pages': [{ maxSize: 60 }, '', 350, 200],
  };
  for (const [how, [options, attributes, step, goal]] of Object.entries(PAGED)) {
    it(`finds its place in a paged list that ${how}`, async () => {
      const make = () =>
        recycler(
          {
            itemView,
            items: paged({ ...options, load: (request) => pageOf(withIds(range(1000)), request) }),
          },
          attributes,
        );
      const list = make();
      await until(() => ((list.scrollTop += step), Math.abs(texts(list)[0] - goal) < 4));
      await settle();
      const again = make();
      again.restoreState(list.saveState());
      await settle();
      expect(texts(again)).to.eql(texts(list));
    });
  }

  const at = (key) => ({ ...good, place: { key, index: key, offset: 0 } });

  it('waits for the real items of a list that starts empty, and gives way to a later scroll', async () => {
    const list = recycler({ items: [], itemView });
    list.restoreState(at(50));
    await settle();
    list.items = withIds(range(100));
    await frames();
    expect(texts(list)[0]).to.equal('50');
    list.restoreState(at(70));
    expect([await list.scrollToIndex(10), texts(list)[0]]).to.eql([true, '10']);
  });

  it('goes on to its place after the reader retries a page on the way', async () => {
    let failures = 1;
    const load = (request) =>
      request.key === 40 && failures-- > 0
        ? Promise.reject(new Error('flaky'))
        : pageOf(withIds(range(200)), request);
    const list = recycler({ items: paged({ load }), itemView });
    list.restoreState(at(94));
    (await until(() => list.querySelector('button'))).focus();
    await sendKeys({ press: 'Enter' });
    await until(() => texts(list)[0] === '94');
    expect(takeMessages()).to.have.length(1);
  });

  it('starts over under a state-key that has nothing saved, and returns under the first', async () => {
    const list = recycler({ items: withIds(range(100)), itemView }, 'state-key="one"');
    await list.scrollToIndex(50);
    for (const [stateKey, first] of [
      ['other', '0'],
      ['one', '50'],
    ]) {
      list.stateKey = stateKey;
      await frames();
      expect(texts(list)[0]).to.equal(first);
    }
  });
});
