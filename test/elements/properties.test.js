import { expect } from '@open-wc/testing';
import { html, JubakoCarousel, JubakoRecycler, JubakoRow, paged } from '../../src/index.ts';
import { named, range } from '../support/data.js';
import {
  alerts,
  carousel,
  frames,
  mount,
  recycler,
  rowView,
  scroll,
  takeMessages,
  texts,
  tileView,
} from '../support/page.js';

describe('properties', () => {
  it('apply when they were set before the element was defined', async () => {
    const holder = mount(
      '<early-wall style="height:400px"><early-row></early-row></early-wall><early-strip></early-strip>',
    );
    const [wall, strip] = holder.children;
    Object.assign(wall, { assembler: [{ data: 'assembled', view: rowView }], pageSize: 3 });
    Object.assign(wall.firstChild, { data: 'declared', view: rowView });
    Object.assign(strip, { items: ['stale'], itemView: tileView });
    JubakoCarousel.define('early-strip');
    strip.items = ['tile'];
    JubakoRecycler.define('early-wall');
    await frames();
    JubakoRow.define('early-row');
    await frames();
    expect([texts(wall), texts(strip, '.tile'), wall.pageSize]).to.eql([
      ['declared', 'assembled'],
      ['tile'],
      3,
    ]);
  });

  it('are on screen when updateComplete resolves', async () => {
    const list = recycler({ items: ['a'], itemView: rowView });
    await list.updateComplete;
    expect(texts(list)).to.eql(['a']);
  });

  it('lose no position and load nothing when a framework sets new inline arrays and views', async () => {
    let pages = 0;
    const tiles = paged({ nextPage: () => (pages++, named('t', 50)), hasMore: () => false });
    const props = (suffix) => ({
      items: range(100).map((id) => ({ id })),
      itemKey: ({ id }) => id,
      itemView: ({ id }) =>
        html`<h2>${id}${suffix}</h2>
          <jubako-carousel
            .items=${id % 2 ? tiles : named('a', 50)}
            .itemView=${(tile) => tileView(tile + suffix)}
          ></jubako-carousel>`,
    });
    const wall = recycler(props(''));
    await frames();
    await scroll(wall, { top: 3000 });
    for (const strip of wall.querySelectorAll('jubako-carousel')) strip.scrollLeft = 1000;
    await frames();
    Object.assign(wall, props('!'));
    await frames();
    expect(texts(wall, 'h2')[0]).to.equal('30!');
    expect(texts(wall, '.tile')).to.include.members(['a10!', 't10!']).and.not.include.members(['a9!']);
    expect(pages).to.equal(1);
  });

  const NONSENSE = [
    ['page-size', 'pageSize', 10, ['banana', '0', '-1', '2.5', '']],
    ['row-timeout', 'rowTimeout', 30_000, ['soon', '-5']],
    ['reveal-timeout', 'revealTimeout', 1000, ['NaN']],
    ['overscan', 'overscan', 200, ['-1', 'Infinity']],
    ['estimate-size', 'estimateSize', undefined, ['0', 'big']],
  ];
  for (const [attribute, property, fallback, values] of NONSENSE) {
    it(`warn of nonsense in ${attribute}, and use the default`, async () => {
      const wall = recycler({ assembler: [{ data: async () => 'a', view: rowView }] }, 'id="home"');
      for (const value of values) {
        wall.setAttribute(attribute, value);
        await frames();
        expect([wall[property], texts(wall)]).to.eql([fallback, ['a']]);
        expect(takeMessages())
          .to.have.length(1)
          .and.match(new RegExp(`id="home">: ${attribute} is "${value}", but must be`));
      }
      wall.setAttribute(attribute, '7');
      await frames();
      expect(wall[property]).to.equal(7);
      wall.removeAttribute(attribute);
      await frames();
      expect(wall[property]).to.equal(fallback);
    });
  }

  it('refuse items that are no list, and keep what is shown', async () => {
    const list = carousel({ items: { films: [] }, itemView: tileView });
    await frames();
    expect(alerts(list)[0].textContent).to.include('an object with films, which is not a list');
    list.items = ['a'];
    await frames();
    list.items = 'abc';
    await frames();
    expect(texts(list, '.tile')).to.eql(['a']);
    expect(takeMessages()).to.have.length(2);
  });

  it('show every item with a repeated key, with one warning', async () => {
    const items = [{ id: 1 }, { id: 1 }, { id: '1' }, null, { id: 3 }];
    const list = carousel({ items, itemView: (item) => tileView(item?.id ?? 'none') });
    await frames();
    list.items = [...items];
    await frames();
    expect(texts(list, '.tile')).to.eql(['1', '1', '1', 'none', '3']);
    expect(takeMessages())
      .to.have.length(1)
      .and.match(/the key 1 is a duplicate/);
  });

  it('say what to write when items have no view', async () => {
    const list = carousel({ items: ['a', 'b'] });
    await frames();
    expect(list.textContent).to.equal('ab');
    expect(takeMessages())
      .to.have.length(1)
      .and.match(/no view.*Set itemView/);
  });

  it('name a carousel by its label, unless the author has', async () => {
    const [own, authors] = [
      carousel({}, 'label="Drama"'),
      carousel({}, 'label="Drama" role="region" aria-label="Mine"'),
    ];
    own.label = authors.label = 'Comedy';
    await frames();
    expect([own, authors].map(({ role, ariaLabel }) => [role, ariaLabel])).to.eql([
      ['group', 'Comedy'],
      ['region', 'Mine'],
    ]);
  });
});
