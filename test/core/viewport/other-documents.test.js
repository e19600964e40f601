import { expect } from '@open-wc/testing';
import { html, paged } from '../../../src/index.ts';
import { named } from '../../support/data.js';
import { frameBody } from '../../support/frame.js';
import { press } from '../../support/input.js';
import { byText, mount, recycler, rowView, scroll, settle, spinners } from '../../support/page.js';
import { texts, tileView, topIn, until } from '../../support/page.js';

describe('A list that is moved to a frame', () => {
  it('keeps its place, scrolls and follows sizes, there and back', async () => {
    const body = await frameBody();
    const list = recycler({ items: named('r', 200), itemView: rowView });
    await settle();
    await scroll(list, { top: 1000 });
    for (const [parent, from, to] of [
      [body, 10, 30],
      [list.parentNode, 30, 60],
    ]) {
      parent.append(list);
      await settle();
      expect(texts(list)).to.eql(named('r', 4, from));
      byText(list, '.row', `r${from}`).style.height = '150px';
      await until(() => topIn(list, byText(list, '.row', `r${from + 1}`)) === 150);
      byText(list, '.row', `r${from}`).style.height = '';
      await settle();
      await scroll(list, { top: to * 100 });
      expect(texts(list)).to.eql(named('r', 4, to));
    }
  });

  it('places and hides its declared rows, there and back', async () => {
    const body = await frameBody();
    const rows = named('r', 50).map((name) => `<jubako-row><div class="row">${name}</div></jubako-row>`);
    const list = mount(`<jubako-recycler>${rows.join('')}</jubako-recycler>`);
    await settle();
    for (const [parent, from, to] of [
      [body, 0, 20],
      [list.parentNode, 20, 40],
    ]) {
      parent.append(list);
      await settle();
      expect(texts(list)).to.eql(named('r', 4, from));
      await scroll(list, { top: to * 100 });
      expect(texts(list)).to.eql(named('r', 4, to));
    }
  });

  it('can be connected there first, with lists in its rows', async () => {
    const body = await frameBody();
    const itemView = (name) =>
      html`<jubako-carousel .items=${named(name, 20)} .itemView=${tileView}></jubako-carousel>`;
    const list = Object.assign(document.createElement('jubako-recycler'), { items: ['a', 'b'], itemView });
    body.append(list);
    await settle();
    expect(texts(list, '.tile')).to.eql([...named('a', 6), ...named('b', 6)]);
  });

  it('takes the styles of its spinner along', async () => {
    const body = await frameBody();
    const list = recycler({ items: paged({ load: () => new Promise(() => {}) }), itemView: rowView });
    await until(() => spinners(list).length > 0);
    body.append(list);
    await settle();
    expect(list.querySelector('.jubako-spinner').offsetHeight).to.be.above(10);
  });

  it('moves the focus with the arrow keys', async () => {
    const body = await frameBody();
    const itemView = (name) =>
      html`<div class="row"><button>${name}</button><button>more ${name}</button></div>`;
    const list = recycler({ items: named('r', 50), itemView });
    body.append(list);
    await settle();
    byText(list, 'button', 'more r0').focus();
    await press('ArrowDown', 'ArrowDown');
    expect(body.ownerDocument.activeElement.textContent).to.equal('more r2');
  });
});
