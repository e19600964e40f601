import { Component, type ReactNode, type ReactPortal } from 'react';
import { flushSync } from 'react-dom';
import { findUpward } from '../../core/cells/ancestors.js';
import { drawNow, requestCommit } from '../../core/viewport/scheduler.js';

const byElement = new WeakMap<Node, Portals>();
const changed = new Set<Portals>();
let isCommitting = false;

/**
 * Renders the portals into one element's cells. It is a React child of that element, so context and events reach the
 * views as usual.
 */
export class Portals extends Component<object, { readonly portals: readonly ReactPortal[] }> {
  override state = { portals: [] };
  readonly #byHost = new Map<Element, ReactPortal>();

  /** The `Portals` of the nearest Jubako component above a cell, through shadow roots. */
  static around(host: Node): Portals | undefined {
    return findUpward(host, (node) => byElement.get(node));
  }

  serve(element: Element): void {
    byElement.set(element, this);
  }

  /** Fills a cell, or empties it, in the next commit. */
  show(host: Element, portal: ReactPortal | undefined): void {
    if (portal) this.#byHost.set(host, portal);
    else this.#byHost.delete(host);
    changed.add(this);
    requestCommit(Portals.#commit);
  }

  /**
   * Updates the cells for new props before React's commit returns. A microtask later would be too late: React would
   * have restored a controlled input's old value by then, and moved its caret. The callback of the empty `setState`
   * runs after all the other lists in this commit have received their props.
   */
  catchUp(): void {
    if (isCommitting || this.#byHost.size === 0) return;
    this.setState(null, () => {
      drawNow();
      Portals.#publish();
    });
  }

  override shouldComponentUpdate(_props: object, { portals }: Portals['state']): boolean {
    return portals !== this.state.portals;
  }

  override render(): ReactNode {
    return this.state.portals;
  }

  /** One commit serves all the cells of all the lists that have just been drawn. */
  static #commit(this: void): void {
    if (changed.size === 0) return;
    isCommitting = true;
    try {
      flushSync(Portals.#publish);
    } finally {
      isCommitting = false;
    }
  }

  static #publish(this: void): void {
    for (const owner of changed) owner.setState({ portals: [...owner.#byHost.values()] });
    changed.clear();
  }
}
