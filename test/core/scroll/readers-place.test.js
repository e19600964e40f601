import { expect } from '@open-wc/testing';
import { html, paged } from '../../../src/index.ts';
import { range, withIds } from '../../support/data.js';
import { click } from '../../support/input.js';
import {
  byText,
  carousel,
  frames,
  mount,
  recycler,
  rowView,
  scroll,
  settle,
  takeMessages,
  texts,
  tileView,
  topIn,
  until,
} from '../../support/page.js';

describe('a wheel that spins past the start of a chat', () => {
  it('leaves no hole there, though the entries have turned out smaller than estimated on the way', async () => {
    const list = recycler({ items: range(30), itemView: rowView, estimateSize: 120 }, 'stick-to-end');
    await settle();
    for (const top of [list.scrollTop - 800, 60]) {
      list.dispatchEvent(new WheelEvent('wheel', { deltaY: -1 }));
      list.scrollTop = top;
      await frames();
    }
    await settle();
    expect([texts(list), topIn(list, byText(list, '.row', '0'))]).to.eql([['0', '1', '2', '3'], 0]);
  });
});

describe('a pager that sticks to its end', () => {
  it('draws no more on its last slide, when the page after that has failed', async () => {
    const load = ({ key = 0 }) => (key ? Promise.reject(new Error('Down')) : { items: range(5), nextKey: 1 });
    const itemView = (n) => html`<div class="tile" style="width:100%">${n}</div>`;
    const list = carousel({ items: paged({ load }), itemView }, 'snap="page" stick-to-end');
    await until(() => list.loadStates.append.status === 'error');
    await list.scrollToIndex(4);
    await settle();
    takeMessages();
    // The transformer is called after every draw.
    let draws = 0;
    list.pageTransformer = () => draws++;
    await settle();
    const before = draws;
    await settle();
    expect([texts(list, '.tile'), before > 0, draws]).to.eql([['4'], true, before]);
  });
});

describe('a reply that grows while it is being read', () => {
  const reply = (height) => [{ id: 'reply', height }, ...withIds(range(50))];
  const itemView = ({ id, height = 100 }) => html`<div class="row" style="height:${height}px">${id}</div>`;
  const topOfReply = (list) => topIn(list, byText(list, '.row', 'reply'));

  it('keeps its top still in a reversed list, once its bottom is scrolled out of view', async () => {
    const list = recycler({ items: reply(600), itemView }, 'reverse');
    await settle();
    await scroll(list, { top: -300 });
    expect(topOfReply(list)).to.equal(100);
    list.items = reply(900);
    await settle();
    expect(topOfReply(list)).to.equal(100);
    byText(list, '.row', 'reply').style.height = '1000px';
    await settle();
    expect(topOfReply(list)).to.equal(100);
  });

  it('keeps its newest line in view while the reader stays at the bottom', async () => {
    const list = recycler({ items: reply(600), itemView }, 'reverse');
    await settle();
    list.items = reply(900);
    await settle();
    expect(topOfReply(list)).to.equal(-500);
  });
});

describe('an entry that grows on a click', () => {
  const make = async (attributes, growth) => {
    const itemView = ({ id }) =>
      html`<details>
        <summary style="height:60px">${id}</summary>
        <div style="height:${growth}px"></div>
      </details>`;
    const list = recycler({ items: withIds(range(100)), itemView }, attributes);
    await settle();
    return list;
  };
  const openThird = async (list) => {
    const id = texts(list, 'summary')[2];
    await click(byText(list, 'summary', id));
    await settle();
    return id;
  };

  for (const attributes of ['', 'stick-to-end', 'reverse', 'reverse stick-to-end']) {
    it(`stays on screen in a list with "${attributes}"`, async () => {
      const list = await make(attributes, 1200);
      const id = await openThird(list);
      expect(topIn(list, byText(list, 'summary', id))).to.be.within(-0.5, 340);
    });
  }

  it('stays on screen in the middle of a reversed list', async () => {
    const list = await make('reverse', 1200);
    await list.scrollToIndex(50);
    const id = await openThird(list);
    expect(topIn(list, byText(list, 'summary', id))).to.be.within(-0.5, 340);
  });

  it('leaves a chat following its end if there is room', async () => {
    const list = await make('stick-to-end', 20);
    await openThird(list);
    list.items = withIds(range(120));
    await settle();
    expect(texts(list, 'summary').at(-1)).to.equal('119');
  });
});

