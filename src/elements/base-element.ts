import { ReactiveElement } from 'lit';
import type { AttributeChecker } from '../core/list/attribute-checker.js';
import { toggleSheet } from '../core/views/adopt.js';

/** A symbol, because a name could clash with a member of a user's subclass. */
export const ATTRIBUTE_CHECKER = Symbol();

/** What all three elements have in common: they can move to another document, and have their attributes checked. */
export abstract class BaseElement extends ReactiveElement {
  /** @internal */
  protected static [ATTRIBUTE_CHECKER]?(): AttributeChecker | undefined;

  /** @internal */
  static override get observedAttributes(): string[] {
    // Reading `observedAttributes` makes Lit collect the class's properties, so it has to come first.
    const own = super.observedAttributes;
    return [...own, ...(this[ATTRIBUTE_CHECKER]?.()?.attributesFor(this, own) ?? [])];
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    const type = this.constructor as typeof BaseElement;
    if (value !== null) type[ATTRIBUTE_CHECKER]?.()?.attributeSet(this, name, value);
  }

  /** @internal The browser drops a shadow root's constructed sheets when its host moves to another document. */
  adoptedCallback(): void {
    for (const styles of (this.constructor as typeof ReactiveElement).elementStyles)
      toggleSheet(this.shadowRoot, styles, true);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    // Lit would adopt the sheets of the document that loaded it, which throws in any other.
    const root =
      this.shadowRoot ?? this.attachShadow((this.constructor as typeof ReactiveElement).shadowRootOptions);
    this.adoptedCallback();
    return root;
  }
}
