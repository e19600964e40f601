import { expect } from '@open-wc/testing';
import { insertSeparators, paged, tiled } from '../../../src/paging/index.ts';
import { pageOf, range, withIds } from '../../support/data.js';
import { carousel, mount, recycler, rowView, settle, texts, tileView, until } from '../../support/page.js';

const data = withIds(range(999));
const properties = { itemView: ({ id }) => rowView(id), itemSticky: ({ id }) => id % 200 === 0 };
const dropping = (counted) => paged({ maxSize: 80, load: (request) => pageOf(data, request, { counted }) });

/** Scrolls until the item is on screen, and returns what is pinned over the run of items there. */
async function pinnedAt(list, id, step = 300) {
  await until(() => texts(list).includes(String(id)) || void (list.scrollTop += step));
  await settle();
  return texts(list).filter((text) => !(Math.abs(text - id) < 9));
}

describe('the pinned header', () => {
  it('outlives its dropped page, on the way down and back', async () => {
    const list = recycler({ ...properties, items: dropping(true) });
    expect(await pinnedAt(list, 150)).to.eql(['0']);
    expect(await pinnedAt(list, 60, -300)).to.eql(['0']);
    expect(await pinnedAt(list, 1, -300)).to.eql([]);
  });

  it('outlives its dropped page where a transform made it', async () => {
    const headers = insertSeparators((before, after) =>
      after?.id % 200 === 0 ? { id: `h${after.id}` } : null,
    );
    const list = recycler({
      ...properties,
      itemSticky: ({ id }) => id[0] === 'h',
      items: dropping(true).pipe(headers),
    });
    expect(await pinnedAt(list, 150)).to.eql(['h0']);
    expect(await pinnedAt(list, 1, -300)).to.not.include('h200');
  });

  it('is not a sticky row that a dropped header had pushed off', async () => {
    const list = mount(
      '<jubako-recycler><jubako-row sticky><div class="row">top</div></jubako-row></jubako-recycler>',
      { ...properties, items: dropping(false) },
    );
    expect(await pinnedAt(list, 150)).to.eql([]);
  });

  it('is not one from before tiles that were skipped', async () => {
    const items = tiled({
      count: () => data.length,
      loadRange: (start, count) => data.slice(start, start + count),
    });
    const list = recycler({ ...properties, items });
    expect(await pinnedAt(list, 20)).to.eql(['0']);
    await list.scrollToIndex(720);
    expect(await pinnedAt(list, 721, 0)).to.eql([]);
  });

  it('is the right one in a loop, all the way round', async () => {
    const itemSticky = ({ id }) => id % 10 === 0;
    const list = carousel(
      { items: withIds(range(40)), itemView: ({ id }) => tileView(id), itemSticky },
      'loop',
    );
    for (const index of [3, 14, 22, 33, 2]) {
      await list.scrollToIndex(index);
      await settle();
      expect(
        texts(list, '.tile')
          .map(Number)
          .sort((a, b) => a - b),
      ).to.eql([index - (index % 10), ...range(6, index)]);
    }
  });
});
