import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { named, range, Requests } from '../../support/data.js';
import {
  alerts,
  carousel,
  frames,
  mount,
  recycler,
  rowView,
  scroll,
  spinners,
  takeMessages,
  texts,
  tileView,
} from '../../support/page.js';

describe('the forms of view', () => {
  it('shows a string as text, and takes a node', async () => {
    const node = Object.assign(document.createElement('p'), { textContent: 'node' });
    const wall = recycler({
      assembler: [{ view: () => '<img src=x onerror=alert(1)>' }, { view: () => node }],
    });
    await frames();
    expect(wall.textContent).to.equal('<img src=x onerror=alert(1)>node');
    expect([wall.querySelector('img'), node.isConnected]).to.eql([null, true]);
  });

  it('pools the holders of a factory, unbinds each before its next item, and destroys all in the end', async () => {
    const holders = [];
    const itemView = {
      create(host) {
        const row = host.appendChild(Object.assign(document.createElement('div'), { className: 'row' }));
        const calls = [];
        holders.push(calls);
        return {
          bind: (id) => (calls.push('bind'), (row.textContent = id)),
          unbind: () => calls.push('unbind'),
          destroy: () => calls.push('destroy'),
        };
      },
    };
    const list = recycler({ items: range(1000), itemView });
    await frames();
    for (const top of [300, 5000, 50_000]) await scroll(list, { top });
    expect(texts(list)[0]).to.equal('500');
    expect(holders.length).to.be.below(14);
    list.remove();
    await frames();
    for (const calls of holders) expect(calls.join(' ')).to.match(/^(bind unbind )+destroy$/);
  });

  it('destroys the holders of nested lists with the wall', async () => {
    let alive = 0;
    const itemView = {
      create: (host) => (
        alive++,
        (host.innerHTML = '<p class="tile"></p>'),
        { bind() {}, destroy: () => alive-- }
      ),
    };
    const wall = recycler({ assembler: range(100).map(() => carouselRow({ items: range(50), itemView })) });
    await frames();
    await scroll(wall, { top: 3000 });
    await scroll(wall, { top: 0 });
    expect(alive).to.be.above(20);
    wall.remove();
    await frames();
    expect(alive).to.equal(0);
  });

  it('tells a view its row, key and index', async () => {
    const itemView = (_, { rowId, key, index }) => tileView(`${rowId} ${key} ${index}`);
    const wall = recycler({ assembler: [carouselRow({ id: 'row', items: [{ id: 'a' }, {}], itemView })] });
    await frames();
    expect(texts(wall, '.tile')).to.eql(['row a 0', 'row 1 1']);
  });

  it('binds again only what has changed, and a moved item only if it shows its index', async () => {
    const bound = [];
    const [a, b, c] = named('', 3).map((id) => ({ id }));
    const itemView = (item, view) => (
      bound.push(item.id),
      rowView(item === c ? `at ${view.index}` : item.id)
    );
    const list = recycler({ items: [a, b, c], itemView });
    await frames();
    bound.length = 0;
    list.items = [{ id: 'new' }, a, { ...b }, c];
    await frames();
    expect(bound).to.eql(['new', '1', '2']);
    expect(texts(list)).to.eql(['new', '0', '1', 'at 3']);
  });

  it('reuses an element for the same template in a feed of mixed views', async () => {
    const itemView = (id) =>
      id % 3 ? html`<p class="row" style="margin:0">${id}</p>` : html`<div class="row">${id}</div>`;
    const list = recycler({ items: range(1000), itemView });
    const seen = new Set();
    for (let frame = 0; frame < 40; frame++) {
      list.scrollTop += 230;
      await frames();
      for (const row of list.querySelectorAll('.row')) seen.add(row);
    }
    expect(seen.size).to.be.below(18);
  });
});

describe('the loading, error and empty views', () => {
  let requests;
  const items = () => ((requests = new Requests()), paged({ nextPage: () => requests.make('page') }));
  const walkThrough = async (list, check) => {
    await frames();
    await check('loading');
    requests.last('page').reject(new Error('offline'));
    await frames();
    await check('error');
    list.querySelector('button').focus();
    list.querySelector('button').click();
    requests.last('page').resolve([]);
    await frames();
    await check('empty');
    expect(list.contains(document.activeElement)).to.equal(true);
    expect(takeMessages()).to.have.length(1);
  };
  const expectTexts = (list, expected) => (state) =>
    expect(list.textContent.replace(/\s+/g, ' ').trim()).to.equal(expected[state]);
  const CUSTOM = { loading: 'wait', error: 'offline', empty: 'none' };

  it('are accessible by default', async () => {
    const list = carousel({ items: items(), itemView: tileView });
    await walkThrough(list, async (state) => {
      expect([spinners(list).length, alerts(list).length]).to.eql([
        Number(state === 'loading'),
        Number(state === 'error'),
      ]);
      await expect(list).to.be.accessible();
    });
  });

  it('are replaced by properties', async () => {
    const errorView = (error, view) => html`<button @click=${() => view.reload()}>${error.message}</button>`;
    const list = carousel({
      items: items(),
      itemView: tileView,
      loadingView: () => 'wait',
      errorView,
      emptyView: () => 'none',
    });
    await walkThrough(list, expectTexts(list, CUSTOM));
  });

  for (const retry of ['data-reload', 'data-action="retry"']) {
    it(`are replaced by templates, with ${retry} to retry`, async () => {
      const list = mount(
        `<jubako-recycler><template data-view="loading">wait</template><template data-view="error"><button ${retry}>{{message}}</button></template><template data-view="empty">none</template></jubako-recycler>`,
        { items: items(), itemView: rowView },
      );
      await walkThrough(list, expectTexts(list, CUSTOM));
    });
  }

  it('take their texts from labels, which nested lists inherit', async () => {
    const labels = { error: '失敗', retry: '再試行', empty: 'なし' };
    const wall = recycler({ labels, assembler: [carouselRow({ items: items(), itemView: tileView })] });
    await walkThrough(wall, expectTexts(wall, { loading: '', error: '失敗 offline 再試行', empty: 'なし' }));
  });

  it('are styled inside a shadow root too', async () => {
    const list = carousel({ items: items(), itemView: tileView });
    list.parentNode.attachShadow({ mode: 'open' }).append(list);
    await frames();
    expect(spinners(list)[0].offsetWidth).to.be.above(20);
  });
});
