import { fling } from '../../support/older-safari.js';
import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { html, paged } from '../../../src/index.ts';
import { AXES, even, varied } from '../../support/axes.js';
import { pageOf, range, withIds } from '../../support/data.js';
import {
  byText,
  frames,
  mount,
  onScreen,
  record,
  recycler,
  rowView,
  scroll,
  settle,
  texts,
  topIn,
  until,
} from '../../support/page.js';

/** Steps that die away as momentum does. */
const momentum = (first) => range(24).map((i) => Math.round(first * 0.9 ** i));

describe('without scrollend, requestIdleCallback, moveBefore and scroll anchoring', () => {
  it('is how this page runs', async () => {
    const box = mount('<div style="height:50px;overflow:auto"><p style="height:900px"></p></div>').firstChild;
    const heard = [];
    for (const type of ['scroll', 'scrollend']) box.addEventListener(type, () => heard.push(type));
    await scroll(box, { top: 100 });
    expect(heard).to.eql(['scroll']);
    expect([
      'onscrollend' in window,
      'onscrollend' in box,
      'requestIdleCallback' in window,
      'moveBefore' in box,
    ]).to.not.include(true);
  });

  for (const axis of AXES) {
    const { make, shown, scrollTo, find } = axis;
    /** Flings toward the end, or with negative steps toward the start, and expects the content to follow every pixel. */
    async function expectWholeFling(list, steps, meanwhile) {
      const leading = () => shown(list).at(steps[0] > 0 ? -1 : 0);
      let before = leading();
      const taken = await fling(
        list,
        axis.offset,
        steps.map((step) => axis.sign * step),
        async (step) => {
          meanwhile?.();
          await frames();
          expect(find(list, before.id).start).to.be.closeTo(before.start - axis.sign * step, 0.1);
          before = leading();
        },
      );
      expect(taken, 'steps until the momentum ended').to.equal(steps.length);
      await until(() => list.scrollState === 'idle');
      await settle();
      expect(find(list, before.id).start, 'the place at rest').to.be.closeTo(before.start, 0.1);
    }

    describe(axis.name, () => {
      it('a fling back through items larger than estimated keeps its momentum', async () => {
        const list = make(even(400, 180), 'estimate-size="60"');
        await scrollTo(list, 12_000);
        await expectWholeFling(list, momentum(-300));
      });

      it('a fling keeps its momentum while items are added at both ends', async () => {
        const list = make(varied(400));
        await scrollTo(list, 12_000);
        await expectWholeFling(list, momentum(300), () => {
          list.items = [
            ...varied(2, list.items[0].id - 2),
            ...list.items,
            ...varied(2, list.items.at(-1).id + 1),
          ];
        });
      });

      it('a fling at the start is cut short only within a viewport of it, and nothing jumps', async () => {
        const list = make(even(100, 180), 'estimate-size="60"');
        await scrollTo(list, 4000);
        let before = shown(list)[0];
        let offset;
        const taken = await fling(list, axis.offset, Array(100).fill(-100 * axis.sign), async () => {
          offset = Math.abs(list[axis.offset]);
          await frames();
          expect(find(list, before.id).start).to.be.closeTo(before.start + 100, 0.1);
          before = shown(list)[0];
        });
        expect(taken).to.be.below(100);
        expect(offset).to.be.at.most(axis.length);
      });

      it('a fling of a list that snaps comes to rest on an entry', async () => {
        const list = make(varied(400), 'snap="start"');
        await settle();
        await fling(list, axis.offset, momentum(300 * axis.sign), () => frames());
        await until(
          () => list.scrollState === 'idle' && shown(list).some(({ start }) => Math.abs(start) <= 1),
        );
        expect(shown(list)[0].id).to.be.within(15, 35);
      });

      it("a script's steps are followed pixel for pixel up to the start", async () => {
        const list = make(even(100, 180), 'estimate-size="60"');
        await scrollTo(list, 1200);
        for (let before = shown(list)[0]; before.id > 0; before = shown(list)[0]) {
          await axis.scrollBy(list, -150);
          expect(find(list, before.id).start).to.be.closeTo(before.start + 150, 0.1);
        }
      });

      it('a smooth scroll reaches the start through items larger than estimated', async () => {
        const list = make(even(100, 180), 'estimate-size="60"');
        await scrollTo(list, 3000);
        list.scrollTo({ top: 0, left: 0, behavior: 'smooth' });
        await until(() => find(list, 0)?.start === 0 && list.scrollState === 'idle');
        expect(list[axis.offset]).to.be.closeTo(0, 0);
      });
    });
  }

  it("cells are styled inside a component's shadow root, and come back when a framework empties the list", async () => {
    const root = mount('').attachShadow({ mode: 'open' });
    root.innerHTML = '<style>div { position: static }</style>';
    const list = recycler(
      { items: range(100), itemView: (id) => html`<p style="margin:0;height:100px">${id}</p>` },
      'style="height:300px;--jubako-gap:0px"',
    );
    await frames();
    for (const change of [() => root.append(list), () => list.replaceChildren()]) {
      change();
      await settle();
      expect(onScreen(list, 'p').map((row) => [row.textContent, topIn(list, row)])).to.eql([
        ['0', 0],
        ['1', 100],
        ['2', 200],
      ]);
    }
  });

  it('a write of the offset does end a fling', async () => {
    const list = recycler({ items: range(500), itemView: rowView });
    await frames();
    const taken = await fling(list, 'scrollTop', momentum(300), async (step) => {
      if (step < 200) await list.scrollToIndex(300);
      await frames();
    });
    expect([taken, texts(list)[0]]).to.eql([4, '300']);
  });

  it('a fling keeps its momentum while pages are loaded ahead and dropped behind', async () => {
    const data = withIds(range(1000));
    const items = paged({ pageSize: 20, maxSize: 80, load: (request) => pageOf(data, request) });
    const list = recycler({ items, itemView: ({ id }) => rowView(id) });
    await frames();
    for (const top of [1500, 3000]) await scroll(list, { top });
    const steps = [...Array(20).fill(200), ...momentum(200)];
    expect(await fling(list, 'scrollTop', steps, () => frames())).to.equal(steps.length);
    expect(items.snapshot()[0].id).to.be.above(0);
    expect(Number(texts(list)[0])).to.equal(Math.floor(steps.reduce((a, b) => a + b, 3000) / 100));
  });

  it('a fling is reported as dragging, settling and idle', async () => {
    const list = recycler({ items: range(500), itemView: rowView });
    await frames();
    const states = record('jubako-scroll-state');
    await fling(list, 'scrollTop', momentum(300), () => frames());
    await until(() => list.scrollState === 'idle');
    expect(states.map(({ state }) => state)).to.eql(['dragging', 'settling', 'idle']);
  });

  it('a list that the page scrolls holds the row being read while rows above come and grow', async () => {
    const list = recycler(
      { items: range(200).map((id) => ({ id })), itemView: ({ id }) => rowView(id) },
      'scroller="page" style="height:auto"',
    );
    await frames();
    await scroll(window, { top: 5030 });
    const changes = [
      () => (list.items = [...withIds(range(5, -5)), ...list.items]),
      () => (byText(list, '.row', '49').style.height = '333px'),
    ];
    try {
      for (const change of changes) {
        change();
        for (let frame = 0; frame < 6; frame++) {
          await frames();
          expect(byText(list, '.row', '50').getBoundingClientRect().top).to.equal(-30);
        }
      }
    } finally {
      scrollTo(0, 0);
    }
  });

  it('reordering keeps the focus, the caret and the order of the document', async () => {
    const itemView = ({ id }) => html`<div class="row">${id}<input /></div>`;
    const list = recycler({ items: withIds(range(4)), itemView });
    await frames();
    const input = byText(list, '.row', '1').querySelector('input');
    input.focus();
    await sendKeys({ type: 'ac' });
    await sendKeys({ press: 'ArrowLeft' });
    list.items = withIds([3, 2, 0, 1]);
    await settle();
    await sendKeys({ type: 'b' });
    expect([document.activeElement === input, input.value]).to.eql([true, 'abc']);
    expect([...list.querySelectorAll('.row')].map((row) => row.textContent)).to.eql(['3', '2', '0', '1']);
  });

  it('a smooth scrollIntoView() arrives at an element deep in a far row', async () => {
    const rows = range(60).map(
      (n) => `<jubako-row><div style="height:700px"></div><h2 id="end-${n}">${n}</h2></jubako-row>`,
    );
    const list = mount(`<jubako-recycler>${rows.join('')}</jubako-recycler>`);
    await settle();
    const heading = list.querySelector('#end-40');
    heading.scrollIntoView({ behavior: 'smooth' });
    await until(() => list.scrollTop > 0 && list.scrollState === 'idle');
    await settle();
    expect(topIn(list, heading)).to.be.closeTo(0, 1);
  });

  it('a carousel keeps its position when its row is moved in the document', async () => {
    const tiles = range(100);
    const tileView = (tile) => html`<div class="tile">${tile}</div>`;
    const itemView = ({ id }) =>
      html`<jubako-carousel
        id="c${id}"
        no-animations
        .items=${tiles}
        .itemView=${tileView}
      ></jubako-carousel>`;
    const list = recycler({ items: withIds(range(4)), itemView });
    await frames();
    for (const id of range(4)) await scroll(list.querySelector(`#c${id}`), { left: 1000 * (id + 1) });
    list.items = list.items.toReversed();
    await settle();
    expect([...list.querySelectorAll('jubako-carousel')].map((strip) => texts(strip, '.tile')[0])).to.eql([
      '40',
      '30',
      '20',
      '10',
    ]);
  });
});
