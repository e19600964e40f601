import { expect } from '@open-wc/testing';
import { createApp, defineComponent, h, inject, onUnmounted, provide, reactive, ref } from 'vue';
import { Carousel, Recycler, Row } from '../../../src/frameworks/vue/index.ts';
import { paged, row } from '../../../src/index.ts';
import { named, pageOf, range, withIds } from '../../support/data.js';
import {
  alerts,
  byText,
  mount,
  scroll,
  settle,
  spinners,
  takeMessages,
  textOf,
  texts,
} from '../../support/page.js';

Object.assign(globalThis, {
  __VUE_OPTIONS_API__: false,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
});

const apps = [];
afterEach(() => apps.splice(0).forEach((app) => app.unmount()));

/** Mounts a component with this `setup`, and returns its first list once that has come to rest. */
async function app(setup) {
  const container = mount('');
  container.style.width = '600px';
  apps.push(createApp({ setup }));
  apps.at(-1).mount(container);
  await settle();
  return container.querySelector('jubako-recycler, jubako-carousel');
}
const rowOf = (text) => h('div', { class: 'row' }, text);
const tileOf = (text) => h('div', { class: 'tile' }, text);

describe('jubako/vue', () => {
  it('follows a reactive array, its items, and the refs that a slot reads', async () => {
    const items = reactive([{ id: 1, name: 'one' }]);
    const suffix = ref('');
    const list = await app(
      () => () => h(Recycler, { items, noAnimations: '' }, ({ item }) => rowOf(item.name + suffix.value)),
    );
    items.push({ id: 2, name: 'two' });
    await settle();
    expect(texts(list)).to.eql(['one', 'two']);
    items[0].name = 'first';
    suffix.value = '!';
    await settle();
    expect(texts(list)).to.eql(['first!', 'two!']);
    items.reverse();
    await settle();
    expect(texts(list)).to.eql(['two!', 'first!']);
  });

  it('gives tiles their context, and each item a component of its own that ends with it', async () => {
    const mounted = new Set();
    const Tile = defineComponent(
      ({ name }) => {
        mounted.add(name);
        onUnmounted(() => mounted.delete(name));
        const theme = inject('theme');
        return () => rowOf(`${name} ${theme.value}`);
      },
      { props: ['name'] },
    );
    const theme = ref('dark');
    const items = named('n', 200);
    const list = await app(
      () => (provide('theme', theme), () => h(Recycler, { items }, ({ item }) => h(Tile, { name: item }))),
    );
    await scroll(list, { top: 5000 });
    theme.value = 'light';
    await settle();
    expect([texts(list)[0], mounted.has('n0'), mounted.size]).to.eql([
      'n50 light',
      false,
      list.querySelectorAll('.row').length,
    ]);
    apps.pop().unmount();
    await settle();
    expect(mounted.size).to.equal(0);
  });

  it("fills every frame of a wall's fast scroll, and keeps each carousel's place", async () => {
    const shelves = named('r', 200).map((id) => ({ id, tiles: named(`${id}-`, 50) }));
    const wall = await app(
      () => () =>
        h(Recycler, { items: shelves }, ({ item }) => [
          h('h2'),
          h(Carousel, { items: item.tiles }, ({ item }) => tileOf(item)),
        ]),
    );
    await scroll(wall.querySelector('jubako-carousel'), { left: 700 });
    for (let step = 1; step <= 10; step++) {
      wall.scrollTop = step * 700;
      await new Promise(requestAnimationFrame);
      expect(texts(wall, '.tile')).to.eql(range(4, step * 7).flatMap((n) => named(`r${n}-`, 6)));
    }
    await scroll(wall, { top: 0 });
    expect(texts(wall, '.tile')[0]).to.equal('r0-7');
  });

  it('takes props as a template writes them, resets those left out, and passes the rest on', async () => {
    const isPager = ref(true);
    const clicks = [];
    const items = ref(paged({ load: (request) => pageOf(withIds(range(50)), request) }));
    const list = await app(
      () => () =>
        h(
          Carousel,
          {
            items: items.value,
            'key-path': 'id',
            class: 'shelf',
            ...(isPager.value && { snap: 'start', controls: '' }),
            onJubakoClick: ({ detail }) => clicks.push(detail.data.id),
          },
          ({ item }) => h('button', { class: 'tile', 'data-action': 'open' }, item.id),
        ),
    );
    byText(list, '.tile', '2').click();
    expect([list.className, list.snap, list.controls, list.keyPath, clicks]).to.eql([
      'shelf',
      'start',
      true,
      'id',
      [2],
    ]);
    isPager.value = false;
    await settle();
    expect([list.snap, list.controls]).to.eql(['none', false]);
  });

  it('runs a slot again when what it has read of its view changes', async () => {
    const items = withIds(range(3));
    const list = await app(
      () => () =>
        h(Recycler, { items, selectionMode: 'single' }, ({ item, view }) =>
          rowOf(`${item.id}${view.selected ? '*' : ''}`),
        ),
    );
    list.selection.select(1);
    await settle();
    expect(texts(list)).to.eql(['0', '1*', '2']);
  });

  it('has rows as children, before the items, and from an assembler', async () => {
    const declared = () => [
      h(Row, () => rowOf('children')),
      h(Row, { data: async () => 'loaded' }, ({ item }) => rowOf(item)),
    ];
    expect(texts(await app(() => () => h(Recycler, declared)))).to.eql(['children', 'loaded']);
    const slots = { before: declared, default: ({ item }) => rowOf(item) };
    expect(texts(await app(() => () => h(Recycler, { items: ['item'] }, slots)))).to.eql([
      'children',
      'loaded',
      'item',
    ]);
    const assembler = [row({ data: 'assembled', view: rowOf })];
    expect(texts(await app(() => () => h(Recycler, { assembler })))).to.eql(['assembled']);
  });

  it('loads more for its own list only, with slots for the states', async () => {
    const state = reactive({ error: undefined, asked: 0 });
    const wall = await app(
      () => () =>
        h(
          Recycler,
          { items: range(40), hasMore: true, error: state.error, onJubakoLoadMore: () => state.asked++ },
          {
            default: () => h(Carousel, { items: [1], hasMore: true }, ({ item }) => tileOf(item)),
            error: ({ item }) => rowOf(item.message),
          },
        ),
    );
    expect([state.asked, spinners(wall).length > 0]).to.eql([0, true]);
    await wall.scrollToIndex(39);
    state.error = 'No network';
    await settle();
    await scroll(wall, { top: 9999 });
    expect([state.asked, texts(wall)]).to.eql([1, ['No network']]);
  });

  it("confines a tile's error to its cell", async () => {
    const list = await app(
      () => () =>
        h(Recycler, { items: range(3) }, ({ item }) => {
          if (item === 1) throw new Error('Broken');
          return rowOf(item);
        }),
    );
    expect([texts(list), textOf(alerts(list)[0]).includes('Broken')]).to.eql([['0', '2'], true]);
    expect(takeMessages().join()).to.match(/the view of row 1 failed: Broken$/);
  });
});
