import { expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import { html, paged } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import {
  carousel,
  cellsOf,
  frames,
  mount,
  onScreen,
  recycler,
  scroll,
  settle,
  texts,
  until,
} from '../../support/page.js';

customElements.define(
  'late-box',
  class extends LitElement {
    render = () => html`<div style="width:150px;height:150px"><slot></slot></div>`;
  },
);
const box = (id) => html`<late-box class="box" style="display:block;padding:5px">${id}</late-box>`;

describe('content that renders after it is bound', () => {
  it('does not make a carousel draw and load many screens', async () => {
    let pages = 0;
    const list = carousel({
      items: paged({ nextPage: ({ length }) => (pages++, range(20, length)) }),
      itemView: box,
    });
    await frames();
    expect(texts(list, '.box')).to.eql(['0', '1', '2', '3']);
    await settle();
    expect([pages, cellsOf(list).length < 12]).to.eql([1, true]);
  });

  it("does not move the reader's place when the list comes back", async () => {
    const list = recycler({ items: range(500), itemView: box });
    const { parentNode } = list;
    await frames();
    await scroll(list, { top: 5000 });
    const before = texts(list, '.box');
    list.remove();
    await frames();
    parentNode.append(list);
    await settle();
    expect(texts(list, '.box')).to.eql(before);
  });

  it("never leaves a player with another item's source", async () => {
    const list = mount(
      '<jubako-recycler><template><video class="row" preload="none"><source src="data:video/webm,{{.}}"></video></template></jubako-recycler>',
      { items: range(100) },
    );
    await frames();
    await scroll(list, { top: 5000 });
    await until(() => onScreen(list, 'video').every((video) => video.currentSrc === video.firstChild.src));
  });

  it('lets a carousel shrink again when the reader folds a tile', async () => {
    const list = carousel({
      items: range(50),
      itemView: () =>
        html`<details style="width:100px">
          <summary>a</summary>
          <p style="height:200px"></p>
        </details>`,
    });
    await frames();
    const folded = list.offsetHeight;
    const summary = onScreen(list, 'summary')[5];
    summary.click();
    await scroll(list, { left: 400 });
    summary.click();
    await until(() => list.offsetHeight === folded);
  });
});

describe('a row that is measured at a passing size', () => {
  it('is measured again when it returns to its old size within the frame', async () => {
    const itemView = ({ id, height }) => html`<div class="row" style="height:${height}px">${id}</div>`;
    const list = recycler({
      items: [
        { id: 0, height: 100 },
        { id: 1, height: 100 },
      ],
      itemView,
    });
    await settle();
    list.items = list.items.with(0, { id: 0, height: 40 });
    await list.updateComplete;
    const [first, second] = list.querySelectorAll('.row');
    first.style.height = '100px';
    await settle();
    expect(second.getBoundingClientRect().top - first.getBoundingClientRect().top).to.equal(100);
  });
});
