import { flushSync } from 'svelte';
import { JubakoCarousel } from '../../elements/carousel.js';
import { JubakoRecycler } from '../../elements/recycler.js';
import { JubakoRow } from '../../elements/row.js';
import { ComponentBridge, type SortedProps } from '../component-bridge.js';
import type { Props } from '../element-link.js';
import { renderServerItem, type ServerItem } from '../server-items.js';
import { MountedCells, renderer, snippetView } from './outlet.js';
import type { ViewSnippet } from './snippet-content.js';

const TYPES = {
  'jubako-recycler': JubakoRecycler,
  'jubako-carousel': JubakoCarousel,
  'jubako-row': JubakoRow,
};

export type Tag = keyof typeof TYPES;

const isServer = (): boolean => typeof document === 'undefined';

/** The part of `Host.svelte` that needs no compiler. */
export class SvelteBridge extends ComponentBridge {
  readonly #viewName: string;

  constructor(tag: Tag, props: Props, id: string, serverCount: unknown) {
    super(TYPES[tag], props, { id, isServer: isServer(), serverCount });
    this.#viewName = tag === 'jubako-row' ? 'view' : 'itemView';
  }

  sortWith(item: ViewSnippet | undefined, props: Props): SortedProps {
    const views: Props = item ? { [this.#viewName]: snippetView(item) } : {};
    for (const name of ['placeholderView', 'loadingView', 'errorView', 'emptyView'])
      if (typeof props[name] === 'function') views[name] = snippetView(props[name] as ViewSnippet);
    return this.sort({ ...props, ...views });
  }

  /** Returns the function that unmounts what is in the cells. */
  mountOn(element: Element, context: Map<unknown, unknown>, show: (items: ServerItem[]) => void): () => void {
    const cells = new MountedCells(context);
    this.mount(element, renderer, cells, (items) => void flushSync(() => show(items)));
    return () => cells.destroy();
  }
}

/** On a server, wraps a snippet so that what it throws names its item. In a browser it has to stay the same function. */
export function namingItem(snippet: ViewSnippet | undefined, item: ServerItem): ViewSnippet {
  const call = snippet as (...args: unknown[]) => unknown;
  return (
    isServer() ? (...args: unknown[]) => renderServerItem(item, () => call(...args)) : snippet
  ) as ViewSnippet;
}
