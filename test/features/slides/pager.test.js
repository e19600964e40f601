import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { AXES, even } from '../../support/axes.js';
import { drain, named, range, Requests } from '../../support/data.js';
import { centreOf, click, dragTo, focusedText, mouseUp, moveTo, press } from '../../support/input.js';
import {
  carousel,
  frames,
  record,
  recycler,
  scroll,
  settle,
  takeMessages,
  texts,
  tileView,
  until,
} from '../../support/page.js';

async function rest(list) {
  await settle();
  await until(() => list.scrollState === 'idle');
  await settle();
}

const pageView = (n) => html`<div class="page" style="width:100%;height:100%;min-height:80px">${n}</div>`;
const pager = (count, attributes = '', properties = {}) =>
  carousel({ items: range(count), itemView: pageView, ...properties }, `snap="page" ${attributes}`);
/** Unlike a real key, it takes no time, in which a glide could end. */
const keyDown = (key) =>
  document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true }),
  );
const shown = (list) => texts(list, '.page').join();
const part = (list, name) => list.shadowRoot.querySelector(`[part~=${name}]`);

describe('a step back over tiles that are wider than estimated', () => {
  for (const snap of ['none', 'start', 'center'])
    it(`skips none, with snap="${snap}"`, async () => {
      // The wide tiles have to lie between the screen and the tile that the step aligns.
      const firstNarrow = snap === 'center' ? 35 : 32;
      const itemView = (n) =>
        html`<div class="page" style="width:${n < firstNarrow ? 250 : 40}px">${n}</div>`;
      const list = carousel({ items: range(100), itemView, estimateSize: 40 }, `snap="${snap}"`);
      await list.scrollToIndex(snap === 'center' ? 47 : 40);
      await rest(list);
      const [first] = texts(list, '.page');
      await list.previous();
      await rest(list);
      const [back, ...others] = texts(list, '.page').map(Number);
      expect(back).to.be.below(firstNarrow + 2);
      expect(others).to.include(first - 1);
    });
});

for (const axis of AXES.slice(2)) {
  describe(`controls, ${axis.name}`, () => {
    it('move by a viewport of whole tiles, and are right at both ends', async () => {
      const list = axis.make(even(10, 140), 'controls style="height:100px"');
      await settle();
      const [previous, next] = [part(list, 'previous'), part(list, 'next')];
      const state = () => [
        axis.shown(list).find(({ start }) => start > -1).id,
        previous.disabled,
        next.disabled,
      ];
      const use = async (button) => (await click(button), await rest(list), state());
      expect(state()).to.eql([0, true, false]);
      expect(axis.sign * (centreOf(next)[0] - centreOf(previous)[0])).to.be.above(500);
      expect(await use(next)).to.eql([4, false, false]);
      expect(axis.find(list, 4).start).to.equal(0);
      expect(await use(next)).to.eql([6, false, true]);
      expect([list.atStart, list.atEnd, list.shadowRoot.activeElement]).to.eql([false, true, previous]);
      expect(await use(previous)).to.eql([2, false, false]);
      expect(await use(previous)).to.eql([0, true, false]);
    });
  });
}

describe('controls', () => {
  it('stay enabled while more can load, and complete their move when it has', async () => {
    const requests = new Requests();
    const items = paged({
      nextPage: ({ length }) => requests.make(length),
      hasMore: ({ length }) => length < 12,
    });
    const list = carousel({ items, itemView: tileView }, 'controls');
    await until(() => requests.last(0));
    expect(part(list, 'next').disabled, 'before there is a tile').to.equal(true);
    requests.last(0).resolve(named('t', 6));
    await until(() => requests.last(6));
    expect([list.atEnd, part(list, 'next').disabled]).to.eql([false, false]);
    await list.next();
    requests.last(6).resolve(named('t', 6, 6));
    await rest(list);
    expect([texts(list, '.tile')[0], list.atEnd]).to.eql(['t6', true]);
  });

  it('add up presses that come before a move has ended, and take their names from labels', async () => {
    const list = pager(9, 'controls', { labels: { next: 'Weiter' } });
    await settle();
    for (let i = 0; i < 3; i++) await click(part(list, 'next'));
    await rest(list);
    expect([shown(list), part(list, 'next').ariaLabel]).to.eql(['3', 'Weiter']);
  });

  it('are an option of carouselRow', async () => {
    const wall = recycler({
      assembler: [carouselRow({ items: named('t', 30), itemView: tileView, controls: true })],
    });
    await settle();
    await click(part(wall.querySelector('jubako-carousel'), 'next'));
    await until(() => texts(wall, '.tile')[0] === 't6');
  });
});

