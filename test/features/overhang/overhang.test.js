import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import { centreOf, click, moveTo } from '../../support/input.js';
import { mount, settle } from '../../support/page.js';

describe('overhang', () => {
  it('lets a tile grow past its row, and leaves the layout and the controls around as they are', async () => {
    const list = mount(
      `<style>.grows:hover { transform: scale(1.5) }</style>
      <div style="width:600px"><button style="display:block;height:20px;margin-left:400px">More</button>
      <jubako-carousel overhang></jubako-carousel><p style="margin:0">Below</p></div>`,
      { items: range(20), itemView: (n) => html`<div class="tile grows">${n}</div>` },
    );
    await settle();
    const [button, tile] = [list.previousElementSibling, list.querySelectorAll('.tile')[1]];
    const [x, y] = centreOf(tile);
    expect([y, list.nextElementSibling.offsetTop]).to.eql([55, 90]);
    await moveTo([x, y]);
    await settle();
    expect([document.elementFromPoint(x, 8), document.elementFromPoint(x, 102)]).to.eql([tile, tile]);
    let clicks = 0;
    button.onclick = () => clicks++;
    await click(button);
    expect(clicks).to.equal(1);
  });

  it('takes no more room under a reset of all margins', async () => {
    const list = mount(
      `<style>* { margin: 0 }</style><div style="display:flow-root"><jubako-carousel overhang></jubako-carousel></div>`,
      { items: range(20), itemView: (n) => html`<div class="tile">${n}</div>` },
    );
    await settle();
    expect(list.parentNode.offsetHeight).to.equal(list.querySelector('.tile').offsetHeight);
  });

  for (const [attributes, height] of [
    ['', 248],
    ['dots', 272],
  ])
    it(`leaves the overhang out of a set height, and covers nothing below: ${attributes || 'no dots'}`, async () => {
      const list = mount(
        `<div style="width:600px;padding-top:30px"><jubako-carousel overhang ${attributes} style="height:${height}px"></jubako-carousel>
        <p style="margin:0;height:20px">Below</p></div>`,
        { items: range(20), itemView: (n) => html`<div class="tile" style="height:100%">${n}</div>` },
      );
      await settle();
      expect(list.querySelector('.tile').offsetHeight).to.equal(200);
      expect(document.elementFromPoint(...centreOf(list.nextElementSibling))).to.equal(
        list.nextElementSibling,
      );
    });
});
