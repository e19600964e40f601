import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { fakeApi, named, Requests } from '../../support/data.js';
import {
  alerts,
  frames,
  mount,
  record,
  recycler,
  rowView,
  scroll,
  spinners,
  takeMessages,
  texts,
  tileView,
  until,
} from '../../support/page.js';

const onePage = (items) => paged({ nextPage: () => items, hasMore: () => false });

describe('a row that changes', () => {
  it("does not go on showing the old source's data when the new one fails", async () => {
    const fetcher = fakeApi(({ pathname }) =>
      pathname === '/alice' ? 'Alice' : new Response('', { status: 500 }),
    );
    const wall = mount(
      '<jubako-recycler><jubako-row src="/alice"><template><p class="row">{{.}}</p></template></jubako-row></jubako-recycler>',
      { fetcher },
    );
    await until(() => texts(wall).length > 0);
    wall.firstChild.setAttribute('src', '/bob');
    await until(() => alerts(wall).length > 0);
    expect([texts(wall), takeMessages().length]).to.eql([[], 1]);
  });

  it('is known by being the same object where it has no id', async () => {
    const [a, b] = ['a', 'b'].map((name) => ({
      data: async () => name,
      view: (data) => rowView(name + data),
    }));
    const wall = recycler({ assembler: [a] });
    await frames();
    wall.assembler = [b, a];
    await frames();
    expect(texts(wall)).to.eql(['bb', 'aa']);
  });

  it('takes no room while it is hidden', async () => {
    const wall = mount(
      '<jubako-recycler><jubako-row hidden style="height:100px">a</jubako-row><jubako-row>b</jubako-row></jubako-recycler>',
    );
    await frames();
    expect(wall.lastChild.getBoundingClientRect().top).to.equal(0);
  });

  it('shows a paged list that its carousel was given while it was far away', async () => {
    const rows = '<jubako-row><p class="row"></p></jubako-row>'.repeat(60);
    const wall = mount(
      `<jubako-recycler><jubako-row><jubako-carousel></jubako-carousel></jubako-row>${rows}</jubako-recycler>`,
    );
    const strip = Object.assign(wall.querySelector('jubako-carousel'), {
      items: onePage(['old']),
      itemView: tileView,
    });
    await until(() => texts(wall, '.tile')[0] === 'old');
    await scroll(wall, { top: 4000 });
    strip.items = onePage(['new']);
    await scroll(wall, { top: 0 });
    expect(texts(wall, '.tile')).to.eql(['new']);
  });

  it('keeps the pages that an inline view made, until its data changes or it is handed a list made outside', async () => {
    const rows = (data, outside) => [
      {
        id: 'a',
        data,
        view: (prefix) =>
          html`<jubako-carousel
            .items=${outside ?? onePage(named(prefix, 50))}
            .itemView=${tileView}
          ></jubako-carousel>`,
      },
    ];
    const wall = recycler({ assembler: rows('t') });
    await until(() => texts(wall, '.tile').length > 0);
    await scroll(wall.querySelector('jubako-carousel'), { left: 1000 });
    for (const [assembler, first] of [
      [rows('t'), 't10'],
      [rows('u'), 'u0'],
      [rows('u', onePage(['outside'])), 'outside'],
    ]) {
      wall.assembler = assembler;
      await frames(2);
      expect(texts(wall, '.tile')[0]).to.equal(first);
    }
  });

  it('can be reloaded before it has been drawn', async () => {
    const wall = mount('<jubako-recycler><jubako-row id="a">a</jubako-row></jubako-recycler>');
    expect(await wall.reload('a')).to.equal(true);
  });

  it("reports the outcome of its pages' refresh as that of its reload", async () => {
    const requests = new Requests();
    const items = paged({ nextPage: () => requests.make('page'), hasMore: () => false });
    const wall = recycler({ assembler: [carouselRow({ id: 'a', items, itemView: tileView })] });
    await frames();
    requests.last('page').resolve(['old']);
    await frames();
    const done = wall.reload('a');
    await frames();
    requests.last('page').reject(new Error('offline'));
    expect([await done, texts(wall, '.tile')]).to.eql([false, ['old']]);
    expect(takeMessages().join()).to.include('offline');
  });
});

describe('a wall', () => {
  it('loses no page that its assembler gave while it was out of the document', async () => {
    const requests = new Requests();
    const wall = recycler({
      assembler: { hasMore: () => requests.all.length < 2, assemble: () => requests.make('page') },
    });
    const { parentNode } = wall;
    await frames();
    wall.remove();
    await frames();
    requests.last('page').resolve([{ data: 'first', view: rowView }]);
    parentNode.append(wall);
    await frames();
    expect(texts(wall)).to.eql(['first']);
  });

  it('is filled once its carousels have their first tiles, or have had their time', async () => {
    const fills = record('jubako-initial-fill');
    const requests = new Requests();
    const rows = () => [
      carouselRow({
        items: paged({ nextPage: () => requests.make('page'), hasMore: () => false }),
        itemView: tileView,
      }),
    ];
    const wall = recycler({ assembler: rows(), revealTimeout: 1e9 });
    await frames(2);
    expect([fills.length, spinners(wall).length]).to.eql([0, 1]);
    requests.last('page').resolve(['a']);
    await frames();
    expect(fills).to.have.length(1);
    recycler({ assembler: rows(), revealTimeout: 0 });
    await until(() => fills.length === 2);
  });
});
