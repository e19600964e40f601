import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from 'lit';
import type { PageTransformer } from '../core/list/behavior.js';
import { currentOf, SlideTracker } from '../features/slides/slide-tracker.js';
import { isAtEdge } from '../core/scroll/stepping.js';
import { describe, warn } from '../util/messages.js';
import { carouselStyles } from './carousel.styles.js';
import { defineElement } from './define.js';
import { ListElement } from './list-element.js';
import { choice, nameOf, reflectedUnless, validateSettings, type Setting } from '../core/list/settings.js';

const ORIENTATION = { orientation: choice('orientation', 'horizontal', 'vertical') };
const INTERVAL = {
  autoplay: {
    attribute: 'autoplay',
    fallback: undefined,
    expected: 'empty, or a number of milliseconds above 0',
    accepts: (value) => value > 0,
  },
} satisfies Record<string, Setting>;

/**
 * A row of tiles that scrolls sideways, or a pager. Inside a row, its position and its pages belong to that row.
 *
 * @tagname jubako-carousel
 * @fires jubako-page-change - `current` has changed.
 * @fires jubako-page-scroll - A pager has moved: it is `fraction` of the way from page `index` to the next.
 * @cssprop [--jubako-gap=12px] - The space between tiles.
 * @cssprop [--jubako-accent] - The colour of the spinner and of the selection.
 * @cssprop [--jubako-focus=CanvasText] - The colour of the ring around a focused tile.
 * @cssprop [--jubako-radius=8px] - The corners of that ring and of the selection's.
 * @cssprop [--jubako-control-inset=8px] - How far the buttons are from the edge, inside the padding.
 * @csspart track - The strip that the tiles lie on.
 * @csspart control - Each of the three buttons.
 * @csspart previous - The button that goes back.
 * @csspart next - The button that goes on.
 * @csspart pause - The button that pauses and resumes `autoplay`.
 * @csspart band - The rectangle that the mouse draws to select.
 */
export class JubakoCarousel<T = unknown> extends ListElement<T> {
  static override styles: CSSResultGroup = carouselStyles;
  static override properties: PropertyDeclarations = {
    label: {},
    orientation: reflectedUnless('horizontal'),
    controls: { type: Boolean },
    current: { noAccessor: true },
    loop: { type: Boolean, reflect: true },
    autoplay: { converter: (value) => (value === '' || value === 'true' ? true : (value ?? false)) },
    noUserInput: { attribute: 'no-user-input', type: Boolean, reflect: true },
    pageTransformer: { attribute: false },
  };

  /** Defines the element, unless the tag is taken. Importing `jubako` does this for the usual tag. */
  static define(tag = 'jubako-carousel', registry?: CustomElementRegistry): void {
    defineElement(this, tag, registry);
  }

  /** Its name for screen readers. The author's own `role` and `aria-label` win. */
  declare label: string | undefined;
  /** Which way it scrolls. A vertical one is one viewport high unless styled. */
  declare orientation: 'horizontal' | 'vertical';
  /** Shows previous and next buttons. */
  declare controls: boolean;
  /** Goes round, once all its items are there and they are more than fill it. */
  declare loop: boolean;
  /** Turns the page every five seconds, or every so many milliseconds, and shows a pause button. */
  declare autoplay: boolean | number;
  /** Leaves moving it to scripts and to its own buttons. */
  declare noUserInput: boolean;
  /** Styles each drawn page whenever the carousel moves. */
  declare pageTransformer: PageTransformer | undefined;

  constructor() {
    super(false);
    this.orientation = ORIENTATION.orientation.fallback;
    this.controls = this.loop = this.autoplay = this.noUserInput = false;
  }

  /** The index of the page or tile in place. Setting it glides there, clamped to the list. */
  get current(): number {
    return this.controller.behaviors.find(SlideTracker)?.current ?? currentOf(this.controller);
  }

  set current(index: number) {
    if (index == null) return;
    if (!Number.isNaN(Number(index))) this.#pager.current = Math.trunc(index);
    else
      warn(`${nameOf(this)}: current is ${describe(index)}, but must be the index of a page. It is ignored.`);
  }

  /** Whether it is at its first tile, with none to load before that. Never in a loop. */
  get atStart(): boolean {
    return isAtEdge(this.controller, -1);
  }

  /** Whether it is at its last tile, with none to load after that. Never in a loop. */
  get atEnd(): boolean {
    return isAtEdge(this.controller, 1);
  }

  /** Moves on by a viewport of whole tiles. Resolves to true on arrival, and to false at the end or if overruled. */
  next(): Promise<boolean> {
    return this.#pager.step(1);
  }

  /** Like `next`, the other way. */
  previous(): Promise<boolean> {
    return this.#pager.step(-1);
  }

  /** Starts a drag by script. Returns false if a real or a fake one is under way, or there is nothing to drag. */
  beginFakeDrag(): boolean {
    this.controller.behaviors.use(SlideTracker);
    return this.controller.behaviors.drag.begin(true);
  }

  /** Moves as under a finger that goes so far to the right or down. Returns false if there is no fake drag. */
  fakeDragBy(pixels: number): boolean {
    const { drag } = this.controller.behaviors;
    const drags = drag.isFake && Number.isFinite(pixels);
    if (drags) drag.by(pixels);
    return drags;
  }

  /** Lets go, with a fling if the drag was fast. Returns false if there is no fake drag. */
  endFakeDrag(): boolean {
    const { drag } = this.controller.behaviors;
    const { isFake } = drag;
    if (isFake) drag.end();
    return isFake;
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    validateSettings(this, changed, ORIENTATION);
    if (typeof this.autoplay !== 'boolean') validateSettings(this, changed, INTERVAL);
    super.willUpdate(changed);
  }

  /** A carousel that is used as a pager sends a pager's events from then on. */
  get #pager(): SlideTracker {
    return this.controller.behaviors.use(SlideTracker);
  }
}
