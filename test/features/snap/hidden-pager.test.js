import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { range } from '../../support/data.js';
import { carousel, frames, settle, texts, until } from '../../support/page.js';

const itemView = (n) => html`<div class="slide">${n}</div>`;

describe('a pager', () => {
  const HIDERS = { itself: (list) => list, 'its parent': (list) => list.parentElement };
  for (const [name, hiderOf] of Object.entries(HIDERS)) {
    it(`fills the viewport with slides that arrived just as ${name} was hidden`, async () => {
      const list = carousel({ items: [], itemView }, 'snap="page"');
      await settle();
      list.items = range(12);
      hiderOf(list).hidden = true;
      await settle();
      hiderOf(list).hidden = false;
      await settle();
      expect(texts(list, '.slide')).to.eql(['0']);
    });
  }

  for (const framesAway of [0, 2]) {
    it(`completes previous() round a loop after ${framesAway} frames out of the document`, async () => {
      const list = carousel({ items: range(12), itemView }, 'snap="page" loop');
      const { parentElement } = list;
      await settle();
      void list.previous();
      await frames();
      list.remove();
      await frames(framesAway);
      parentElement.append(list);
      await until(() => texts(list, '.slide').join() === '11' && list.scrollState === 'idle');
      expect(list.current).to.equal(11);
    });
  }
});
