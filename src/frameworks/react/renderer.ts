import { Component, createElement, isValidElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Nest } from '../../core/cells/nested-lists.js';
import type { Viewport } from '../../core/viewport/viewport.js';
import type { Renderer } from '../../core/views/prepare-view.js';
import type { Holder, ViewContext } from '../../core/views/types.js';
import { keyState } from './key-state.js';
import { Portals } from './portals.js';

/** Shows the JSX that a view returns. `carousel` is the component that may pass from one row to the next. */
export function createRenderer(carousel: unknown): Renderer {
  return { accepts: isJsx, create: (host) => new PortalHolder(host, carousel) };
}

function isJsx(result: unknown): boolean {
  return isValidElement(result) || (Array.isArray(result) && result.some(isJsx));
}

let keyCount = 0;

/** One cell's portal. */
class PortalHolder implements Holder<ReactNode> {
  readonly #host: HTMLElement;
  readonly #carousel: unknown;
  readonly #key = String(keyCount++);
  /** One item's time in the cell. */
  #stay: Stay | undefined;

  constructor(host: HTMLElement, carousel: unknown) {
    this.#host = host;
    this.#carousel = carousel;
  }

  bind(content: ReactNode, view: ViewContext): void {
    const stay = (this.#stay ??= this.#begin(view));
    if (stay.failure) throw stay.failure.thrown;
    const guarded = createElement(Boundary, { stay }, keyState(content, stay.key, this.#carousel));
    stay.portals.show(this.#host, createPortal(guarded, this.#host, this.#key));
  }

  unbind(): void {
    this.#stay?.portals.show(this.#host, undefined);
    this.#stay = undefined;
  }

  #begin(view: ViewContext): Stay {
    const portals = Portals.around(this.#host);
    if (!portals) {
      throw new TypeError(
        'A view returned JSX outside React. Render the list with <Recycler> or <Carousel> from jubako/react.',
      );
    }
    const stay: Stay = {
      portals,
      key: String(keyCount++),
      fail: (thrown) => {
        const cell = Nest.of(this.#host)?.cell;
        // An error view that fails is left empty; React has logged why.
        if (cell?.binding.context !== view || cell.binding.failure) return;
        // A list hears of a failure by a throw from `bind`, so it is made to bind again.
        stay.failure = { thrown };
        cell.binding.view = undefined;
        (cell.owner as Viewport).invalidate();
      },
    };
    return stay;
  }
}

interface Stay {
  readonly portals: Portals;
  readonly key: string;
  failure?: { readonly thrown: unknown };
  fail(thrown: unknown): void;
}

interface BoundaryProps {
  readonly stay: Stay;
  readonly children?: ReactNode;
}

interface BoundaryState {
  readonly stay?: Stay;
  readonly hasFailed: boolean;
}

/** Keeps a component's error to its own cell, where React would unmount the whole app. */
class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { hasFailed: false };

  static getDerivedStateFromProps({ stay }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return stay === state.stay ? null : { stay, hasFailed: false };
  }

  static getDerivedStateFromError(): BoundaryState {
    return { hasFailed: true };
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.stay.fail(thrown);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
