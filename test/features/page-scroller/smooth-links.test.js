import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import { frames, mount, settle, until } from '../../support/page.js';

/** In each list, the first entries give a wrong estimate of the rest. */
const IN_WINDOW = { 'a long list of growing entries': [200, (n) => (n < 20 ? 60 : 200)] };
const IN_ANCESTOR = {
  'a short list of growing entries': [40, (n) => (n < 25 ? 60 : 120)],
  'a list of shrinking entries': [60, (n) => (n < 12 ? 150 : 40)],
};

async function atRest(scroller) {
  let [last, quiet] = [NaN, 0];
  await until(() => {
    quiet = scroller.scrollTop === last ? quiet + 1 : 0;
    last = scroller.scrollTop;
    return quiet > 20;
  });
}

for (const [place, style, lists] of [
  ['the window', '', IN_WINDOW],
  ['an ancestor without scroll anchoring', 'height:500px;overflow:auto;overflow-anchor:none', IN_ANCESTOR],
]) {
  describe(`A smooth scroll of ${place}`, () => {
    afterEach(() => scrollTo(0, 0));

    for (const [name, [count, heightOf]] of Object.entries(lists)) {
      it(`arrives at what follows ${name}, and back at what precedes it`, async () => {
        const list = mount(
          `<div style="${style}"><h2>Before</h2><jubako-recycler scroller="page" style="height:auto"></jubako-recycler><h2>After</h2><div style="height:1500px"></div></div>`,
          { items: range(count), itemView: (n) => html`<div style="height:${heightOf(n)}px">${n}</div>` },
        );
        const scroller = style ? list.parentNode : document.scrollingElement;
        await settle();
        for (const heading of [list.nextElementSibling, list.previousElementSibling]) {
          const from = scroller.scrollTop;
          heading.scrollIntoView({ behavior: 'smooth' });
          await until(() => scroller.scrollTop !== from);
          await atRest(scroller);
          await frames();
          expect(heading.getBoundingClientRect().top, heading.textContent).to.be.closeTo(0, 2);
        }
      });
    }
  });
}

describe('A smooth scroll whose first frame is long', () => {
  it('arrives at what follows the list', async () => {
    const list = mount(
      '<div style="height:500px;overflow:auto;overflow-anchor:none"><jubako-recycler scroller="page" style="height:auto"></jubako-recycler><h2>After</h2><div style="height:1500px"></div></div>',
      { items: range(40), itemView: (n) => html`<div style="height:${n < 25 ? 60 : 120}px">${n}</div>` },
    );
    await settle();
    const [scroller, heading] = [list.parentNode, list.nextElementSibling];
    heading.scrollIntoView({ behavior: 'smooth' });
    // The browser scrolls on while the page is busy, so the list first hears of it when most of the way is behind.
    requestAnimationFrame(() =>
      setTimeout(() => {
        const end = performance.now() + 200;
        while (performance.now() < end);
      }),
    );
    await until(() => scroller.scrollTop > 0);
    await atRest(scroller);
    await frames();
    expect(heading.getBoundingClientRect().top).to.be.closeTo(0, 2);
  });
});
