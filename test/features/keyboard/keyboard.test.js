import { expect } from '@open-wc/testing';
import { carouselRow, html, paged, row } from '../../../src/index.ts';
import { AXES, even } from '../../support/axes.js';
import { named, range, Requests, withIds } from '../../support/data.js';
import { focusedText, press, times } from '../../support/input.js';
import {
  byText,
  carousel,
  frames,
  mount,
  onScreen,
  record,
  recycler,
  rowView,
  scroll,
  settle,
  takeMessages,
  texts,
  tileView,
  until,
} from '../../support/page.js';

const button = (text) => html`<button class="tile" data-action="open">${text}</button>`;
const shelf = (n, items = named(`${n}.`, 50)) =>
  carouselRow({ id: n, title: `Row ${n}`, items, itemView: button });
const isSeen = (list) => onScreen(list, '.tile, .jubako-cell').includes(document.activeElement);
const between = (list) => (list.before(plainButton('before')), list.after(plainButton('after')), list);
const plainButton = (text) => Object.assign(document.createElement('button'), { textContent: text });

async function focused(list) {
  await settle();
  list.focus();
  await frames();
  return list;
}

async function trail(...keys) {
  const seen = [];
  for (const key of keys) seen.push((await press(key), focusedText()));
  return seen;
}

const KEYS = {
  top: ['ArrowDown', 'ArrowUp'],
  bottom: ['ArrowUp', 'ArrowDown'],
  left: ['ArrowRight', 'ArrowLeft'],
  right: ['ArrowLeft', 'ArrowRight'],
};

for (const axis of AXES) {
  it(`keys follow a list of plain entries that runs ${axis.name}`, async () => {
    const list = await focused(axis.make(even(1000)));
    const [on, back] = KEYS[axis.start];
    expect(await trail(back, on, on, back, 'End', back, 'Home')).to.eql([
      '0',
      '1',
      '2',
      '1',
      '999',
      '998',
      '0',
    ]);
    await press(...times(9, on));
    expect(axis.find(list, 9).start).to.equal(axis.length - 100);
  });
}

describe('keys on a wall', () => {
  const wall = () => focused(recycler({ assembler: range(200).map((n) => shelf(n)) }));

  it('move through tiles and between rows, and each row remembers its tile', async () => {
    const list = await wall();
    await press(...times(8, 'ArrowRight'));
    expect(await trail('ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowDown')).to.eql([
      '1.0',
      '1.1',
      '0.8',
      '1.1',
    ]);
    await press(...times(30, 'ArrowDown'));
    expect([focusedText(), isSeen(list)]).to.eql(['31.0', true]);
    await press(...times(31, 'ArrowUp'));
    expect([focusedText(), isSeen(list)]).to.eql(['0.8', true]);
  });

  it('Home and End go along the row, Page Up and Page Down along the wall, and Enter activates', async () => {
    await wall();
    const clicks = record('jubako-click');
    expect(await trail('End', 'PageDown', 'PageDown', 'PageUp', 'PageUp', 'Home', 'Enter')).to.eql([
      '0.49',
      '4.0',
      '8.0',
      '4.0',
      '0.49',
      '0.0',
      '0.0',
    ]);
    expect(clicks.map(({ data }) => data)).to.eql(['0.0']);
  });

  it('work after the focused tile has been scrolled 30 rows away', async () => {
    const list = await wall();
    await scroll(list, { top: 3000 });
    expect(await trail('ArrowRight')).to.eql(['0.1']);
    expect(isSeen(list)).to.equal(true);
  });

  it('cross rows and pages that have not loaded, and make up for presses that had to wait', async () => {
    const requests = new Requests();
    const tiles = (n) => paged({ nextPage: ({ length }) => requests.make(named(`${n}.`, 8, length)) });
    let count = 0;
    const assembler = {
      hasMore: () => true,
      assemble: () =>
        requests.make(range(6).map(() => ((n) => shelf(n, () => requests.make(tiles(n))))(count++))),
    };
    const answerUntil = (text) =>
      until(() => {
        for (const { name, resolve } of requests.inFlight) resolve(name);
        return focusedText() === text;
      });
    const list = recycler({ assembler });
    list.focus();
    await answerUntil('0.0');
    await press(...times(20, 'ArrowDown'), ...times(20, 'ArrowRight'));
    expect(focusedText()).not.to.equal('the body');
    await answerUntil('20.20');
    await settle();
    expect(isSeen(list)).to.equal(true);
  });

  it('keep the presses that wait for a page when one more comes while its first row loads', async () => {
    const requests = new Requests();
    const tiles = (n) => (n === 2 ? paged({ nextPage: () => requests.make(['2.0']) }) : [`${n}.0`]);
    const assembler = async function* () {
      yield [shelf(0), shelf(1)];
      yield await requests.make(range(8).map((n) => shelf(n + 2, tiles(n + 2))));
    };
    const answer = () => requests.inFlight.forEach(({ name, resolve }) => resolve(name));
    const list = recycler({ assembler });
    list.focus();
    await until(() => focusedText() === '0.0');
    await press(...times(4, 'ArrowDown'));
    answer();
    await until(() => list.textContent.includes('Row 3'));
    await settle();
    await press('ArrowDown');
    await until(() => focusedText() === '5.0');
  });

  it('give up waiting for a page when a script scrolls elsewhere', async () => {
    const requests = new Requests();
    const tiles = paged({ nextPage: ({ length }) => (length ? requests.make(['0.1']) : ['0.0']) });
    const list = recycler({ assembler: [shelf(0, tiles), ...range(30, 1).map((n) => shelf(n))] });
    list.focus();
    await until(() => focusedText() === '0.0');
    await press(...times(3, 'ArrowRight'));
    await list.scrollToIndex(20);
    expect(requests.inFlight).to.have.length(1);
    for (const { name, resolve } of requests.inFlight) resolve(name);
    await settle();
    expect([list.visibleRange.first, focusedText()]).to.eql([20, '0.0']);
  });

  it('stop at the controls of a row, pass over a field, and reach the retry button of a failed row', async () => {
    let fails = true;
    const list = recycler({
      assembler: [
        row({ view: () => html`<button>a</button><input /><button>b</button>` }),
        row({ view: () => rowView('text') }),
        shelf(2, () => (fails ? Promise.reject(new Error('no')) : ['tile'])),
      ],
    });
    await focused(list);
    expect(await trail('ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowDown')).to.eql([
      'b',
      'a',
      'text',
      'Retry',
    ]);
    fails = false;
    await press('Enter');
    await until(() => focusedText() === 'tile');
    expect(takeMessages()).to.have.length(1);
  });

  it('reach declared rows, and leave no attribute on them', async () => {
    const list = await focused(
      mount(
        '<jubako-recycler><jubako-row><p>one</p></jubako-row><jubako-row><button>two</button></jubako-row></jubako-recycler>',
      ),
    );
    expect([focusedText(), ...(await trail('ArrowDown'))]).to.eql(['one', 'two']);
    expect(list.firstElementChild.getAttributeNames()).to.eql([]);
  });
});

