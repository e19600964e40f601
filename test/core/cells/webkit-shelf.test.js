import '../../support/older-safari.js';
import { expect } from '@open-wc/testing';
import { css } from 'lit';
import { carouselRow, html, JubakoCarousel } from '../../../src/index.ts';
import { named, range, withIds } from '../../support/data.js';
import { dragTo, mouseUp } from '../../support/input.js';
import { carousel, mount, onScreen, recycler, settle, texts, tileView, until } from '../../support/page.js';

const itemView = ({ id }) => tileView(id);
const leftsOf = (list) => onScreen(list, '.tile').map((tile) => tile.getBoundingClientRect().left);

// Every engine keeps its cells on a shelf here, so that a run without WebKit finds these faults too.
describe('with the cells on a shelf, as in WebKit', () => {
  it('the places of declared tiles move no cell, in their carousel or in another', async () => {
    const tiles = named('t', 3).map((key) => `<a class="tile" data-key="${key}">${key}</a>`);
    const declared = mount(
      `<div style="width:600px"><jubako-carousel>${tiles.join('')}</jubako-carousel></div>`,
      { items: withIds(range(40)), itemView },
    );
    const other = carousel({ items: withIds(range(40)), itemView });
    await settle();
    declared.items = withIds(range(40, 50));
    await settle();
    for (const list of [declared, other]) expect(leftsOf(list)).to.eql([0, 100, 200, 300, 400, 500]);
  });

  it("a subclass's rules for its cells keep their conditions", async () => {
    class Faded extends JubakoCarousel {
      static styles = [
        super.styles,
        css`
          @media screen {
            @supports (display: grid) {
              :host(faded-carousel) ::slotted(.jubako-cell) {
                opacity: 0.5;
              }
            }
          }
          @media print {
            :host(faded-carousel) ::slotted(.jubako-cell) {
              opacity: 0.25;
            }
          }
        `,
      ];
    }
    Faded.define('faded-carousel');
    const faded = mount('<faded-carousel></faded-carousel>').firstElementChild;
    Object.assign(faded, { items: withIds(range(9)), itemView });
    const plain = carousel({ items: withIds(range(9)), itemView });
    await settle();
    const opacityIn = (list) => getComputedStyle(list.querySelector('.jubako-cell')).opacity;
    expect([faded, plain].map(opacityIn)).to.eql(['0.5', '1']);
  });

  it('an object inside an item is not taken for an item', async () => {
    const list = recycler({
      assembler: [carouselRow({ items: [{ id: 1, genres: [{ id: 28 }] }], itemView })],
    });
    await until(() => texts(list, '.tile').length === 1);
    expect([list.removeItem(28), list.removeItem(1)]).to.eql([false, true]);
  });

  it('a drag that ends in a gap selects up to the nearest line', async () => {
    const lineView = (line) => html`<div style="height:20px">${line}</div>`;
    recycler({ items: named('line', 99), itemView: lineView }, 'style="--jubako-gap:12px"');
    await settle();
    await dragTo([1, 32 * 5 + 10], [200, 32 * 7 + 22], 6);
    await mouseUp();
    expect(String(getSelection()).match(/line\d+/g)).to.eql(['line5', 'line6', 'line7']);
  });
});
