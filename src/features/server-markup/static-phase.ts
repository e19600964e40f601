import type { ListMemory } from '../../core/content/list-memory.js';
import { declaredBoxOf, type Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { axisFor } from '../../core/scroll/axis.js';
import { marginsOf, pixels, styleOf } from '../../core/viewport/metrics.js';
import { SERVER_ITEM } from '../../core/views/child-templates.js';
import { createElement } from '../../core/views/create-element.js';

/**
 * Leaves a list's children in the flow that `jubako/style.css` has given them, until the list can draw. It then hands
 * their sizes and the reader's place to the list, so that the first draw puts everything where it already is.
 */
export class StaticPhase implements Behavior {
  readonly #list: List;
  /** The first slot of a shadow root gets the children, so this one keeps them off the track. */
  readonly #slot = createElement('slot');
  #sizes = new Map<Element, number>();
  #length = 0;
  /** The first child in view, and how far the viewport is past its start. Absent if the list has not been scrolled. */
  #place: { readonly child: Element; readonly offset: number } | undefined;

  constructor(list: List) {
    this.#list = list;
    list.element.shadowRoot?.prepend(this.#slot);
    this.#setStatic(true);
  }

  /** Items that a server has rendered belong to their framework, which may hydrate them long after the tag is defined. */
  get isWaiting(): boolean {
    const { element, behaviors } = this.#list;
    return !behaviors.first('viewOfItem') && element.querySelector(SERVER_ITEM) !== null;
  }

  beforeFirstDraw(): void {
    const { element, settings } = this.#list;
    if (!this.#slot.parentNode || element.getClientRects().length === 0) return;
    const style = styleOf(element);
    const axis = axisFor(settings, style.direction === 'rtl');
    const offset = axis.offsetOf(element);
    const viewportStart = offset - pixels(style.getPropertyValue(`padding-${axis.start}`));
    let origin: number | undefined;
    this.#sizes = new Map();
    this.#place = undefined;
    for (const child of element.children) {
      const childStyle = styleOf(child);
      // In a pager, the style sheet lays out what is in a server's cell, and gives the cell no box.
      const box = childStyle.display === 'contents' ? child.firstElementChild : child;
      const boxStyle = box && box !== child ? styleOf(box) : childStyle;
      const size = pixels(boxStyle[axis.size]) + marginsOf(boxStyle, axis);
      if (!box?.getClientRects().length || size <= 0) continue;
      const edge = axis.sign * box.getBoundingClientRect()[axis.start];
      const start = edge - (origin ??= edge);
      this.#sizes.set(child, size);
      this.#length = start + size;
      if (offset > 0 && start + size > viewportStart)
        this.#place ??= { child, offset: viewportStart - start };
    }
  }

  preparing(): void {
    const { viewport, settings } = this.#list;
    if (!this.#slot.parentNode) return;
    this.#slot.remove();
    this.#setStatic(false);
    // The list is laid out once before it draws. If it were empty then, the browser would scroll the document back.
    viewport.track.element.style[settings.horizontal ? 'width' : 'height'] = `${this.#length}px`;
    viewport.invalidateMetrics();
  }

  contentUpdated(memory: ListMemory): void {
    const { content, behaviors, element } = this.#list;
    const place = this.#place;
    for (let index = 0; index < Math.min(content.dataLength, element.childElementCount); index++) {
      const entry = content.entryAt(index);
      const { identity } = entry;
      const child = declaredBoxOf(behaviors, entry)?.element;
      const size = child && this.#sizes.get(child);
      if (size) {
        memory.geometry.record(identity, index, size);
        // The reader can see the row already, so it must not turn into a placeholder.
        entry.row?.revealEarly?.();
      }
      if (place && place.child === child)
        memory.anchor = { identity, index, offset: place.offset, isInside: true };
    }
    behaviors.toggle(StaticPhase, false);
  }

  #setStatic(isStatic: boolean): void {
    const { element, viewport } = this.#list;
    element.toggleAttribute('data-static', isStatic);
    viewport.track.element.style.display = isStatic ? 'none' : '';
  }
}
