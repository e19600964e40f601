import { Component, createElement, isValidElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { cellOf } from '../../core/cells/cell.js';
import { NestedLists } from '../../core/cells/nested-lists.js';
import type { Renderer } from '../../core/views/prepare-view.js';
import type { Holder, ViewContext } from '../../core/views/types.js';
import { keyState } from './key-state.js';
import { Portals } from './portals.js';

/** Shows the JSX that a view returns. */
export const renderer: Renderer = { accepts: isJsx, create: (host) => new PortalHolder(host) };

function isJsx(result: unknown): boolean {
  return isValidElement(result) || (Array.isArray(result) && result.some(isJsx));
}

let keyCount = 0;

/** One cell's portal. */
class PortalHolder implements Holder<ReactNode> {
  readonly #host: HTMLElement;
  readonly #key = String(keyCount++);
  /** The state for the item that the cell shows now. It lasts from the first `bind` until `unbind`. */
  #mount: ItemMount | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  bind(content: ReactNode, view: ViewContext): void {
    const mount = (this.#mount ??= this.#begin(view));
    if (mount.failure) throw mount.failure.thrown;
    const guarded = createElement(Boundary, { mount }, keyState(content, mount.key));
    mount.portals.show(this.#host, createPortal(guarded, this.#host, this.#key));
  }

  unbind(): void {
    this.#mount?.portals.show(this.#host, undefined);
    this.#mount = undefined;
  }

  #begin(view: ViewContext): ItemMount {
    const portals = Portals.around(this.#host);
    if (!portals) {
      throw new TypeError(
        'A view returned JSX outside React. Render the list with <Recycler> or <Carousel> from jubako/react.',
      );
    }
    const mount: ItemMount = {
      portals,
      key: String(keyCount++),
      fail: (thrown) => {
        const cell = cellOf(NestedLists.of(this.#host));
        // An error view that fails is left empty; React has logged why.
        if (cell?.binding.context !== view || cell.binding.failure) return;
        // A list learns of a failure only when `bind` throws, so store the error and make the list bind again.
        mount.failure = { thrown };
        cell.binding.view = undefined;
        cell.owner.invalidate();
      },
    };
    return mount;
  }
}

interface ItemMount {
  readonly portals: Portals;
  readonly key: string;
  failure?: { readonly thrown: unknown };
  fail(thrown: unknown): void;
}

interface BoundaryProps {
  readonly mount: ItemMount;
  readonly children?: ReactNode;
}

interface BoundaryState {
  readonly mount?: ItemMount;
  readonly hasFailed: boolean;
}

/** An error boundary that confines a component's error to its cell. Without it, React would unmount the whole app. */
class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { hasFailed: false };

  static getDerivedStateFromProps({ mount }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return mount === state.mount ? null : { mount, hasFailed: false };
  }

  static getDerivedStateFromError(): BoundaryState {
    return { hasFailed: true };
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.mount.fail(thrown);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
