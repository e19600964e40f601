import { expect } from '@open-wc/testing';
import { html, paged } from '../../src/index.ts';
import { tiled } from '../../src/paging/index.ts';
import { named, range } from '../support/data.js';
import { alerts, recycler, rowView, settle, takeMessages, textOf, texts, until } from '../support/page.js';

const counting = (count) => tiled({ count: () => count, loadRange: (start, size) => range(size, start) });

async function expectRefusal(list, message) {
  const [alert] = await until(() => alerts(list).length > 0 && alerts(list));
  expect(textOf(alert)).to.match(message);
  expect(takeMessages()).to.have.length(1);
}

describe('the number of items', () => {
  for (const layout of ['linear', 'grid', 'staggered']) {
    it(`may be a billion in a ${layout} list, and the last can be reached`, async () => {
      const list = recycler({ layout, items: counting(1e9), itemView: rowView });
      await until(() => texts(list).includes('0'));
      await list.scrollToIndex(1e9 - 1);
      await until(() => texts(list).includes('999999999'));
      await settle();
      const shown = texts(list).map(Number).sort();
      expect(shown).to.eql(range(Math.max(4, shown.length), 1e9 - shown.length));
    });
  }

  it('is refused past that as a count', () =>
    expectRefusal(
      recycler({ items: counting(1e15), itemView: rowView }),
      /count\(\): 1000000000000000 is past the limit of 1000000000/,
    ));

  for (const side of ['itemsBefore', 'itemsAfter']) {
    it(`is refused past that as ${side}, and earlier pages stay`, async () => {
      const load = ({ key }) => (key ? { items: ['b'], [side]: 1e9 + 1 } : { items: ['a'], nextKey: 1 });
      const list = recycler({ items: paged({ load }), itemView: rowView });
      await expectRefusal(list, new RegExp(`${side}: 1000000001 is past the limit`));
      expect(texts(list)).to.eql(['a']);
    });
  }

  it('is refused for an array of billions, and the items so far stay', async () => {
    const list = recycler({ items: ['a'], itemView: rowView });
    await settle();
    list.items = new Array(4e9);
    await settle();
    expect(takeMessages().join()).to.match(/items is too long: 4000000000 is past the limit of 10000000/);
    expect(texts(list)).to.eql(['a']);
  });

  it('is refused for a page of billions', () =>
    expectRefusal(
      recycler({ items: paged({ nextPage: () => new Array(4e9) }), itemView: rowView }),
      /nextPage gave too many items.*smaller pages/,
    ));

  it('is refused for more than a million rows at once', () =>
    expectRefusal(recycler({ assembler: new Array(1e6 + 1) }), /too many rows.*limit of 1000000\./));
});

describe('the nesting of lists', () => {
  /** A list whose every item is such a list again, down to `depth`. */
  function nested(items, depth) {
    const viewAt = (level) => () =>
      level === depth
        ? rowView('bottom')
        : html`<jubako-recycler
            estimate-size="1"
            .items=${items}
            .itemView=${viewAt(level + 1)}
          ></jubako-recycler>`;
    return recycler({ items, itemView: viewAt(1), estimateSize: 1 });
  }

  it('may be 16 deep', async () => {
    const list = nested(['a'], 16);
    await until(() => list.querySelector('.row'));
  });

  it('stops there, with one error, where a view nests itself for ever', async () => {
    const list = nested(['a'], Infinity);
    const [message, ...others] = await until(
      () => list.querySelectorAll('jubako-recycler').length >= 16 && takeMessages(),
    );
    await settle();
    expect(message).to.match(/nest 16 deep at most.*nests itself/);
    expect(others).to.eql([]);
    expect(list.querySelectorAll('jubako-recycler')).to.have.length(16);
  });

  it('stops at 1,000 lists where it nests itself several times over', async () => {
    const list = nested(named('item', 3), Infinity);
    const messages = [];
    await until(() => messages.push(...takeMessages()) > 0);
    await settle();
    expect(messages.join()).to.match(/1000 drawn inside one/);
    expect(list.querySelectorAll('jubako-recycler:has(> .jubako-cell)').length).to.be.at.most(1000);
  });
});
