import { css } from 'lit';
import type { DeclaredBox } from '../../core/cells/declared-box.js';
import { NestedLists } from '../../core/cells/nested-lists.js';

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
  #sheet: CSSStyleSheet | undefined;
  /** A detached style that the cell writes the position to. `#written` is its text as last copied to the sheet. */
  #draft: CSSStyleDeclaration | undefined;
  #written = '';

  constructor(element: HTMLElement) {
    this.element = element;
    this.nestedLists = new NestedLists(element);
    this.#root = element.shadowRoot?.adoptedStyleSheets ? element.shadowRoot : undefined;
    boxes.get(element)?.release(); // the element has moved here from another recycler
    boxes.set(element, this);
    this.hide();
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
    this.#use(new CSSStyleSheet());
    return (this.#draft = document.createElement('div').style);
  }

  /**
   * Applies the style that `show` returned. The whole sheet is replaced, because WebKit does not restyle a shadow host
   * when its `:host` rule is edited in place.
   */
  commit(): void {
    const text = this.#draft?.cssText ?? '';
    if (text !== this.#written) this.#sheet?.replaceSync(`:host{${(this.#written = text)}}`);
  }

  hide(): void {
    this.#use(HIDDEN.styleSheet);
  }

  /** Removes this box's style sheet from the element, and releases the lists nested in it. */
  release(): void {
    this.#use(undefined);
    this.nestedLists.release();
    if (boxes.get(this.element) === this) boxes.delete(this.element);
  }

  #use(sheet: CSSStyleSheet | undefined): void {
    if (!this.#root || boxes.get(this.element) !== this) return;
    const others = this.#root.adoptedStyleSheets.filter((other) => other !== this.#sheet);
    this.#root.adoptedStyleSheets = sheet ? [...others, sheet] : others;
    this.#sheet = sheet;
    this.#draft = undefined;
    this.#written = '';
  }
}
