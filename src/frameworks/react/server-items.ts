import { Component, createElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { ViewFunction } from '../../core/views/types.js';
import { adoptServerItems, type ServerCells } from '../server-cells.js';
import { renderServerItem, type ServerItem } from '../server-items.js';
import { Boundary } from './boundary.js';

interface Props {
  /** The gaps are where the server had other items. They stay, because `useId` goes by the place among siblings. */
  readonly initialItems: readonly (ServerItem | undefined)[];
  readonly itemView: unknown;
}

/** Renders a list's `serverCount` items as children of its element, for as long as the list keeps them. */
export class ServerItems extends Component<Props, { readonly items: Props['initialItems'] }> {
  override state = { items: this.props.initialItems };
  #cells: ServerCells | undefined;

  adopt(element: Element): void {
    this.#cells = adoptServerItems(
      element,
      this.state.items.filter((item) => item !== undefined),
      (items) => flushSync(() => this.setState({ items })),
    );
  }

  override render(): ReactNode {
    return this.state.items.map((item) => {
      if (!item) return null;
      const key = `${typeof item.key} ${item.key}`;
      const mount = { key, fail: () => this.#cells?.release(item.key) };
      return createElement(
        'div',
        { key, className: 'jubako-cell', 'data-server-item': item.fingerprint },
        createElement(Boundary, { mount }, createElement(Content, { item, itemView: this.props.itemView })),
      );
    });
  }
}

function Content({ item, itemView }: { item: ServerItem; itemView: unknown }): ReactNode {
  return renderServerItem(item, () => (itemView as ViewFunction<unknown>)(item.data, item.view) as ReactNode);
}