describe('keys', () => {
  it('stay with a field, and with a view that has used them', async () => {
    const itemView = (n) =>
      html`<input value="abc" /><button @keydown=${(event) => event.preventDefault()}>${n}</button>`;
    const list = carousel({ items: range(9), itemView });
    await settle();
    const input = list.querySelector('input');
    input.focus();
    await press('End', 'ArrowLeft', 'x');
    expect([input.value, document.activeElement]).to.eql(['abxc', input]);
    expect(await trail('Tab', 'ArrowRight')).to.eql(['0', '0']);
  });

  it('activate an entry that is no button', async () => {
    const clicks = record('jubako-click');
    await focused(
      carousel({ items: range(9), itemView: (n) => html`<div class="tile" data-action="open">${n}</div>` }),
    );
    await press('ArrowRight', 'Enter');
    expect(clicks.map(({ data }) => data)).to.eql([1]);
  });

  it('move in two dimensions in a grid, mirrored from right to left', async () => {
    await focused(recycler({ items: range(8), itemView: rowView }, 'layout="grid" lanes="3" dir="rtl"'));
    expect(
      await trail('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowUp'),
    ).to.eql(['1', '2', '2', '5', '7', '6', '3']);
  });

  it('keep to a lane in masonry, and cross to the entry beside', async () => {
    const items = [300, 100, 100, 100, 100, 100].map((size, id) => ({ id, size }));
    await focused(AXES[0].make(items, 'layout="staggered" lanes="2"'));
    expect(await trail('ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowDown', 'ArrowRight')).to.eql([
      '1',
      '2',
      '0',
      '4',
      '5',
    ]);
  });

  it('go round a loop', async () => {
    await focused(carousel({ items: range(8), itemView: button }, 'loop'));
    expect(await trail('ArrowLeft', 'ArrowLeft', 'Home', 'End', 'ArrowRight')).to.eql([
      '7',
      '6',
      '0',
      '7',
      '0',
    ]);
  });
});