describe('dragging with the mouse', () => {
  const itemView = (n) =>
    html`<a class="tile" style="display:block" href="#${n}" data-action="open">${n}</a>`;

  it('scrolls, and does not click', async () => {
    const list = carousel({ items: range(50), itemView });
    const clicks = record('jubako-click');
    await settle();
    await dragTo([450, 30], [150, 30]);
    expect([list.scrollLeft, list.scrollState]).to.eql([300, 'dragging']);
    await frames(12);
    await mouseUp();
    await rest(list);
    expect([clicks, location.hash, texts(list, '.tile')[0]]).to.eql([[], '', '3']);
    list.addEventListener('click', (event) => event.preventDefault());
    await click([...list.querySelectorAll('a')].find((a) => a.textContent === '4'));
    expect(clicks.map(({ data }) => data)).to.eql([4]);
  });

  it('ends on a page, and leaves a drag across its axis alone', async () => {
    const list = pager(5, 'style="height:300px"');
    await settle();
    await dragTo([300, 20], [260, 280]);
    expect(list.scrollLeft).to.equal(0);
    await mouseUp();
    await dragTo([550, 30], [100, 30]);
    await mouseUp();
    await rest(list);
    expect([shown(list), list.current]).to.eql(['1', 1]);
  });
});

for (const [name, attributes] of [
  ['horizontal', ''],
  ['right to left', 'dir="rtl"'],
  ['vertical', 'orientation="vertical" style="height:600px"'],
]) {
  describe(`a pager, ${name}`, () => {
    const forward = name === 'right to left' ? 1 : -1;

    it('goes to `current`, clamped, and tells of each change once', async () => {
      const changes = record('jubako-page-change');
      const list = pager(20, `current="2" ${attributes}`);
      await rest(list);
      expect([shown(list), list.current, list.atStart]).to.eql(['2', 2, false]);
      for (const [wanted, page] of [
        [7, 7],
        [99, 19],
        [-3, 0],
      ]) {
        list.current = wanted;
        expect(list.current).to.equal(page);
        await rest(list);
        expect([shown(list), list.current]).to.eql([`${page}`, page]);
      }
      expect(changes.map(({ current }) => current)).to.eql([7, 19, 0]);
    });

    it('follows a fake drag, and settles when it ends', async () => {
      const list = pager(5, attributes);
      const [scrolls, states] = [record('jubako-page-scroll'), record('jubako-scroll-state')];
      await settle();
      expect([list.fakeDragBy(10), list.endFakeDrag()]).to.eql([false, false]);
      expect([list.beginFakeDrag(), list.beginFakeDrag()]).to.eql([true, false]);
      list.fakeDragBy(forward * 450);
      await frames(12);
      expect([scrolls.at(-1), list.current, shown(list).length]).to.eql([{ index: 0, fraction: 0.75 }, 0, 3]);
      expect(list.endFakeDrag()).to.equal(true);
      await rest(list);
      expect([scrolls.at(-1), list.current, shown(list)]).to.eql([{ index: 1, fraction: 0 }, 1, '1']);
      expect(states.map(({ state }) => state)).to.eql(['dragging', 'settling', 'idle']);
    });

    for (const count of [2, 3, 12]) {
      it(`loops over ${count} pages, both ways, with no page drawn twice`, async () => {
        const list = pager(count, `loop ${attributes}`);
        const changes = record('jubako-page-change');
        await rest(list);
        const seen = [shown(list)];
        for (const move of ['previous', 'next', 'next', 'next']) {
          const moving = list[move]();
          await frames(2);
          const drawn = [...list.querySelectorAll('.page')].map((page) => page.textContent);
          expect(drawn).to.eql([...new Set(drawn)]);
          expect(await moving).to.equal(true);
          await rest(list);
          seen.push(shown(list));
        }
        const expected = [0, count - 1, 0, 1, 2 % count];
        expect(seen).to.eql(expected.map(String));
        expect(changes.map(({ current }) => current)).to.eql(expected.slice(1));
        expect([list.atStart, list.atEnd]).to.eql([false, false]);
      });
    }
  });
}

