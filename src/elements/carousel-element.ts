import type { PropertyDeclarations } from 'lit';
import { LIST_SETTINGS } from '../core/list/list-settings.js';
import { nameOf } from '../core/list/settings.js';
import type { PageTransformer } from '../features/slides/index.js';
import { resolved } from '../util/guards.js';
import { describe, warn } from '../util/messages.js';
import type { Direction } from '../util/range.js';
import { ListElement, listOfElement } from './list-element.js';
import { reflectedUnless } from './property-options.js';

/** The properties and methods of `<jubako-carousel>`. A subclass says which features it has. */
export abstract class CarouselElement<T = unknown> extends ListElement<T> {
  static override properties: PropertyDeclarations = {
    label: {},
    orientation: reflectedUnless('horizontal'),
    controls: { type: Boolean },
    dots: { type: Boolean, reflect: true },
    overhang: { type: Boolean, reflect: true },
    current: { noAccessor: true },
    loop: { type: Boolean, reflect: true },
    autoplay: {
      converter: (value) => (value === '' || value === 'true' ? true : (value ?? false)),
    },
    noUserInput: { attribute: 'no-user-input', type: Boolean, reflect: true },
    pageTransformer: { attribute: false },
  };

  /** Its name for screen readers. The author's own `role` and `aria-label` win. */
  declare label: string | undefined;
  /** Which way it scrolls. A vertical one is one viewport high unless styled. */
  declare orientation: 'horizontal' | 'vertical';
  /** Shows previous and next buttons. */
  declare controls: boolean;
  /** Shows a dot for each page, which can be clicked. */
  declare dots: boolean;
  /** Lets a tile grow beyond the carousel's top and bottom by `--jubako-overhang`, as on hover. It hides the scrollbar. */
  declare overhang: boolean;
  /**
   * Wraps around from the last item to the first. All items must have loaded, and there must be more than fit on
   * screen.
   */
  declare loop: boolean;
  /** Advances every five seconds, or at the given interval in milliseconds, and shows a pause button. */
  declare autoplay: boolean | number;
  /** Stops the reader from scrolling it. Only scripts and its own buttons move it. */
  declare noUserInput: boolean;
  /** Styles each drawn page whenever the carousel moves. */
  declare pageTransformer: PageTransformer | undefined;

  readonly #list = listOfElement(this);

  constructor() {
    super(false);
    this.orientation = LIST_SETTINGS.orientation.fallback;
    this.controls = this.dots = this.overhang = this.loop = this.autoplay = this.noUserInput = false;
  }

  /** The index of the current page or tile. Setting it scrolls there smoothly, clamped to the list. */
  get current(): number {
    // Lit reads this property by itself, so only setting it can be a mistake.
    return this.#list.api('slides')?.currentOf(this.#list) ?? 0;
  }

  set current(index: number) {
    if (index == null) return;
    if (!Number.isNaN(Number(index)))
      this.#list.require('slides', 'current')?.trackerOf(this.#list).goTo(Math.trunc(index));
    else
      warn(`${nameOf(this)}: current is ${describe(index)}, but must be the index of a page. It is ignored.`);
  }

  /** Whether it is at its first tile, with none to load before that. Never in a loop. */
  get atStart(): boolean {
    return this.#list.require('slides', 'atStart')?.isAtEdge(this.#list, -1) ?? false;
  }

  /** Whether it is at its last tile, with none to load after that. Never in a loop. */
  get atEnd(): boolean {
    return this.#list.require('slides', 'atEnd')?.isAtEdge(this.#list, 1) ?? false;
  }

  /**
   * Scrolls forward by a viewport of whole tiles. Resolves to true on arrival, and to false at the end or if
   * interrupted.
   */
  next(): Promise<boolean> {
    return this.#step(1, 'next()');
  }

  /** Like `next`, the other way. */
  previous(): Promise<boolean> {
    return this.#step(-1, 'previous()');
  }

  /** Starts a drag by script. Returns false if a real or a fake one is under way, or there is nothing to drag. */
  beginFakeDrag(): boolean {
    return this.#list.require('drag', 'beginFakeDrag()')?.begin(this.#list) ?? false;
  }

  /** Moves as if a finger had dragged this many pixels right or down. Returns false if there is no fake drag. */
  fakeDragBy(pixels: number): boolean {
    return this.#list.api('drag')?.dragBy(this.#list, pixels) ?? false;
  }

  /** Ends the fake drag, with a fling if it was fast. Returns false if there is no fake drag. */
  endFakeDrag(): boolean {
    return this.#list.api('drag')?.end(this.#list) ?? false;
  }

  #step(direction: Direction, usedFor: string): Promise<boolean> {
    return this.#list.require('slides', usedFor)?.trackerOf(this.#list).step(direction) ?? resolved(false);
  }
}
