// Lists whose saved states, between them, have every field of the format.
import { mount, range, rowView, screenAtRest, until } from './screen.js';

const numbered = (prefix, length, start) => range(length, start).map((i) => ({ id: `${prefix}-${i}` }));
const itemView = ({ id }) => rowView(id);
const byText = (list, text) =>
  [...list.querySelectorAll('.row, .tile')].find((element) => element.textContent.trim() === text);

function shelfView(id) {
  const { html } = window.jubako;
  const tileView = (tile) =>
    html`<div class="tile">${tile.id}<button title="play"></button><button title="save"></button></div>`;
  return html` <jubako-carousel
      id="films"
      selection-mode="multiple"
      .items=${numbered(`${id}-film`, 60)}
      .itemView=${tileView}
    ></jubako-carousel>
    <jubako-carousel .items=${numbered(`${id}-show`, 60)} .itemView=${tileView}></jubako-carousel>`;
}

async function carouselsOf(wall, id) {
  await wall.scrollToKey(id, { offset: -30 });
  await until(() => byText(wall, `${id}-film-0`) && byText(wall, `${id}-show-0`));
  return ['film', 'show'].map((kind) => byText(wall, `${id}-${kind}-0`).closest('jubako-carousel'));
}

/**
 * Each scene has the `properties` of its recycler, and `use`, which leaves it as a reader might. On the reader's return
 * it has the properties `later`, and `explore` goes on to what was saved out of view.
 */
const SCENES = {
  'a wall with carousels, named by id and by number': {
    properties: () => ({
      assembler: numbered('shelf', 40).map(({ id }) => ({ id, data: id, view: shelfView })),
    }),
    async use(wall) {
      const [early] = await carouselsOf(wall, 'shelf-3');
      await early.scrollToIndex(12, { offset: -15 });
      early.selection.select('shelf-3-film-13');
      const [films, shows] = await carouselsOf(wall, 'shelf-20');
      await films.scrollToIndex(30, { offset: -40 });
      await shows.scrollToIndex(7, { offset: -10 });
      films.selection.setSelected(['shelf-20-film-33', 'shelf-20-film-31']);
      byText(wall, 'shelf-20-film-32').querySelector('[title=save]').focus({ preventScroll: true });
    },
    explore: (wall) => wall.scrollToKey('shelf-3'),
  },

  'a selection and the focus, in a list that has since gained items before it': {
    properties: (first = 100) => ({
      selectionMode: 'multiple',
      items: range(400 - first, first).map((id) => ({ id })),
      itemView: ({ id }) => rowView(window.jubako.html`${id}<button title="open"></button>`),
    }),
    later: 90,
    async use(list) {
      await list.scrollToKey(250, { offset: -20 });
      list.selection.setSelected([253, 251, 399]);
      byText(list, '252').querySelector('button').focus({ preventScroll: true });
    },
    explore: (list) => list.scrollToKey(399),
  },

  'a chat at its end, which has since grown': {
    properties: (length = 80) => ({ stickToEnd: true, items: numbered('message', length), itemView }),
    later: 95,
    use() {},
  },

  'a feed that was read backwards from its middle': {
    properties: () => ({
      items: window.jubako.paged({
        initialKey: 200,
        load: ({ key }) => ({
          items: numbered('post', 20, key),
          prevKey: key > 0 ? key - 20 : null,
          nextKey: key < 380 ? key + 20 : null,
        }),
      }),
      itemView,
    }),
    async use(list) {
      for (const first of [200, 180, 160]) {
        await list.scrollToKey(`post-${first}`);
        await until(() => list.items.peek(0).id !== `post-${first}`);
      }
      await list.scrollToKey('post-150', { offset: -25 });
    },
  },
};

export const names = () => Object.keys(SCENES);

const show = (name, attributes, later) =>
  mount(`<jubako-recycler ${attributes}></jubako-recycler>`, SCENES[name].properties(later));

/** Plays a scene under the `state-key` "scene", and returns what `saveState` then gives. */
export async function play(name) {
  const list = show(name, 'state-key="scene"');
  await screenAtRest(list);
  await SCENES[name].use(list);
  await screenAtRest(list);
  return list.saveState();
}

/** Returns to a scene by `restoreState`, or with no `state` by its `state-key`, and gives the screens that follow. */
export async function reopen({ name, state }) {
  const { later, explore } = SCENES[name];
  const list = show(name, state ? '' : 'state-key="scene"', later);
  if (state && !list.restoreState(state)) throw new Error('restoreState refused the state.');
  const screens = [await screenAtRest(list)];
  if (explore) screens.push(await explore(list).then(() => screenAtRest(list)));
  return screens;
}
