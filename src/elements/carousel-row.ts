import { html, nothing, type TemplateResult } from 'lit';
import type { FeatureSet } from '../core/list/feature-set.js';
import type { SnapMode } from '../core/list/properties.js';
import type { View } from '../core/views/types.js';
import { carouselViews, type RowData } from '../features/rows/index.js';
import { isPagedList } from '../paging/base-list.js';
import type { PagedList } from '../paging/types.js';
import type { Key, KeyReader } from '../util/keys.js';
import type { CarouselElement } from './carousel-element.js';
import { carouselTag, FEATURES } from './define.js';
import type { Row } from './row-builders.js';

type Tiles<T> = readonly T[] | PagedList<T>;

/** The options that go to the carousel only if they are given, so that a row which has none pays for none. */
const OPTIONAL = [
  'hasMore',
  'loading',
  'error',
  'itemsPath',
  'nextPath',
  'cursorParam',
  'pageParam',
  'offsetParam',
  'headers',
  'credentials',
  'method',
  'body',
  'keepPrevious',
  'placeholders',
  'dots',
  'overhang',
  'stretch',
  'focusAlign',
  'impressions',
  'impressionRatio',
  'impressionTime',
  'itemKeepAlive',
] as const;

export interface CarouselRowOptions<T>
  extends
    Pick<
      Row<Tiles<NoInfer<T>>>,
      'id' | 'onReload' | 'recycle' | 'hideEmpty' | 'sticky' | 'fullSpan' | 'span'
    >,
    Partial<Pick<CarouselElement<NoInfer<T>>, (typeof OPTIONAL)[number]>> {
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
    const given = OPTIONAL.filter((name) => name in options);
    return html(
      templateFor(['label', 'snap', 'controls', 'src', 'items', 'itemKey', 'itemView', ...given]),
      label ? html`<h2 class="jubako-row-title">${label}</h2>` : (title ?? nothing),
      canBeLabelled() ? label : undefined,
      snap,
      controls,
      src,
      tiles,
      itemKey,
      itemView,
      ...given.map((name) => options[name]),
    );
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

const templates = new Map<string, TemplateStringsArray>();

/**
 * The template of a heading and a carousel with these properties. Rows with other properties get another template, and
 * so other cells, because a recycled carousel would keep a property that its next row does not set.
 */
function templateFor(properties: readonly string[]): TemplateStringsArray {
  const tag = carouselTag.name ?? 'jubako-carousel';
  const source = `$<${tag}${properties.map((name) => ` .${name}=$`).join('')}></${tag}>`;
  if (!templates.has(source)) templates.set(source, Object.assign(source.split('$'), { raw: [] }));
  return templates.get(source) as TemplateStringsArray;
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
