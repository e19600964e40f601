import type { ComponentConstructorOptions, Snippet, SvelteComponent } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { JubakoEventMap } from '../../core/list/events.js';
import type { ViewContext } from '../../core/views/types.js';
import type { JubakoCarousel, JubakoRecycler, JubakoRow } from '../../elements/index.js';
import type { PropertyProps, ServerProps, Settable } from '../props.js';

type ViewSnippet<T> = Snippet<[item: T, view: ViewContext]> | undefined;

type EventProps = {
  [Name in keyof JubakoEventMap as `on${Name}`]?: ((event: JubakoEventMap[Name]) => void) | undefined;
};

interface StatusSnippets {
  placeholderView?: ViewSnippet<undefined>;
  loadingView?: ViewSnippet<undefined>;
  errorView?: ViewSnippet<Error>;
  emptyView?: ViewSnippet<undefined>;
}

type ElementProps<E extends HTMLElement, Names extends keyof E, T> = PropertyProps<
  E,
  Exclude<Names, keyof StatusSnippets>
> &
  EventProps &
  Omit<HTMLAttributes<HTMLElement>, Names> & { item?: ViewSnippet<T>; element?: E | undefined };

/** The properties and events of `<jubako-recycler>`, and those of any HTML element. `T` is the type of the items. */
export type RecyclerProps<T = unknown> = ElementProps<JubakoRecycler<T>, Settable<JubakoRecycler>, T> &
  StatusSnippets &
  ServerProps;

/** The properties and events of `<jubako-carousel>`, and those of any HTML element. `T` is the type of the items. */
export type CarouselProps<T = unknown> = ElementProps<JubakoCarousel<T>, Settable<JubakoCarousel>, T> &
  StatusSnippets &
  ServerProps;

/** The properties and events of `<jubako-row>`, and those of any HTML element. `T` is the type of its data. */
export type RowProps<T = unknown> = ElementProps<JubakoRow<T>, Settable<JubakoRow>, T>;

/** Svelte's tools take a generic component in this form, and read what can be bound from `$$bindings`. */
type Instance<Props extends object> = SvelteComponent<Props> & { $$bindings?: 'element' };

export interface RecyclerType {
  new <T = unknown>(options: ComponentConstructorOptions<RecyclerProps<T>>): Instance<RecyclerProps<T>>;
  <T = unknown>(internals: unknown, props: RecyclerProps<T>): object;
}

export interface CarouselType {
  new <T = unknown>(options: ComponentConstructorOptions<CarouselProps<T>>): Instance<CarouselProps<T>>;
  <T = unknown>(internals: unknown, props: CarouselProps<T>): object;
}

export interface RowType {
  new <T = undefined>(options: ComponentConstructorOptions<RowProps<T>>): Instance<RowProps<T>>;
  <T = undefined>(internals: unknown, props: RowProps<T>): object;
}
