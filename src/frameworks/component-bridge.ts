import type { ReactiveElement } from 'lit';
import { createArrayCopier } from './array-copier.js';
import { defineAll } from './define-all.js';
import { ElementLink, splitProps, type ElementClass, type Props } from './element-link.js';
import type { Outlet, OutletRenderer } from './outlet-renderer.js';
import { adoptServerItems, type RenderItems, type ServerCells } from './server-cells.js';
import { hydratableItems, serverAttributesOf, serverItemsOf, type ServerItem } from './server-items.js';
import type { Key } from '../util/keys.js';

export type SortedProps = ReturnType<typeof splitProps>;

/** Connects a component to its element, in a framework whose components are set up once and whose arrays are reactive. */
export class ComponentBridge {
  /** The items to render as children at first. */
  readonly serverItems: readonly ServerItem[];
  readonly #type: ElementClass;
  readonly #serverAttributes: Props;
  readonly #copyItems = createArrayCopier();
  readonly #copyRows = createArrayCopier();
  readonly #failedKeys: Key[] = [];
  #link: ElementLink | undefined;
  #serverCells: ServerCells | undefined;

  /** `id` is the same on a server as in the browser. `serverCount` is absent if the component has no view for items. */
  constructor(
    type: ElementClass,
    props: Props,
    server: { id: string; isServer: boolean; serverCount: unknown },
  ) {
    const { id, isServer, serverCount } = server;
    const items = serverItemsOf(props, serverCount);
    this.#type = type;
    this.serverItems =
      isServer || !serverCount
        ? items
        : (hydratableItems(id, items) ?? []).filter((item) => item !== undefined);
    this.#serverAttributes = isServer ? serverAttributesOf(props, serverCount ? id : undefined) : {};
  }

  /** Call it where the framework tracks what is read. */
  sort(props: Props): SortedProps {
    const copies = { items: this.#copyItems(props['items']), assembler: this.#copyRows(props['assembler']) };
    const sorted = splitProps(this.#type, { ...props, ...copies });
    return { ...sorted, attributes: { ...this.#serverAttributes, ...sorted.attributes } };
  }

  mount<Content>(
    element: Element,
    renderer: OutletRenderer<Content>,
    outlet: Outlet<Content>,
    renderItems: RenderItems,
  ): void {
    defineAll();
    this.#link = new ElementLink(element as ReactiveElement, this.#type);
    renderer.serve(element, outlet);
    this.#serverCells = adoptServerItems(element, this.serverItems, renderItems);
    for (const key of this.#failedKeys) this.#serverCells?.release(key);
  }

  update({ properties, handlers }: SortedProps): void {
    this.#link?.listen(handlers);
    this.#link?.assign(properties);
  }

  /** Reports that the view of a server's item has thrown. */
  failed(key: Key): void {
    this.#failedKeys.push(key);
    this.#serverCells?.release(key);
  }
}
