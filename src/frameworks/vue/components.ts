import {
  camelize,
  defineComponent,
  h,
  inject,
  nextTick,
  onMounted,
  onUpdated,
  shallowRef,
  ssrContextKey,
  toRaw,
  type Slots,
  type VNode,
} from 'vue';
import type { ReactiveElement } from 'lit';
import type { ViewContext, ViewFunction } from '../../core/views/types.js';
import { JubakoCarousel } from '../../elements/carousel.js';
import { JubakoRecycler } from '../../elements/recycler.js';
import { JubakoRow } from '../../elements/row.js';
import { ComponentBridge, type SortedProps } from '../component-bridge.js';
import { propertiesOf, type ElementClass, type Props } from '../element-link.js';
import { renderServerItem, type ServerItem } from '../server-items.js';
import { ListIds, useListId } from './list-ids.js';
import { Boundary, Content, renderer, Teleports } from './outlet.js';
import type { CarouselComponent, RecyclerComponent, RowComponent } from './types.js';

/** `<jubako-recycler>`. With `items` or `src`, its default slot is the item view; otherwise it holds its `Row`s. */
export const Recycler = componentFor('Recycler', JubakoRecycler) as RecyclerComponent;

/** `<jubako-carousel>`. With `items` or `src`, its default slot is the item view; otherwise it holds its tiles. */
export const Carousel = componentFor('Carousel', JubakoCarousel) as CarouselComponent;

/** `<jubako-row>`. With `data` or `src`, its default slot is its view, and is mounted only near the viewport. */
export const Row = componentFor('Row', JubakoRow) as RowComponent;

function componentFor(name: string, type: ElementClass): unknown {
  const [viewName, sourceName] = type === JubakoRow ? ['view', 'data'] : ['itemView', 'items'];
  return defineComponent({
    name,
    inheritAttrs: false,
    props: ['serverCount'],
    setup(own, { attrs, slots }) {
      const hasViewSlot = (): boolean =>
        (sourceName in attrs || 'src' in attrs) && slots['default'] !== undefined;
      const readProps = (): Props => {
        const given = propsFrom(attrs, type);
        const views = statusViews(slots);
        return { ...views, ...(hasViewSlot() && { [viewName]: viewOf(slots, 'default') }), ...given };
      };
      const first = readProps();
      const id = useListId();
      const isServer = inject(ssrContextKey, null) !== null;
      const serverCount: unknown = typeof first['itemView'] === 'function' && own.serverCount;
      const bridge = new ComponentBridge(type, first, { id, isServer, serverCount });
      const teleports = new Teleports();
      const element = shallowRef<Element>();
      const serverItems = shallowRef(bridge.serverItems);
      let sorted: SortedProps;

      onMounted(() => {
        bridge.mount(
          element.value as Element,
          renderer,
          teleports,
          (items) => ((serverItems.value = items), nextTick()),
        );
        bridge.update(sorted);
      });
      onUpdated(() => bridge.update(sorted));

      const serverCell = (item: ServerItem): VNode => {
        const { key, data, view, fingerprint } = item;
        const render = (): VNode =>
          renderServerItem(item, () =>
            hasViewSlot()
              ? slots['default']?.({ item: data, view })
              : (sorted.properties['itemView'] as ViewFunction<unknown>)(data, view),
          ) as VNode;
        const content = h(ListIds, { prefix: `${id}-${fingerprint}`, content: h(Content, { render }) });
        // A server has no error view to show, so there an error goes on to the app.
        const guarded = isServer ? content : h(Boundary, { content, fail: () => bridge.failed(key) });
        return h('div', { key, class: 'jubako-cell', 'data-server-item': fingerprint }, [guarded]);
      };

      return () => {
        sorted = bridge.sort(readProps());
        return h(`jubako-${name.toLowerCase()}`, { ...sorted.attributes, ref: element }, [
          slots['before']?.(),
          hasViewSlot() ? undefined : slots['default']?.({}),
          h(Content, { render: () => serverItems.value.map(serverCell) }),
          h(Content, { render: teleports.render }),
        ]);
      };
    },
  });
}

/** Takes `item-key` for `itemKey`, and an attribute without a value for `true`, as Vue does for declared props. */
function propsFrom(attrs: Props, type: ElementClass): Props {
  const props: Props = {};
  for (const [written, value] of Object.entries(attrs)) {
    const name = camelize(written);
    if (!propertiesOf(type).has(name)) props[written] = value;
    else {
      const options = (type as unknown as typeof ReactiveElement).elementProperties.get(name);
      const isFlag = options?.type === Boolean || name === 'autoplay';
      // The private fields of a layout or an assembler cannot be reached through Vue's proxies. An array has to stay one, to be tracked.
      props[name] =
        isFlag && value === '' ? true : Array.isArray(value) || name === 'data' ? value : toRaw(value);
    }
  }
  return props;
}

function statusViews(slots: Slots): Props {
  const given = ['placeholder', 'loading', 'error', 'empty'].filter((name) => slots[name]);
  return Object.fromEntries(given.map((name) => [`${name}View`, viewOf(slots, name)]));
}

/** Each render makes a new view, because the slot may close over values that are not reactive, such as an outer slot's. */
function viewOf(slots: Slots, name: string): ViewFunction<unknown> {
  return (item, view: ViewContext) => h(Content, { render: () => slots[name]?.({ item, view }) });
}