describe('a pager', () => {
  it('warns of a `current` that is no number, and stays', async () => {
    const list = pager(5, 'current="1"');
    list.current = 'two';
    await rest(list);
    expect(shown(list)).to.equal('1');
    expect(takeMessages().join()).to.match(/current is "two"/);
  });

  it('keeps its page when its orientation changes', async () => {
    const list = pager(9, 'current="4" style="height:200px"');
    await rest(list);
    list.orientation = 'vertical';
    await rest(list);
    expect([shown(list), list.scrollTop]).to.eql(['4', 800]);
  });

  it('gives a recycled page its state back', async () => {
    const itemView = (n, { state }) => pageView(`${n}:${(state.visits = (state.visits ?? 0) + 1)}`);
    const list = pager(30, '', { itemView });
    await settle();
    await list.scrollToIndex(20);
    await list.scrollToIndex(0);
    expect(shown(list)).to.equal('0:2');
  });

  it('has its pages styled by a transformer, and survives one that throws', async () => {
    const pageTransformer = (page, position) => (page.style.opacity = 1 - Math.abs(position));
    const list = pager(5, '', { pageTransformer });
    const opacities = () => [...list.querySelectorAll('.page')].slice(0, 2).map(({ style }) => style.opacity);
    await settle();
    list.beginFakeDrag();
    list.fakeDragBy(-150);
    await frames();
    expect(opacities()).to.eql(['0.75', '0.25']);
    list.endFakeDrag();
    list.pageTransformer = undefined;
    await rest(list);
    expect(opacities()).to.eql(['', '']);
    list.pageTransformer = () => list.missing();
    await list.next();
    expect(shown(list)).to.equal('1');
    expect(takeMessages()).to.have.length(1);
  });

  it('under no-user-input obeys scripts, but not the mouse or keys', async () => {
    const list = pager(5, 'no-user-input', { itemView: (n) => pageView(html`<button>${n}</button>`) });
    await settle();
    await dragTo([550, 50], [50, 50]);
    await mouseUp();
    await rest(list);
    expect(shown(list)).to.equal('0');
    list.querySelector('button').focus();
    for (const key of ['ArrowRight', 'End', 'Tab']) {
      await press(key);
      await rest(list);
      expect(shown(list), key).to.equal('0');
    }
    await list.next();
    expect(shown(list)).to.equal('1');
  });

  it('in a wall keeps its page with its row, and is silent as rows are recycled', async () => {
    const itemView = (row) =>
      html`<jubako-carousel
        snap="page"
        loop
        .items=${named(`${row}.`, 5)}
        .itemView=${pageView}
      ></jubako-carousel>`;
    const wall = recycler({ items: range(100), itemView });
    await settle();
    await wall.querySelector('jubako-carousel').previous();
    const changes = record('jubako-page-change');
    await scroll(wall, { top: 4000 });
    expect(texts(wall, '.page').slice(0, 2)).to.eql(['50.0', '51.0']);
    await scroll(wall, { top: 0 });
    expect([texts(wall, '.page').slice(0, 2), changes]).to.eql([['0.4', '1.0'], []]);
  });
});

describe('a glide to the focus', () => {
  it('goes on after a key that leads nowhere', async () => {
    const list = carousel({ items: range(30), itemView: tileView }, 'snap="start"');
    await settle();
    list.focus();
    await until(() => focusedText() === '0');
    keyDown('End');
    await until(() => focusedText() === '29');
    keyDown('ArrowRight');
    await until(() => texts(list, '.tile').includes('29'));
  });
});

describe('a loop of tiles', () => {
  const itemView = (n, { index }) => tileView(`${n}/${index}`);

  it('shows the last before the first, with true indices, however far it is scrolled', async () => {
    const list = carousel({ items: range(10), itemView }, 'loop');
    await settle();
    list.scrollBy(-200, 0);
    await rest(list);
    expect(texts(list, '.tile')).to.eql(['8/8', '9/9', '0/0', '1/1', '2/2', '3/3']);
    list.scrollBy(7300, 0);
    await rest(list);
    expect(texts(list, '.tile')[0]).to.equal('1/1');
    list.loop = false;
    await rest(list);
    expect([texts(list, '.tile')[0], list.scrollLeft]).to.eql(['1/1', 100]);
  });

  it('loses no key that is pressed faster than it glides', async () => {
    const list = carousel({ items: range(9), itemView: tileView }, 'loop snap="start"');
    await settle();
    list.focus();
    await until(() => focusedText() === '0');
    for (let i = 0; i < 16; i++) {
      keyDown('ArrowRight');
      await drain();
    }
    expect(focusedText()).to.equal('7');
    await until(() => texts(list, '.tile').includes('7'));
  });

  it('stays a plain list while its tiles do not fill it, and follows new items', async () => {
    const list = carousel({ items: range(3), itemView }, 'loop');
    await settle();
    expect([texts(list, '.tile'), list.atEnd]).to.eql([['0/0', '1/1', '2/2'], true]);
    list.items = range(20);
    await settle();
    expect([texts(list, '.tile')[0], list.atStart]).to.eql(['0/0', false]);
    list.items = [];
    await settle();
    expect(texts(list, '.jubako-empty')).to.have.length(1);
  });
});

