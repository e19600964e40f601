import { expect } from '@open-wc/testing';
import { mount as mountApp, unmount } from 'svelte';
import { named, range } from '../../support/data.js';
import { alerts, mount, scroll, settle, takeMessages, textOf, texts } from '../../support/page.js';
import Cases from './Cases.svelte';

const apps = [];
afterEach(() => apps.splice(0).forEach((app) => unmount(app)));

async function show(name, initial = {}, mounted = undefined) {
  const target = mount('');
  apps.push(mountApp(Cases, { target, props: { name, initial, mounted } }));
  await settle();
  return [target.querySelector('jubako-recycler'), apps.at(-1).model];
}

describe('jubako/svelte', () => {
  it('follows a reactive array, its items, the state that a snippet reads, and its view', async () => {
    const [list, model] = await show('reactive', { items: [{ id: 1, name: 'one' }], suffix: '' });
    model.items.push({ id: 2, name: 'two' });
    await settle();
    expect(texts(list)).to.eql(['one', 'two']);
    model.items[0].name = 'first';
    model.suffix = '!';
    model.items.reverse();
    model.element.selection.select(2);
    await settle();
    expect(texts(list)).to.eql(['two!*', 'first!']);
  });

  it('gives tiles their context, and each item a component of its own that ends with it', async () => {
    const mounted = new Set();
    const [list, model] = await show('context', { items: named('n', 200), theme: { name: 'dark' } }, mounted);
    await scroll(list, { top: 5000 });
    model.theme.name = 'light';
    await settle();
    expect([texts(list)[0], mounted.has('n0'), mounted.size]).to.eql([
      'n50 light',
      false,
      list.querySelectorAll('.row').length,
    ]);
    unmount(apps.pop());
    await settle();
    expect(mounted.size).to.equal(0);
  });

  const shelves = () => named('r', 100).map((id) => ({ id, tiles: named(`${id}-`, 30) }));

  it("fills every frame of a wall's fast scroll, and keeps each carousel's place", async () => {
    const [wall] = await show('wall', { items: shelves(), asked: 0 });
    await scroll(wall.querySelector('jubako-carousel'), { left: 700 });
    for (let step = 1; step <= 10; step++) {
      wall.scrollTop = step * 700;
      await new Promise(requestAnimationFrame);
      expect(texts(wall, '.tile')).to.eql(range(4, step * 7).flatMap((n) => named(`r${n}-`, 6)));
    }
    await scroll(wall, { top: 0 });
    expect(texts(wall, '.tile')[0]).to.equal('r0-7');
  });

  it('loads more for its own list only, with snippets for the states', async () => {
    const [wall, model] = await show('wall', { items: shelves(), asked: 0 });
    await wall.querySelector('jubako-carousel').scrollToIndex(29);
    await settle();
    expect(model.asked).to.equal(0);
    await wall.scrollToIndex(99);
    await settle();
    model.error = 'No network';
    await settle();
    await scroll(wall, { top: 99_999 });
    expect([model.asked, texts(wall)]).to.eql([1, ['No network']]);
  });

  it('has rows as children and from an assembler, resets props that are left out, and passes the rest on', async () => {
    const [wall, model] = await show('rows', { props: { snap: 'start' } });
    expect([texts(wall), wall.className, wall.snap]).to.eql([
      ['children', 'loaded', 'assembled'],
      'wall',
      'start',
    ]);
    model.props = {};
    await settle();
    expect(wall.snap).to.equal('none');
  });

  it("confines a tile's error to its cell", async () => {
    const [list] = await show('error');
    expect([texts(list), textOf(alerts(list)[0]).includes('Broken')]).to.eql([['0', '2'], true]);
    expect(takeMessages().join()).to.match(/the view of row 1 failed: Broken/);
  });
});
