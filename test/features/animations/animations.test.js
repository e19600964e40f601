import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { paged } from '../../../src/index.ts';
import { pageOf, range, withIds } from '../../support/data.js';
import {
  byText,
  cellsOf,
  frames,
  recycler,
  rowView,
  scroll,
  settle,
  takeMessages,
  texts,
  topIn,
  until,
} from '../../support/page.js';

describe('item animations', () => {
  // So long that they stand still, until a test winds them on.
  const SLOW = ['add', 'remove', 'move', 'change'].map((kind) => `--jubako-${kind}-duration:1000s`).join(';');
  const make = async (properties, attributes = '') => {
    const list = recycler(
      {
        noAnimations: false,
        items: withIds(range(100)),
        itemView: ({ id, note = '' }) => rowView(id + note),
        ...properties,
      },
      `style="${SLOW};--jubako-easing:linear" ${attributes}`,
    );
    await frames();
    return list;
  };
  const running = (list) =>
    list.getAnimations({ subtree: true }).filter((animation) => !(animation instanceof CSSAnimation));
  const edit = (list, change) => ((list.items = change(list.items)), list.updateComplete);
  const topOf = (list, id) => Math.round(topIn(list, byText(list, '.row', String(id))));
  const opacityOf = (list, id) =>
    Math.round(Number(getComputedStyle(byText(list, '.row', String(id)).parentNode).opacity) * 10) / 10;
  const windTo = (list, share) => running(list).forEach((animation) => (animation.currentTime = 1e6 * share));
  const finish = (list) => (running(list).forEach((animation) => animation.finish()), frames());

  it('fade an item in and slide the others aside', async () => {
    const list = await make();
    expect(running(list)).to.eql([]);
    await edit(list, (items) => items.toSpliced(1, 0, { id: 'new' }));
    expect([opacityOf(list, 'new'), topOf(list, 1)]).to.eql([0, 100]);
    windTo(list, 0.5);
    expect([opacityOf(list, 'new'), topOf(list, 1)]).to.eql([0.5, 150]);
    await finish(list);
    expect([texts(list), running(list)]).to.eql([['0', 'new', '1', '2'], []]);
  });

  it('fade a removed item out where it was, out of reach, and then let it go', async () => {
    const list = await make();
    await scroll(list, { top: 5000 });
    await edit(list, (items) => items.filter(({ id }) => id > 4 && id !== 51));
    windTo(list, 0.5);
    expect([topOf(list, 50), topOf(list, 51), opacityOf(list, 51), topOf(list, 52)]).to.eql([
      0, 100, 0.5, 150,
    ]);
    expect(byText(list, '.row', '51').parentNode.inert).to.equal(true);
    await finish(list);
    expect([byText(list, '.row', '51'), texts(list)]).to.eql([undefined, ['50', '52', '53', '54']]);
  });

  it('mark a changed item, but not a mere copy', async () => {
    const list = await make();
    await edit(list, (items) => items.map((item) => (item.id === 2 ? { id: 2, note: '!' } : { ...item })));
    expect(running(list).map(({ effect }) => effect.target.textContent)).to.eql(['2!']);
  });

  it('go on from where an item is when they are interrupted', async () => {
    const list = await make();
    const swap = ([a, b, c, ...rest]) => [c, b, a, ...rest];
    await edit(list, swap);
    windTo(list, 0.25);
    expect(topOf(list, 0)).to.equal(50);
    await edit(list, swap);
    expect(topOf(list, 0)).to.equal(50);
    await finish(list);
    expect([topOf(list, 0), topOf(list, 2)]).to.eql([0, 200]);
  });

  it('do not follow an element to its next item', async () => {
    const list = await make();
    await edit(list, (items) => items.slice(1).toSpliced(1, 0, { id: 'new' }));
    await scroll(list, { top: 5000 });
    expect(running(list).filter(({ effect }) => !effect.target.inert)).to.eql([]);
    list.remove();
    await frames();
    expect(cellsOf(list)).to.have.length(0);
  });

  it('never run for scrolling, recycling or paging', async () => {
    const items = paged({
      initialKey: 100,
      maxSize: 60,
      load: (request) => pageOf(withIds(range(300)), request),
    });
    const list = await make({ items });
    for (const step of [...Array(20).fill(-380), ...Array(30).fill(380)]) {
      list.scrollTop += step;
      await frames();
      expect(running(list)).to.eql([]);
    }
  });

  it('are off with no-animations and under reduced motion', async () => {
    const [plain, reduced] = [await make({ noAnimations: true }), await make()];
    await edit(plain, (items) => items.slice(1));
    await emulateMedia({ reducedMotion: 'reduce' });
    try {
      await edit(reduced, (items) => items.slice(1));
      expect([running(plain), running(reduced), texts(reduced)[0]]).to.eql([[], [], '1']);
    } finally {
      await emulateMedia({ reducedMotion: 'no-preference' });
    }
  });

  it('are replaced by an itemAnimator, which breaks nothing if it throws', async () => {
    const calls = [];
    const itemAnimator = {
      move: (element, { duration }, from) => void calls.push([element.textContent, duration, from]),
      remove: () => JSON.parse('<'),
    };
    const list = await make({ itemAnimator, items: withIds(range(3)) });
    await edit(list, (items) => items.toSpliced(1, 1));
    await settle();
    expect([calls, texts(list)]).to.eql([[['2', 1e6, { x: 0, y: 100 }]], ['0', '2']]);
    expect(takeMessages().join()).to.match(/itemAnimator's remove\(\) threw/);
  });

  it('move assembled rows too, and end by themselves', async () => {
    const [a, b] = ['a', 'b'].map((id) => ({ id, data: id, view: rowView }));
    const wall = recycler({ noAnimations: false, assembler: [a, b] });
    await frames();
    wall.assembler = [b, a];
    await wall.updateComplete;
    expect(running(wall)).to.have.length(2);
    await until(() => running(wall).length === 0);
    expect(texts(wall)).to.eql(['b', 'a']);
  });
});
