import { listen } from '../../util/listen.js';
import { RestDetector } from './rest-detector.js';

export interface GestureListener {
  scrolled(): void;
  /** The reader has used a wheel, a finger, a pointer or a key on the list, which overrules any scrolling by script. */
  interrupted(event: Event): unknown;
  /** Scrolling has come to rest, or a finger or the mouse has let go. */
  released(): void;
}

/** Whether `scroller` is the document's own, whose events and box are the window's. */
export const scrollsWindow = (scroller: Element): boolean =>
  scroller === scroller.ownerDocument.scrollingElement;

/** Works out what is scrolling a list, because each kind of scrolling is disturbed by different changes to the list. */
export class Gesture {
  /** A mouse button is down on the scrollbar. Changing the track's length now would disrupt the browser's drag. */
  isDraggingScrollbar = false;
  isTouching = false;
  /** A script is scrolling the list on the reader's behalf, as in a drag with the mouse. */
  isHeld = false;
  /** A wheel or touch scroll has not had its `scrollend` event yet, so the reader may only be pausing. */
  awaitsScrollEnd = false;
  /** Whether the list itself has moved since it was last at rest. */
  hasMoved = false;
  /** In pixels, how far the last move went. */
  lastStep = 0;
  readonly #rest: RestDetector;
  readonly #listener: GestureListener;
  #target: EventTarget | undefined;
  #listening: AbortController | undefined;
  #isWheelOrTouch = false;
  #movesSinceEnd = 0;
  #movesSinceRest = 0;
  #hasJumped = false;
  /** Cleared at rest and not on `scrollend`, because `scrollend` may fire before the last move. */
  #hasScrolledFast = false;

  constructor(listener: GestureListener) {
    this.#listener = listener;
    this.#rest = new RestDetector(() => {
      this.#isWheelOrTouch = this.#hasJumped = this.#hasScrolledFast = false;
      this.hasMoved &&= this.isTouching || this.isDraggingScrollbar;
      this.#movesSinceEnd = this.#movesSinceRest = 0;
      listener.released();
    });
  }

  get isMoving(): boolean {
    return this.isDraggingScrollbar || this.isHeld || this.#rest.isMoving;
  }

  /** Whether the list has moved just once since it was at rest, and not under a wheel or a finger, which would go on. */
  get isFirstMove(): boolean {
    return this.#movesSinceRest === 1 && !this.isDirect;
  }

  /** Whether a wheel, a finger or a drag is scrolling, so that the content has to follow pixel for pixel. */
  get isDirect(): boolean {
    return this.#isWheelOrTouch || this.isHeld;
  }

  /** The browser is animating toward an offset. Writing the offset would cancel that animation. */
  get isSmoothScrolling(): boolean {
    return !this.isDirect && this.#movesSinceEnd > 1;
  }

  /** A smooth scroll's first move looks like any other, and after a long frame it may already cover most of the way. */
  get mayBeSmoothScrolling(): boolean {
    return this.isSmoothScrolling || (this.isFirstMove && this.#movesSinceEnd > 0);
  }

  /** The list moves too fast to be read, so all that matters is that it can reach the end that it is heading for. */
  get isFastScrolling(): boolean {
    return !this.isHeld && (this.isDraggingScrollbar || (this.#hasScrolledFast && !this.#isWheelOrTouch));
  }

  /** Moves the event listeners to another scroller. With `undefined`, it only removes them. */
  listenTo(scroller: Element | undefined): void {
    const isWindow = scroller && scrollsWindow(scroller);
    const target = isWindow ? (scroller.ownerDocument.defaultView ?? undefined) : scroller;
    if (target === this.#target) return;
    this.#target = target;
    this.#listening?.abort();
    this.isDraggingScrollbar = this.isTouching = this.awaitsScrollEnd = false;
    if (!target) return;
    const { signal } = (this.#listening = new AbortController());
    const on = <E>(types: string, listener: (event: E) => unknown, capture = false): unknown =>
      listen(target, types, listener, { passive: true, signal, capture });
    on(isWindow ? 'scroll resize' : 'scroll', () => this.#listener.scrolled());
    on('scrollend', () => {
      if (this.awaitsScrollEnd && !this.isMoving) this.#listener.released();
      this.awaitsScrollEnd = false;
      this.#movesSinceEnd = 0;
    });
    // Uses the capture phase to run before listeners inside the list, which may start a scroll on the same event.
    on('wheel touchstart pointerdown keydown', (event: Event) => this.#listener.interrupted(event), true);
    // An event that scrolls nothing, or only an inner list, is forgotten at the next rest.
    on('wheel touchmove', () => (this.#rest.moved(), (this.#isWheelOrTouch = true)));
    on('touchstart', (event: TouchEvent) => this.#followTouch(event.composedPath()[0] ?? target));
    on('pointerdown', (event: PointerEvent) => {
      if (event.pointerType === 'mouse' && scroller && event.composedPath()[0] === scroller)
        this.#followScrollbarDrag(scroller.ownerDocument, signal);
    });
  }

  /** Records a scroll of `step` pixels. `isJump` is true for more than a viewport at once, unless `isDirect`. */
  moved(step: number, isJump: boolean): void {
    this.hasMoved = true;
    this.#movesSinceRest++;
    this.awaitsScrollEnd = this.#isWheelOrTouch && 'onscrollend' in window;
    // A step that repeats the last of this scroll is not counted. In a browser without `scrollend`, that is what
    // distinguishes a script's steps from the easing of a smooth scroll.
    if (step !== this.lastStep || this.isFirstMove) this.#movesSinceEnd++;
    this.lastStep = step;
    this.#hasJumped ||= isJump;
    this.#hasScrolledFast ||= this.isSmoothScrolling && this.#hasJumped;
    this.#rest.moved();
  }

  /**
   * Listens on the touched element, because `touchend` fires there even if recycling has removed it from the document.
   */
  #followTouch(origin: EventTarget): void {
    this.isTouching = true;
    const release = (): void => {
      stop();
      this.isTouching = false;
      this.#release();
    };
    const stop = listen(origin, 'touchend touchcancel', release, { passive: true });
  }

  #followScrollbarDrag(owner: Document, signal: AbortSignal): void {
    const release = ({ buttons }: PointerEvent): void => {
      if (buttons !== 0) return;
      stop();
      this.isDraggingScrollbar = false;
      this.#release();
    };
    this.isDraggingScrollbar = true;

    // Not every browser fires `pointerup` for a scrollbar, so a `pointermove` with no button down also ends the drag.
    const stop = listen(owner, 'pointerup pointercancel pointermove', release, { capture: true, signal });
  }

  #release(): void {
    this.hasMoved &&= this.#rest.isMoving;
    this.#listener.released();
  }
}
