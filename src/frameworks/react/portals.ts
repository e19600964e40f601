import { Component, createElement, type ReactNode, type ReactPortal } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { drawNow, requestCommit } from '../../core/viewport/scheduler.js';
import type { Mount, Outlet } from '../outlet-renderer.js';
import { Boundary } from './boundary.js';
import { keyState } from './key-state.js';

/** A portal's key stays with its cell, so that plain elements can pass from one item to the next. */
const portalKeys = new WeakMap<Element, string>();
const changed = new Set<Portals>();
let isCommitting = false;

/**
 * Renders the portals into one element's cells. It is a React child of that element, so context and events reach the
 * views as usual.
 */
export class Portals
  extends Component<object, { readonly portals: readonly ReactPortal[] }>
  implements Outlet<ReactNode>
{
  override state = { portals: [] };
  readonly #byHost = new Map<Element, ReactPortal>();

  show(host: HTMLElement, content: ReactNode, mount: Mount): void {
    if (!portalKeys.has(host)) portalKeys.set(host, mount.key);
    const guarded = createElement(Boundary, { mount }, keyState(content, mount.key));
    this.#byHost.set(host, createPortal(guarded, host, portalKeys.get(host)));
    this.#changed();
  }

  clear(host: HTMLElement): void {
    this.#byHost.delete(host);
    this.#changed();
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

  #changed(): void {
    changed.add(this);
    requestCommit(Portals.#commit);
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
