import type { HolderFactory } from '../views/types.js';
import type { NestedLists } from './nested-lists.js';

/** The view of an entry whose declared element already holds its content, so that the cell's own stays out of the document. */
export interface InPlaceView extends HolderFactory<unknown> {
  readonly isInPlace: true;
}

/** The view of a declared entry that shows the children its author wrote. It renders nothing. */
export const LIVE_CHILDREN: InPlaceView = { isInPlace: true, create: () => ({ bind: () => undefined }) };

export function isInPlace(kind: unknown): boolean {
  return (kind as Partial<InPlaceView>).isInPlace === true;
}

/** An element that the author wrote, such as a `<jubako-row>`. A cell places and measures it in place of its own host. */
export interface DeclaredBox {
  readonly element: HTMLElement;
  readonly nestedLists: NestedLists;
  /** Where ARIA attributes go, since the element's own attributes belong to its author. */
  readonly roleElement: Element | undefined;
  /** Brings the element into layout, and returns the style declaration that places it. */
  show(): CSSStyleDeclaration;
  /** Applies what has been written to that declaration. */
  commit?(): void;
  hide?(): void;
}
