import { findUpward } from '../core/cells/ancestors.js';
import { cellOf } from '../core/cells/cell.js';
import { NestedLists } from '../core/cells/nested-lists.js';
import { renderers, type Renderer } from '../core/views/prepare-view.js';
import type { Holder, ViewContext } from '../core/views/types.js';

/** One item's stay in one cell. What is mounted for it must not be used for the next item. */
export interface Mount {
  readonly key: string;
  /** Reports that a component has thrown, so that the cell shows the error view. */
  readonly fail: (thrown: unknown) => void;
}

/** The part of a list's component that renders into the cells, with that component's context. */
export interface Outlet<Content> {
  show(host: HTMLElement, content: Content, mount: Mount): void;
  clear(host: HTMLElement): void;
}

/** Hands what views return for one framework to the outlet of the nearest component above each cell. */
export class OutletRenderer<Content> implements Renderer {
  readonly accepts: (result: unknown) => boolean;
  readonly #outlets = new WeakMap<Node, Outlet<Content>>();
  readonly #withoutOutlet: string;

  /** `withoutOutlet` is the message for a cell that has no such component above it. */
  constructor(accepts: (result: unknown) => boolean, withoutOutlet: string) {
    this.accepts = accepts;
    this.#withoutOutlet = withoutOutlet;
  }

  serve(element: Element, outlet: Outlet<Content>): void {
    renderers.add(this);
    this.#outlets.set(element, outlet);
  }

  create(host: HTMLElement): Holder<unknown> {
    return new OutletHolder(host, () => {
      const outlet = findUpward(host, (node) => this.#outlets.get(node));
      if (!outlet) throw new TypeError(this.#withoutOutlet);
      return outlet;
    });
  }
}

let mountCount = 0;

class OutletHolder<Content> implements Holder<Content> {
  readonly #host: HTMLElement;
  readonly #findOutlet: () => Outlet<Content>;
  /** It lasts from the first `bind` until `unbind`. */
  #current:
    (Mount & { readonly outlet: Outlet<Content>; failure?: { readonly thrown: unknown } }) | undefined;

  constructor(host: HTMLElement, findOutlet: () => Outlet<Content>) {
    this.#host = host;
    this.#findOutlet = findOutlet;
  }

  bind(content: Content, view: ViewContext): void {
    const current = (this.#current ??= {
      outlet: this.#findOutlet(),
      key: String(mountCount++),
      fail: (thrown) => this.#fail(view, thrown),
    });
    if (current.failure) throw current.failure.thrown;
    current.outlet.show(this.#host, content, current);
  }

  unbind(): void {
    this.#current?.outlet.clear(this.#host);
    this.#current = undefined;
  }

  #fail(view: ViewContext, thrown: unknown): void {
    const cell = cellOf(NestedLists.of(this.#host));
    // An error view that fails is left empty.
    if (!this.#current || cell?.binding.context !== view || cell.binding.failure) return;
    // A list learns of a failure only when `bind` throws, so store the error and make the list bind again.
    this.#current.failure = { thrown };
    cell.binding.view = undefined;
    cell.owner.invalidate();
  }
}
