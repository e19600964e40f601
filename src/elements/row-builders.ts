import type { View } from '../core/views/types.js';
import type { RowData } from '../features/rows/index.js';
import type { Key } from '../util/keys.js';

export interface Row<T = unknown> {
  /** Names the row in `reload` and in events. Default: its position. */
  id?: Key;
  data?: RowData<T>;
  view: View<NoInfer<T>>;
  /** Called by `reload` before `data` runs again. What it returns, if anything, is the row's `data` from then on. */
  onReload?: (payload: unknown) => RowData<NoInfer<T>> | void | PromiseLike<void>;
  /** Stays pinned until the next sticky row pushes it off. */
  sticky?: boolean;
  /** Spans all the lanes of a grid or masonry. */
  fullSpan?: boolean;
  /** How many lanes it spans. */
  span?: number;
  /** With `false`, the row's element is never given to another row. */
  recycle?: boolean;
  /** Takes no room while its carousels have no items. */
  hideEmpty?: boolean;
}

/** A row with any type of data, since the rows of one list can each have a different type. */
export interface AnyRow extends Omit<Row, 'view' | 'data' | 'onReload'> {
  data?: unknown;
  view: View<never>;
  onReload?: (payload: unknown) => unknown;
}

/** A row, a function that makes one (a provider), or nothing, so that `cond && row(…)` works. */
export type RowEntry = AnyRow | (() => AnyRow) | null | undefined | false;

export interface AssembleContext {
  /** Aborts when the rows are no longer wanted. */
  readonly signal: AbortSignal;
}

type Rows = readonly RowEntry[];

export type Assembler =
  | Rows
  | ((context: AssembleContext) => Rows | PromiseLike<Rows> | AsyncIterable<Rows>)
  | {
      /** Gives the next page of rows. */
      assemble(context: AssembleContext): Rows | PromiseLike<Rows>;
      /** Asked after each page. Without it there is one page. */
      hasMore?(): boolean;
    };

/** Returns the row unchanged. It exists so that TypeScript infers the view's data type from `data`. */
export function row<T = undefined>(definition: Row<T>): Row<T> {
  return definition;
}
