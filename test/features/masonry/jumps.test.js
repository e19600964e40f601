import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { tiled } from '../../../src/paging/index.ts';
import { range, Requests } from '../../support/data.js';
import { byText, frames, recycler, settle, topIn } from '../../support/page.js';

const heightOf = (n) => 30 + ((n * n * 37) % 191);
const card = (n) => html`<div class="card" style="height: ${heightOf(n)}px">${n}</div>`;

describe('a jump among the placeholders of a masonry', () => {
  for (const snap of ['none', 'start'])
    for (const align of ['start', 'center'])
      it(`holds its card at the ${align} while pages load and the lanes change, with snap="${snap}"`, async () => {
        const requests = new Requests();
        const items = tiled({ count: () => 1000, tileSize: 20, loadRange: (start) => requests.make(start) });
        const list = recycler({ layout: 'staggered', lanes: 4, snap, items, itemView: card });
        await settle();
        void list.scrollToIndex(207, { align });
        await settle();
        // The pages on screen come first, so that the others arrive after the jump has ended.
        const distance = ({ name }) => Math.abs(name - 205);
        while (requests.inFlight.length > 0) {
          const [{ name, resolve }] = requests.inFlight.sort((a, b) => distance(a) - distance(b));
          resolve(range(20, name));
          await frames(2);
        }
        list.lanes = 2;
        await settle();
        const top = topIn(list, byText(list, '.card', '207'));
        if (snap === 'none') expect(top).to.be.closeTo(align === 'start' ? 0 : (400 - heightOf(207)) / 2, 1);
        else expect(top).to.be.within(0, align === 'start' ? 0 : 400 - heightOf(207));
      });
});
