import type { ReactiveElement } from 'lit';
import type { HTMLAttributes, Ref } from 'react';
import type { JubakoEventMap } from '../../core/list/events.js';
import type { JubakoCarousel, JubakoRecycler, JubakoRow } from '../../elements/index.js';

/** Only this comparison tells a `readonly` property from a writable one. */
type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * The properties that take nothing but a function. Without `strictNullChecks` their types lose `| undefined`, and then
 * only their names tell them from methods.
 */
type Callback = 'itemKey' | 'itemSpan' | 'itemSticky' | 'fetcher' | 'pageTransformer';

/** The names of an element's own writable properties. */
type Settable<E> = {
  [Name in Exclude<keyof E, keyof ReactiveElement>]: E[Name] extends (...args: never[]) => unknown
    ? Extract<Name, Callback>
    : IsSame<Pick<E, Name>, Readonly<Pick<E, Name>>> extends true
      ? never
      : Name;
}[Exclude<keyof E, keyof ReactiveElement>];

type PascalCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name>;

/** `onJubakoLoadState` for `jubako-load-state`, and so on. */
type EventProps = {
  [Name in keyof JubakoEventMap as `on${PascalCase<Name>}`]?:
    ((event: JubakoEventMap[Name]) => void) | undefined;
};

type ElementProps<E, Names extends keyof E> = { [Name in Names]?: E[Name] | undefined } & EventProps &
  Omit<HTMLAttributes<E>, Names | 'dangerouslySetInnerHTML'> & { ref?: Ref<E> | undefined };

/** The properties and events of `<jubako-recycler>`, and those of any HTML element. `T` is the type of the items. */
export type RecyclerProps<T = unknown> = ElementProps<JubakoRecycler<T>, Settable<JubakoRecycler>>;

/** The properties and events of `<jubako-carousel>`, and those of any HTML element. `T` is the type of the items. */
export type CarouselProps<T = unknown> = ElementProps<JubakoCarousel<T>, Settable<JubakoCarousel>>;

/** The properties and events of `<jubako-row>`, and those of any HTML element. `T` is the type of its data. */
export type RowProps<T = unknown> = ElementProps<JubakoRow<T>, Settable<JubakoRow>>;