describe('autoplay', () => {
  afterEach(() => emulateMedia({ reducedMotion: 'no-preference' }));

  /** A second carousel that plays on is the clock. */
  async function staysPut(list) {
    await rest(list);
    const before = list.current;
    const clock = pager(9, 'autoplay="30" style="position:fixed;top:500px;width:300px"');
    await until(() => clock.current >= 2);
    clock.remove();
    return list.current === before;
  }
  const playing = async (attributes = '') => (
    await moveTo([790, 590]),
    pager(3, `autoplay="30" ${attributes}`)
  );

  it('turns the pages, and returns to the first', async () => {
    const changes = record('jubako-page-change');
    await playing();
    await until(() => changes.length >= 3);
    expect(changes.slice(0, 3).map(({ current }) => current)).to.eql([1, 2, 0]);
  });

  it('pauses on hover, on focus and off screen', async () => {
    const list = await playing('loop');
    await settle();
    await moveTo([200, 40]);
    expect(await staysPut(list)).to.equal(true);
    list.focus();
    await moveTo([790, 590]);
    expect([await staysPut(list), focusedText()]).to.eql([true, shown(list)]);
    list.style.translate = '0 -500px';
    document.activeElement.blur();
    expect(await staysPut(list)).to.equal(true);
    list.style.translate = '';
    const { current } = list;
    await until(() => list.current !== current);
  });

  it('starts paused under reduced motion, and obeys its button', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    const list = await playing('loop');
    await settle();
    await emulateMedia({ reducedMotion: 'no-preference' });
    expect([await staysPut(list), list.current, part(list, 'pause').ariaLabel]).to.eql([true, 0, 'Play']);
    await click(part(list, 'pause'));
    await until(() => list.current > 0);
    await click(part(list, 'pause'));
    await moveTo([790, 590]);
    document.activeElement.blur();
    expect(await staysPut(list)).to.equal(true);
  });
});

describe('`current`', () => {
  it('waits for items, and counts from the latest items and calls', async () => {
    const list = pager(0, 'current="2"');
    await settle();
    list.items = named('p', 9);
    await rest(list);
    expect(shown(list)).to.equal('p2');
    list.scrollToIndex(6);
    list.current = 2;
    await rest(list);
    expect(shown(list)).to.equal('p2');
    list.current = 4;
    list.scrollToIndex(6);
    await rest(list);
    expect(shown(list)).to.equal('p6');
  });

  it('in a row’s view opens each new row there, and leaves one that comes back where it was', async () => {
    const itemView = (row) =>
      html`<jubako-carousel
        snap="page"
        .current=${2}
        .items=${named(`${row}.`, 5)}
        .itemView=${pageView}
      ></jubako-carousel>`;
    const wall = recycler({ items: range(100), itemView });
    await settle();
    await wall.querySelector('jubako-carousel').next();
    await scroll(wall, { top: 4000 });
    expect(texts(wall, '.page').slice(0, 2)).to.eql(['50.2', '51.2']);
    await scroll(wall, { top: 0 });
    expect(texts(wall, '.page').slice(0, 2)).to.eql(['0.3', '1.2']);
  });

  it('is 0, and in the middle, when a centred loop opens', async () => {
    const changes = record('jubako-page-change');
    const list = carousel({ items: range(12), itemView: tileView }, 'loop snap="center"');
    await rest(list);
    expect([texts(list, '.tile')[3], list.current, changes]).to.eql(['0', 0, []]);
  });

  it('takes the focus along, so that Enter leads through a wizard', async () => {
    const list = pager(4, 'no-user-input', {
      itemView: (n) => pageView(html`<button @click=${() => list.next()}>${n}</button>`),
    });
    await settle();
    list.focus();
    await press('Enter', 'Enter');
    await rest(list);
    expect([shown(list), focusedText()]).to.eql(['2', '2']);
  });
});
