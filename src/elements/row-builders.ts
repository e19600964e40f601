import { html, nothing, type TemplateResult } from 'lit';
import { html as staticHtml, unsafeStatic } from 'lit/static-html.js';
import type { FeatureSet } from '../core/list/feature-set.js';
import type { SnapMode } from '../core/list/properties.js';
import type { View } from '../core/views/types.js';
import { carouselViews, type RowData } from '../features/rows/index.js';
import { isPagedList } from '../paging/base-list.js';
import type { PagedList } from '../paging/types.js';
import type { Key, KeyReader } from '../util/keys.js';
import { carouselTag, FEATURES } from './define.js';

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

type Tiles<T> = readonly T[] | PagedList<T>;

export interface CarouselRowOptions<T> extends Pick<
  Row<Tiles<NoInfer<T>>>,
  'id' | 'onReload' | 'recycle' | 'sticky' | 'fullSpan' | 'span'
> {
  /** Text for a heading above the tiles, which also names the carousel; or a template in place of that heading. */
  title?: string | TemplateResult;
  /** An array or a paged list, or any form of row data that gives one. */
  items?: RowData<Tiles<T>>;
  /** The URL of a JSON list, in place of `items`. */
  src?: string;
  itemView: View<NoInfer<T>>;
  itemKey?: (item: NoInfer<T>, index: number) => Key;
  /** As on the carousel. */
  snap?: SnapMode;
  controls?: boolean;
}

/** A row that is a heading and a carousel. */
export function carouselRow<T>(options: CarouselRowOptions<T>): Row<Tiles<T> | undefined> {
  const {
    title,
    items,
    src,
    itemView,
    itemKey,
    snap = 'none',
    controls = false,
    onReload,
    ...rest
  } = options;
  const label = typeof title === 'string' ? title : undefined;
  const view: View<Tiles<T> | undefined> = (tiles) => {
    const tag = unsafeStatic(carouselTag.name ?? 'jubako-carousel');
    const heading = label ? html`<h2 class="jubako-row-title">${label}</h2>` : (title ?? nothing);
    return staticHtml`${heading}<${tag} .label=${canBeLabelled() ? label : undefined} .snap=${snap} .controls=${controls} .src=${src} .items=${tiles} .itemKey=${itemKey} .itemView=${itemView}></${tag}>`;
  };
  carouselViews.set(view, itemKey as KeyReader | undefined);
  return {
    ...rest,
    // A paged list is wrapped in a loader, because loaded data is kept when a framework passes a new row with the same
    // id.
    data: isPagedList(items) ? ({ signal }) => refreshed(items as PagedList<T>, signal) : items,
    onReload(payload) {
      const replacement = onReload?.(payload);
      if (replacement === undefined && isPagedList(items)) items.invalidate();
      return replacement;
    },
    view,
  };
}

/**
 * Whether the carousel has the roles feature, which `label` needs. The author asked only for a `title`, and should not
 * be warned about a missing feature because it is also used as the label.
 */
function canBeLabelled(): boolean {
  const type = customElements.get(carouselTag.name ?? 'jubako-carousel') as
    { [FEATURES]?: FeatureSet } | undefined;
  return !type?.[FEATURES] || type[FEATURES].get('roles') !== undefined;
}

/**
 * Returns the paged list, after waiting for any refresh of the pages that it already has. It does not wait for the
 * first load, whose progress the carousel shows itself.
 */
function refreshed<T>(list: PagedList<T>, signal: AbortSignal): PagedList<T> | Promise<PagedList<T>> {
  if (list.length === 0 || list.loadStates.refresh.status !== 'loading') return list;
  return new Promise((resolve, reject) => {
    const stop = list.subscribe(() => {
      const { status, error } = list.loadStates.refresh;
      if (status === 'loading') return;
      stop();
      if (error) reject(error);
      else resolve(list);
    });
    signal.addEventListener('abort', stop);
  });
}
