import type { ReactiveElement } from 'lit';
import type { JubakoEventMap } from '../core/list/events.js';

/** Only this comparison tells a `readonly` property from a writable one. */
type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * The properties that take nothing but a function. Without `strictNullChecks` their types lose `| undefined`, and then
 * only their names tell them from methods.
 */
type Callback = 'itemKey' | 'itemSpan' | 'itemSticky' | 'itemKeepAlive' | 'fetcher' | 'pageTransformer';

/** The names of an element's own writable properties. */
export type Settable<E> = {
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
export type EventProps = {
  [Name in keyof JubakoEventMap as `on${PascalCase<Name>}`]?:
    ((event: JubakoEventMap[Name]) => void) | undefined;
};

/** An element's writable properties, each optional. `Names` is taken from the element without its item type. */
export type PropertyProps<E, Names extends keyof E> = { [Name in Names]?: E[Name] | undefined };

export interface ServerProps {
  /** How many of the `items`, which have to be an array, a server renders. They are hydrated in place. Default: 0. */
  serverCount?: number | undefined;
}
