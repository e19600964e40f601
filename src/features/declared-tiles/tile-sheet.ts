import type { List } from '../../core/list/list.js';
import { toggleSheet } from '../../core/views/adopt.js';
import { TILE } from '../../core/views/child-templates.js';

/**
 * Places a carousel's declared tiles by rules in its shadow root, because their attributes belong to the author or to a
 * framework. The rules use offsets, which leaves `transform` free for the author's own effects.
 */
export class TileSheet {
  readonly #list: List;
  #sheet: CSSStyleSheet | undefined;
  #text = '';
  #shared = '';
  #places = new Map<Element, string>();
  #firstSurplus: Element | undefined;

  constructor(list: List) {
    this.#list = list;
    // A rule names its tile by the number among all children, which changes as cells come and go before it.
    new MutationObserver(() => this.#write()).observe(list.element, { childList: true });
  }

  /** `firstSurplus` is the first child that is past the limit. It is hidden, with all the tiles after it. */
  update(firstSurplus: Element | undefined): void {
    const { viewport, scope, settings } = this.#list;
    const { axis, size, paddingStart, paddingEnd } = viewport.metrics;
    const layout = scope?.memory.geometry.layout;
    const viewportSize = `${Math.max(0, size - paddingStart - paddingEnd)}px`;
    // The tiles lie in a column as wide as the viewport, so that a percentage means what it does without a script.
    const columns = settings.reverse
      ? `minmax(0,1fr) ${viewportSize};justify-content:end`
      : `${viewportSize} minmax(0,1fr)`;
    const inColumn = axis.horizontal ? `position:relative;grid-column:${settings.reverse ? 2 : 1};` : '';
    this.#shared =
      `.horizontal{column-gap:0;grid-template-columns:${columns}}` +
      `:host([snap=page]) ::slotted(${TILE}){${axis.size}:${viewportSize}}`;
    this.#firstSurplus = firstSurplus;
    this.#places = new Map();
    for (const { box, index, binding } of viewport.cells.all) {
      if (!layout || !binding.entry.row) continue;
      const { start, lane = 0, span = 1 } = layout.placeOf(index);
      const lanes = `grid-${axis.horizontal ? 'row' : 'column'}:${lane + 1}/span ${span};`;
      const offsets = `${axis.start}:${start - viewport.scroller.shift}px;${axis.end}:auto;`;
      this.#places.set(box, (offsets + inColumn + lanes).replaceAll(';', '!important;'));
    }
    this.#write();
  }

  #write(): void {
    const { children, shadowRoot, ownerDocument } = this.#list.element;
    const Sheet = ownerDocument.defaultView?.CSSStyleSheet;
    if (!Sheet || !shadowRoot?.adoptedStyleSheets) return;
    let text = this.#shared;
    [...children].forEach((child, i) => {
      const place = this.#places.get(child);
      if (place) text += `::slotted(:nth-child(${i + 1})){${place}}`;
      if (child === this.#firstSurplus)
        text += `::slotted(:nth-child(n+${i + 1})${TILE}){display:none!important}`;
    });
    // A sheet works only in the document that made it, and the list may have moved to another.
    if (!(this.#sheet instanceof Sheet)) this.#sheet = new Sheet();
    else if (text === this.#text) return;
    this.#sheet.replaceSync((this.#text = text));
    toggleSheet(shadowRoot, this.#sheet, true);
  }
}
