import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';

/** For how many milliseconds after a click an entry's growth is taken to be the result of that click. */
const CLICK_TIME = 2000;

/**
 * Where a list holds its bottom, as a chat or a reversed list does, an entry grows upward. This stops the top of the entry
 * that has just been clicked from leaving the viewport, by making that entry the anchor.
 */
export class ClickAnchor implements Behavior {
  readonly #list: List;
  #identity: unknown;
  #until = 0;
  /** The clicked entry before measuring. `top` is its distance from the top of the viewport. */
  #before: { index: number; size: number; top: number } | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  clicked(identity: unknown): void {
    this.#identity = identity;
    this.#until = performance.now() + CLICK_TIME;
  }

  measuring(): void {
    const { scope, settings, content, viewport } = this.#list;
    this.#before = undefined;
    if (!scope || settings.reverse === scope.memory.holdsEnd || performance.now() > this.#until) return;
    const index = content.indexOf(this.#identity);
    if (index < 0) return;
    const { geometry } = scope.memory;
    const size = geometry.sizeOf(index);
    const distance = geometry.startOf(index) - viewport.span.start;
    this.#before = { index, size, top: settings.reverse ? viewport.span.size - distance - size : distance };
  }

  measured(): void {
    const { scope, settings, viewport } = this.#list;
    if (!this.#before || !scope) return;
    const { index, size, top } = this.#before;
    const { memory } = scope;
    const { metrics } = viewport;
    const newSize = memory.geometry.sizeOf(index);
    const limit = Math.min(top, settings.reverse ? metrics.scrollPaddingEnd : metrics.scrollPaddingStart);
    const wasInView = top < metrics.size && top + size > 0;
    if (!wasInView || top - (newSize - size) >= limit) return;
    viewport.scrollPosition.dropTarget();
    memory.holdsEnd = false;
    const offset = settings.reverse ? newSize + limit - metrics.size : -limit;
    memory.anchor = { identity: this.#identity, index, offset, isInside: false };
  }
}
