import { Carousel, Recycler } from 'jubako/vue';
import { createSSRApp, defineComponent, h, ref } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { pictureOf, SERVER_ROWS, SERVER_TILES } from './wall.js';

const Tile = defineComponent(
  (props) => {
    const isLiked = ref(false);
    const onClick = (event) => (event.preventDefault(), (isLiked.value = true));
    return () =>
      h('a', { class: 'tile', href: `/shop/${props.item.id}`, onClick }, [
        h('img', { alt: '', src: pictureOf(props.item) }),
        isLiked.value ? 'Liked' : props.name,
      ]);
  },
  { props: ['item', 'name'] },
);

const rowView =
  (carousel) =>
  ({ item: { id, tiles } }) => [
    h('h2', `Row ${id}`),
    h(
      Carousel,
      { items: tiles, 'server-count': SERVER_TILES, snap: 'start', controls: '', ...carousel },
      ({ item }) => h(Tile, { item, name: item.name.trim() }),
    ),
  ];

function app({ rows: first, scroller, carousel }) {
  const rows = ref(first);
  globalThis.setRows = (next) => (rows.value = next);
  return createSSRApp(() =>
    h(Recycler, { items: rows.value, serverCount: SERVER_ROWS, scroller }, rowView(carousel)),
  );
}

export function render(props) {
  const server = app(props);
  // Vue also prints the whole component tree for an error that it throws.
  server.config.warnHandler = () => undefined;
  return renderToString(server);
}

export const hydrate = (target, props) => void app(props).mount(target);
