import type { HTMLAttributes, VNode, VNodeProps } from 'vue';
import type { ViewContext } from '../../core/views/types.js';
import type { JubakoCarousel, JubakoRecycler, JubakoRow } from '../../elements/index.js';
import type { EventProps, PropertyProps, ServerProps, Settable } from '../props.js';

type ElementProps<E, Names extends keyof E> = PropertyProps<E, Names> &
  EventProps &
  Omit<HTMLAttributes, Names> &
  VNodeProps;

/** The properties and events of `<jubako-recycler>`, and those of any HTML element. `T` is the type of the items. */
export type RecyclerProps<T = unknown> = ElementProps<JubakoRecycler<T>, Settable<JubakoRecycler>> &
  ServerProps;

/** The properties and events of `<jubako-carousel>`, and those of any HTML element. `T` is the type of the items. */
export type CarouselProps<T = unknown> = ElementProps<JubakoCarousel<T>, Settable<JubakoCarousel>> &
  ServerProps;

/** The properties and events of `<jubako-row>`, and those of any HTML element. `T` is the type of its data. */
export type RowProps<T = unknown> = ElementProps<JubakoRow<T>, Settable<JubakoRow>>;

type ViewSlot<T> = (props: { item: T; view: ViewContext }) => VNode[];

interface ListSlots<T> {
  default?: ViewSlot<T>;
  before?: () => VNode[];
  placeholder?: ViewSlot<undefined>;
  loading?: ViewSlot<undefined>;
  error?: ViewSlot<Error>;
  empty?: ViewSlot<undefined>;
}

/** Vue's tools read a component's props and slots from these members. */
interface Instance<Props, Slots, Element> {
  $props: Props;
  $slots: Slots;
  $el: Element;
}

export type RecyclerComponent = new <T = unknown>(
  props: RecyclerProps<T>,
) => Instance<RecyclerProps<T>, ListSlots<T>, JubakoRecycler<T>>;
export type CarouselComponent = new <T = unknown>(
  props: CarouselProps<T>,
) => Instance<CarouselProps<T>, ListSlots<T>, JubakoCarousel<T>>;
export type RowComponent = new <T = undefined>(
  props: RowProps<T>,
) => Instance<RowProps<T>, { default?: ViewSlot<T> }, JubakoRow<T>>;
