import type { CSSResultOrNative } from 'lit';
import { css } from '../../core/views/css.js';
import type { DeclaredBox } from '../../core/cells/declared-box.js';
import { NestedLists } from '../../core/cells/nested-lists.js';
import { toggleSheet } from '../../core/views/adopt.js';
import { createElement } from '../../core/views/create-element.js';
import type { FarRows } from './far-rows.js';

const HIDDEN = css`
  :host {
    display: none !important;
  }
`;

const boxes = new WeakMap<object, DeclaredRowBox>();

/**
 * A `<jubako-row>` that a cell positions in place of the cell's own element. The row is positioned and hidden through
 * style sheets in its shadow root, so that its attributes, which a framework may own, are never touched.
 */
export class DeclaredRowBox implements DeclaredBox {
  readonly element: HTMLElement;
  readonly nestedLists: NestedLists;
  readonly #root: ShadowRoot | undefined;
  #far: FarRows | undefined;
  #sheet: CSSResultOrNative | undefined;
  /** A detached style that the cell writes the position to. `#written` is its text as last copied to the sheet. */
  #draft: CSSStyleDeclaration | undefined;
  #written = '';

  constructor(element: HTMLElement) {
    this.element = element;
    this.nestedLists = new NestedLists(element);
    this.#root = element.shadowRoot?.adoptedStyleSheets ? element.shadowRoot : undefined;
    boxes.get(element)?.release(); // the element has moved here from another recycler
    boxes.set(element, this);
  }

  static of(element: object): DeclaredRowBox | undefined {
    return boxes.get(element);
  }

  /** The element in the row's shadow root that carries its ARIA role and attributes. */
  get roleElement(): Element | undefined {
    return this.element.shadowRoot?.querySelector('div') ?? undefined;
  }

  /** Brings the element into layout, and returns the style that places it. */
  show(): CSSStyleDeclaration {
    if (!this.#root) return this.element.style;
    this.#draft = createElement('div').style;
    this.restyle(this.#far);
    return this.#draft;
  }

  /** Gives the row the sheet that suits its content and its document. `far` is absent in a document without a window. */
  restyle(far: FarRows | undefined): void {
    const view = this.element.ownerDocument.defaultView ?? window;
    this.#far = far;
    this.#written = '';
    this.#use(this.#draft ? new view.CSSStyleSheet() : far?.parks(this.element) ? far.sheet : HIDDEN);
    this.commit();
  }

  /**
   * Applies the style that `show` returned. The whole sheet is replaced, because WebKit does not restyle a shadow host
   * when its `:host` rule is edited in place.
   */
  commit(): void {
    const text = this.#draft?.cssText ?? '';
    if (text !== this.#written)
      (this.#sheet as CSSStyleSheet | undefined)?.replaceSync(`:host{${(this.#written = text)}}`);
  }

  hide(): void {
    this.#draft = undefined;
    this.restyle(this.#far);
  }

  /** Removes this box's style sheet from the element, and releases the lists nested in it. */
  release(): void {
    this.#use(undefined);
    this.#draft = undefined;
    this.#written = '';
    this.nestedLists.release();
    if (boxes.get(this.element) === this) boxes.delete(this.element);
  }

  #use(sheet: CSSResultOrNative | undefined): void {
    if (!this.#root || boxes.get(this.element) !== this) return;
    if (sheet !== this.#sheet) toggleSheet(this.#root, this.#sheet, false);
    toggleSheet(this.#root, sheet, true);
    this.#sheet = sheet;
  }
}
