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
 * An element of the author's that a cell positions in place of its own. It is steered through style sheets in
 * its shadow root, so that the attributes that a framework owns are never touched.
 */
export class DeclaredRowBox implements DeclaredBox {
  readonly element: HTMLElement;
  readonly nestedLists: NestedLists;
  readonly #root: ShadowRoot | undefined;
  #sheet: CSSStyleSheet | undefined;
  /** The style that places the element, and the text of it that is in the sheet. */
  #draft: CSSStyleDeclaration | undefined;
  #written = '';

  constructor(element: HTMLElement) {
    this.element = element;
    this.nestedLists = new NestedLists(element);
    this.#root = element.shadowRoot?.adoptedStyleSheets ? element.shadowRoot : undefined;
    boxes.get(element)?.release(); // it has come from another recycler
    boxes.set(element, this);
    this.hide();
  }

  static of(element: object): DeclaredRowBox | undefined {
    return boxes.get(element);
  }

  /** What stands for the row before assistive technology. */
  get roleElement(): Element | undefined {
    return this.element.shadowRoot?.querySelector('div') ?? undefined;
  }

  /** Brings the element into layout, and returns the style that places it. */
  show(): CSSStyleDeclaration {
    if (!this.#root) return this.element.style;
    this.#use(new CSSStyleSheet());
    return (this.#draft = document.createElement('div').style);
  }

  /** Applies that style. The whole sheet is replaced, because WebKit does not restyle a host whose rule is edited. */
  commit(): void {
    const text = this.#draft?.cssText ?? '';
    if (text !== this.#written) this.#sheet?.replaceSync(`:host{${(this.#written = text)}}`);
  }

  hide(): void {
    this.#use(HIDDEN.styleSheet);
  }

  /** Gives the element back as it was. */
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
