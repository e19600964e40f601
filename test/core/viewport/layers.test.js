// A mix of carousels with and without a compositor layer is slow, so those of a wall have one all together or not at all.
import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { named, range } from '../../support/data.js';
import { frames, mount, recycler, settle, tileView } from '../../support/page.js';

async function wall() {
  const list = recycler({
    items: range(80).map((id) => ({ id, tiles: named(`${id}.`, 40) })),
    itemView: ({ tiles }) => html`<jubako-carousel .items=${tiles} .itemView=${tileView}></jubako-carousel>`,
  });
  await settle();
  return list;
}

const layersIn = (list) => [
  ...new Set([...list.querySelectorAll('jubako-carousel')].map((each) => getComputedStyle(each).willChange)),
];

async function keepScrolling(list, offset) {
  for (let frame = 0; frame < 12; frame++) {
    list[offset] += 150;
    await frames();
  }
}

describe("a wall's carousels", () => {
  it('get layers when one of them scrolls, and lose them when the wall does', async () => {
    const list = await wall();
    expect(layersIn(list)).to.eql(['auto']);
    await keepScrolling(list.querySelector('jubako-carousel'), 'scrollLeft');
    expect(layersIn(list)).to.eql(['scroll-position']);
    await keepScrolling(list, 'scrollTop');
    expect(layersIn(list)).to.eql(['auto']);
  });

  it('keep layers while the wall scrolls, for as long as their tiles fade in', async () => {
    const styles = mount(
      '<style>@keyframes fade { from { opacity: 0.5 } } .tile { animation: fade 100s }</style>',
    );
    const list = await wall();
    expect(layersIn(list)).to.eql(['scroll-position']);
    await keepScrolling(list, 'scrollTop');
    expect(layersIn(list)).to.eql(['scroll-position']);
    styles.remove();
    await keepScrolling(list, 'scrollTop');
    expect(layersIn(list)).to.eql(['auto']);
  });
});
