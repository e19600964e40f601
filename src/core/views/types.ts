import type { Key } from '../../util/keys.js';

/** What a view knows about the row or item it shows. It still refers to that item after the element is reused. */
export interface ViewContext {
  /** The id of the row that this is, or is in. */
  readonly rowId: Key | undefined;
  /** The item's key. A list's own loading, error and empty views have none. */
  readonly key: Key | undefined;
  readonly index: number;
  /** Whether the item is selected. A view that reads it is bound again when it changes. */
  readonly selected: boolean;
  /** Whether any of it is on screen, in a visible tab. A view that reads it is bound again when it changes. */
  readonly visible: boolean;
  /** An object of this item's own, which outlives its element. */
  readonly state: Record<string, unknown>;
  /** Reloads the row. In an error view, it repeats what failed. */
  readonly reload: (payload?: unknown) => Promise<boolean>;
  /** Sends a `jubako-click` event for this item. */
  readonly click: (action: string) => void;
}

/** Gives a Lit template, a string (always shown as text) or a node. */
export type ViewFunction<T> = (data: T, view: ViewContext) => unknown;

/** Owns the content of one pooled element. */
export interface Holder<T> {
  /** Shows an item, or the same item's new data. */
  bind(data: T, view: ViewContext): void;
  /** Called when the element stops showing its item. */
  unbind?(): void;
  /** Called when the element is thrown away. */
  destroy?(): void;
}

/** A view for plain DOM or any framework. Its holders are pooled together. */
export interface HolderFactory<T> {
  create(host: HTMLElement): Holder<T>;
}

export type View<T> = ViewFunction<T> | HolderFactory<T> | HTMLTemplateElement;

/** A view made ready for one item, before there is an element for it. */
export interface PreparedView {
  /** The pooling key, like RecyclerView's view type. A cell that last showed this kind needs only new values. */
  readonly kind: unknown;
  readonly factory: HolderFactory<unknown>;
  /** The value to pass to the holder's `bind`. */
  readonly value: unknown;
}
