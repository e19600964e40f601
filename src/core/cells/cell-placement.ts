import type { Axis } from '../scroll/axis.js';

/** Writes a cell's position into its style, skipping the values that have not changed. */
export class CellPlacement {
  /** Called when the cell spans a different number of lanes or becomes sticky, either of which may change its size. */
  readonly #onResize: () => void;
  readonly style: CSSStyleDeclaration;
  /**
   * The cell's element, if it is pooled. It needs a class to escape the list's absolute positioning when it is sticky.
   * A declared row needs none, because its own style sheet overrides the list's.
   */
  readonly #pooled: HTMLElement | undefined;
  #transform = '';
  #axis: Axis | undefined;
  #remainder = '';
  #lanes = '';
  #span = 1;
  #ignoresHeight = false;
  #stickyKey = '';

  constructor(style: CSSStyleDeclaration, pooled: HTMLElement | undefined, onResize: () => void) {
    this.#onResize = onResize;
    this.style = style;
    this.#pooled = pooled;
  }

  get isSticky(): boolean {
    return this.#stickyKey !== '';
  }

  put(axis: Axis, start: number, lane: number | undefined, span: number): void {
    if (this.isSticky) this.clear();
    // A browser blurs the edges of a box that is translated by part of a pixel, which shows as a seam between rows. It
    // snaps a layout offset to whole pixels instead, so that is where the remainder goes.
    const ratio = globalThis.devicePixelRatio || 1;
    const whole = Math.floor(start * ratio + 0.01) / ratio;
    const remainder = start - whole < 0.01 ? '' : `${start - whole}px`;
    const transform = axis.translate(whole);
    if (axis !== this.#axis) this.style.removeProperty((this.#axis ?? axis).start);
    if (axis !== this.#axis || remainder !== this.#remainder)
      this.style.setProperty(axis.start, remainder, 'important');
    this.#axis = axis;
    this.#remainder = remainder;
    // A hover effect or a fade-in that the page gives a declared row or a cell must not take it from its place.
    if (transform !== this.#transform)
      this.style.setProperty('transform', (this.#transform = transform), 'important');
    const lanes = lane === undefined ? '' : `${lane + 1} / span ${span}`;
    if (lanes !== this.#lanes) this.style[axis.horizontal ? 'gridRow' : 'gridColumn'] = this.#lanes = lanes;
    if (span !== this.#span) this.#onResize();
    this.#span = span;
  }

  /** Makes the cell take a carousel's height without adding to it. */
  ignoreHeight(ignores: boolean): void {
    if (ignores === this.#ignoresHeight) return;
    this.#ignoresHeight = ignores;
    this.style.height = ignores ? '0' : '';
    this.style.minHeight = ignores ? '100%' : '';
  }

  /** Places the cell with these declarations alone, in the flow of the track. */
  stick(properties: Record<string, string>): void {
    const stickyKey = JSON.stringify(properties);
    if (stickyKey === this.#stickyKey) return;
    if (!this.isSticky) this.#onResize();
    this.clear();
    this.#stickyKey = stickyKey;
    this.#pooled?.classList.add('jubako-sticky');
    for (const [name, value] of Object.entries(properties)) this.style.setProperty(name, value, 'important');
  }

  clear(): void {
    this.style.cssText = this.#transform = this.#remainder = this.#lanes = this.#stickyKey = '';
    this.#ignoresHeight = false;
    this.#pooled?.classList.remove('jubako-sticky');
  }
}
