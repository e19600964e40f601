import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from 'lit';
import { carouselStyles } from './carousel.styles.js';
import { defineElement } from './define.js';
import { ListElement } from './list-element.js';

/**
 * A row of tiles that scrolls sideways. Inside a row, its position and its pages belong to that row.
 *
 * @tagname jubako-carousel
 * @cssprop [--jubako-gap=12px] - The space between tiles.
 * @csspart track - The strip that the tiles lie on.
 */
export class JubakoCarousel<T = unknown> extends ListElement<T> {
  static override styles: CSSResultGroup = carouselStyles;
  static override properties: PropertyDeclarations = { label: {} };

  static define(tag = 'jubako-carousel', registry?: CustomElementRegistry): void {
    defineElement(this, tag, registry);
  }

  /** Its name for screen readers. The author's own `role` and `aria-label` win. */
  declare label: string | undefined;

  /** The attributes that `label` has set, which it may therefore change. */
  readonly #ownAttributes = new Map<string, string | undefined>();

  constructor() {
    super(true);
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!changed.has('label')) return;
    this.#setUnlessAuthors('role', this.label ? 'group' : undefined);
    this.#setUnlessAuthors('aria-label', this.label || undefined);
  }

  #setUnlessAuthors(name: string, value: string | undefined): void {
    const current = this.getAttribute(name) ?? undefined;
    if (current === value || (current !== undefined && current !== this.#ownAttributes.get(name))) return;
    this.#ownAttributes.set(name, value);
    if (value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, value);
  }
}