describe('Tab', () => {
  it('goes through what an endless wall shows, and then leaves it, both ways', async () => {
    let count = 0;
    const list = between(
      recycler({ assembler: { hasMore: () => true, assemble: () => range(20).map(() => shelf(count++)) } }),
    );
    await settle();
    await scroll(list, { top: 1000 });
    list.previousSibling.focus();
    const seen = range(4, 10).flatMap((n) => named(`${n}.`, 6));
    expect(await trail(...times(25, 'Tab'))).to.eql([...seen, 'after']);
    expect(await trail(...times(25, 'Shift+Tab'))).to.eql([...seen.toReversed(), 'before']);
    expect(list.querySelector('[inert]')).to.equal(null);
  });

  it('stops once in a list of plain entries, at the one that last had the focus', async () => {
    const list = between(carousel({ items: range(100), itemView: tileView }));
    await settle();
    list.previousSibling.focus();
    expect(await trail('Tab', 'ArrowRight', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.eql([
      '0',
      '1',
      'after',
      '1',
      'before',
    ]);
  });

  it('is helped by Ctrl+End and Ctrl+Home, which leave at once', async () => {
    const list = await focused(between(recycler({ assembler: range(200).map((n) => shelf(n)) })));
    expect(await trail('Control+End')).to.eql(['after']);
    list.focus();
    expect(await trail('Control+Home')).to.eql(['before']);
  });
});

describe('a wall that is scrolled away while a key’s carousel still glides', () => {
  for (const [how, leave] of Object.entries({
    scrollToIndex: (list) => list.scrollToIndex(50),
    'its scroll offset': (list) => list.scrollTo({ top: 5000 }),
  }))
    it(`is not pulled back to the focus, after ${how}`, async () => {
      const assembler = range(100).map((id) =>
        carouselRow({ id, title: `Row ${id}`, items: named(`${id}.`, 50), itemView: button, snap: 'start' }),
      );
      const list = await focused(recycler({ assembler }));
      const tile = byText(list, 'button', '0.5');
      const shelf = tile.closest('jubako-carousel');
      // WebKit would scroll a moment later, to whichever tile has the focus by then.
      tile.focus({ preventScroll: true });
      // A real key would take an unknown part of the glide to return.
      tile.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
      await frames();
      await leave(list);
      await until(() => shelf.scrollLeft === 100 && shelf.scrollState === 'idle');
      await settle();
      expect([focusedText(), texts(list, 'h2')[0]]).to.eql(['0.6', 'Row 50']);
    });
});

describe('when the focused item is removed', () => {
  const without = (list, id) => (list.items = list.items.filter((item) => item.id !== id));

  for (const noAnimations of [true, false]) {
    it(`the focus moves to its neighbour, ${noAnimations ? 'without' : 'with'} animations`, async () => {
      const list = carousel({ items: withIds(range(3)), itemView: ({ id }) => button(id), noAnimations });
      await settle();
      byText(list, 'button', '1').focus();
      const seen = [];
      for (const id of [1, 2, 0]) seen.push((without(list, id), await frames(), focusedText()));
      expect(seen).to.eql(['2', '0', 'Nothing here yet.']);
    });
  }

  it('the focus moves to the next row, if a whole row has gone', async () => {
    const rows = range(9).map((n) => shelf(n));
    const list = await focused(recycler({ assembler: rows }));
    await press('ArrowDown', 'ArrowRight');
    list.assembler = rows.toSpliced(1, 1);
    await frames();
    expect(focusedText()).to.equal('2.0');
  });

  it('the focus moves on from a declared row too', async () => {
    const list = await focused(
      mount(
        `<jubako-recycler>${['a', 'b'].map((name) => `<jubako-row><button>${name}</button></jubako-row>`).join('')}</jubako-recycler>`,
      ),
    );
    list.firstElementChild.remove();
    await frames();
    expect(focusedText()).to.equal('b');
  });

  it('nothing scrolls, and a focus that has left is not fetched back', async () => {
    const list = await focused(
      between(recycler({ items: withIds(range(200)), itemView: ({ id }) => rowView(id) })),
    );
    await scroll(list, { top: 5000 });
    without(list, 0);
    await settle();
    expect([focusedText(), texts(list)[0]]).to.eql(['1', '50']);
    document.activeElement.blur();
    await frames();
    without(list, 1);
    await settle();
    expect(focusedText()).to.equal('the body');
  });
});

describe('keys, where it is easy to go wrong', () => {
  it('Tab leaves a loop', async () => {
    await focused(between(carousel({ items: range(8), itemView: button }, 'loop')));
    expect(await trail(...times(6, 'Tab'))).to.eql(['1', '2', '3', '4', '5', 'after']);
  });

  it('Enter does nothing while the focus waits for a row', async () => {
    const clicks = record('jubako-click');
    await focused(recycler({ assembler: [shelf(0), shelf(1, () => new Promise(() => {}))] }));
    await press('ArrowDown', 'Enter');
    expect(clicks).to.eql([]);
  });

  it('a sticky row never covers the focus, and leads on to what is under it', async () => {
    const list = await focused(
      recycler({ items: range(100), itemView: rowView, itemSticky: (n) => n === 0 }),
    );
    await press(...times(9, 'ArrowDown'), ...times(4, 'ArrowUp'));
    expect([focusedText(), document.activeElement.getBoundingClientRect().top]).to.eql(['5', 100]);
    byText(list, '.row', '0').parentNode.focus();
    expect(await trail('ArrowDown')).to.eql(['5']);
  });
});