describe('a new array', () => {
  const itemView = ({ id }) => rowView(id);
  async function scrolled(attributes) {
    const list = recycler({ items: withIds(range(200)), itemView }, attributes);
    await list.scrollToIndex(100);
    await settle();
    return list;
  }
  async function show(list, items) {
    list.items = items;
    await settle();
  }

  it('with no key in common starts at the top', async () => {
    const list = await scrolled();
    await show(list, withIds(range(200, 1000)));
    expect([texts(list)[0], list.scrollTop]).to.eql(['1000', 0]);
  });

  it('does so too after a time without items', async () => {
    const list = await scrolled();
    await show(list, undefined);
    await show(list, withIds(range(200, 1000)));
    expect(texts(list)[0]).to.equal('1000');
  });

  it('does so too where the document scrolls the list', async () => {
    const list = await scrolled('scroller="page" style="height:auto"');
    await show(list, withIds(range(200, 1000)));
    expect(byText(list, '.row', '1000').getBoundingClientRect().top).to.be.closeTo(0, 1);
  });

  it('does so too in a loop', async () => {
    const list = carousel({ items: withIds(range(30)), itemView: ({ id }) => tileView(id) }, 'loop');
    await list.scrollToIndex(12);
    await show(list, withIds(range(30, 1000)));
    expect(texts(list, '.tile')[0]).to.equal('1000');
  });

  it('keeps the index if one key is in common, even one that was never drawn', async () => {
    const list = await scrolled();
    await show(list, withIds([...range(199, 1000), 170]));
    expect(texts(list)[0]).to.equal('1100');
  });

  it('keeps the index where items have no keys', async () => {
    const list = recycler({ items: range(200), itemView: rowView });
    await frames();
    await scroll(list, { top: 10_000 });
    await show(list, range(200, 1000));
    expect(texts(list)[0]).to.equal('1100');
  });
});

describe('a scroll to what has just been opened', () => {
  const panel = (n) => `<button class="row" style="display:block">${n}</button>
    <div hidden><div style="height:730px"></div><p style="margin:0;height:40px">Answer</p></div>`;
  const LISTS = {
    items: () =>
      recycler({ items: range(30), itemView: (n) => html`<div class="entry" .innerHTML=${panel(n)}></div>` }),
    'declared rows': () =>
      mount(
        `<jubako-recycler>${range(30)
          .map((n) => `<jubako-row><div class="entry">${panel(n)}</div></jubako-row>`)
          .join('')}</jubako-recycler>`,
      ),
  };
  async function openAndScroll(make, targetOf, block) {
    const list = make();
    await settle();
    const button = byText(list, '.row', '1');
    const target = targetOf(list, button.nextElementSibling);
    button.onclick = () => {
      button.nextElementSibling.hidden = false;
      target.scrollIntoView({ block });
    };
    await click(button);
    await settle();
    return topIn(list, target);
  }

  for (const [name, make] of Object.entries(LISTS)) {
    for (const [block, top] of [
      ['start', 0],
      ['nearest', 360],
    ])
      it(`ends there, in ${name} with block: ${block}`, async () => {
        expect(await openAndScroll(make, (_, opened) => opened.lastChild, block)).to.equal(top);
      });

    it(`ends at the next of the ${name}, if that is the target`, async () => {
      expect(await openAndScroll(make, (list) => byText(list, '.row', '2'), 'start')).to.equal(0);
    });
  }
});

describe('when what the reader sees is removed', () => {
  it('a pager goes on to the next slide', async () => {
    const itemView = ({ id }) => html`<div class="tile" style="width:100%">${id}</div>`;
    const list = carousel({ items: withIds(range(6)), itemView }, 'snap="page"');
    await list.scrollToIndex(2);
    await settle();
    list.removeItem(2);
    await until(() => !byText(list, '.tile', '2'));
    await settle();
    expect([texts(list, '.tile'), list.current]).to.eql([['3'], 2]);
  });

  it('a list goes on to the next item that a filter has left, however far that was', async () => {
    const items = withIds(range(1000));
    const list = recycler({ items, itemView: ({ id }) => rowView(id) });
    await list.scrollToIndex(320);
    await settle();
    list.items = items.filter(({ id }) => id % 50 === 0);
    await until(() => texts(list).every((text) => text % 50 === 0));
    await settle();
    expect(texts(list)).to.eql(['350', '400', '450', '500']);
  });
});
