import type { Axis } from '../scroll/axis.js';

/** Writes where a cell lies into its style, and only what has changed. */
export class CellPlacement {
  /** Called when it gets another number of lanes, and with that perhaps another size. */
  readonly #onResize: () => void;
  readonly #style: CSSStyleDeclaration;
  /** A pooled element, which needs a class to be let out of absolute positioning. A declared row's own sheet wins anyway. */
  readonly #pooled: HTMLElement | undefined;
  #transform = '';
  #lanes = '';
  #span = 1;
  #stuck = '';

  constructor(style: CSSStyleDeclaration, pooled: HTMLElement | undefined, onResize: () => void) {
    this.#onResize = onResize;
    this.#style = style;
    this.#pooled = pooled;
  }

  get isSticky(): boolean {
    return this.#stuck !== '';
  }

  put(axis: Axis, start: number, lane: number | undefined, span: number): void {
    if (this.isSticky) this.clear();
    const transform = axis.translate(start);
    if (transform !== this.#transform) this.#style.transform = this.#transform = transform;
    const lanes = lane === undefined ? '' : `${lane + 1} / span ${span}`;
    if (lanes !== this.#lanes) this.#style[axis.horizontal ? 'gridRow' : 'gridColumn'] = this.#lanes = lanes;
    if (span !== this.#span) this.#onResize();
    this.#span = span;
  }

  /**
   * The browser pins it, so that it does not trail a frame behind the scrolling. A sticky box keeps its margins inside
   * the track, so they mark out its section: `before` and `after` are the track's lengths outside that.
   */
  stick(axis: Axis, before: number, after: number, inset: number): void {
    const stuck = `${axis.start} ${before} ${after} ${inset}`;
    if (stuck === this.#stuck) return;
    if (!this.isSticky) this.#onResize();
    this.clear();
    this.#stuck = stuck;
    this.#pooled?.classList.add('jubako-sticky');
    const properties = {
      position: 'sticky',
      inset: 'auto',
      'z-index': '3',
      'grid-area': '1 / 1 / -1 / -1',
      [axis.start]: `${inset}px`,
      [`margin-${axis.start}`]: `${before}px`,
      [`margin-${axis.end}`]: `${after}px`,
    };
    for (const [name, value] of Object.entries(properties)) this.#style.setProperty(name, value, 'important');
  }

  clear(): void {
    this.#style.cssText = this.#transform = this.#lanes = this.#stuck = '';
    this.#pooled?.classList.remove('jubako-sticky');
  }
}
