import { RestDetector } from './rest-detector.js';

export interface GestureListener {
  scrolled(): void;
  /** The reader has laid a hand on the list, which overrules any scrolling by script. */
  interrupted(event: Event): unknown;
  /** Scrolling has come to rest, or a finger or the mouse has let go. */
  released(): void;
}

/** Works out what is scrolling a list, since each cause is upset by something else. */
export class Gesture {
  /** A mouse button is down on the scrollbar. The browser loses its grip if the track's length changes. */
  isDraggingScrollbar = false;
  isTouching = false;
  /** A script moves it on the reader's behalf, as in a drag with the mouse. */
  isHeld = false;
  /** The browser has yet to say that a wheel's or a finger's scroll is over: the hand may only be pausing. */
  awaitsScrollEnd = false;
  /** Whether the list itself has moved since it was last at rest. */
  hasMoved = false;
  readonly #rest: RestDetector;
  readonly #listener: GestureListener;
  #target: EventTarget | undefined;
  #listening: AbortController | undefined;
  #isWheelOrTouch = false;
  #movesSinceEnd = 0;
  #lastStep = 0;
  #hasJumped = false;
  /** It lasts until rest, because `scrollend` may come before the last move. */
  #hasScrolledFast = false;

  constructor(listener: GestureListener) {
    this.#listener = listener;
    this.#rest = new RestDetector(() => {
      this.#isWheelOrTouch = this.#hasJumped = this.#hasScrolledFast = false;
      this.hasMoved &&= this.isTouching || this.isDraggingScrollbar;
      this.#movesSinceEnd = 0;
      listener.released();
    });
  }

  get isMoving(): boolean {
    return this.isDraggingScrollbar || this.isHeld || this.#rest.isMoving;
  }

  /** A wheel, a finger or a drag: it expects the content to follow pixel for pixel. */
  get isDirect(): boolean {
    return this.#isWheelOrTouch || this.isHeld;
  }

  /** The browser is animating toward an offset, and would give that up if the offset were written. */
  get isSmoothScrolling(): boolean {
    return !this.isDirect && this.#movesSinceEnd > 1;
  }

  /** Too fast to read along with, so all that matters is that it ends at the end that it is heading for. */
  get isFastScrolling(): boolean {
    return !this.isHeld && (this.isDraggingScrollbar || (this.#hasScrolledFast && !this.#isWheelOrTouch));
  }

  /** Listens to a scroller in place of the last one, or with nothing, to none. */
  follow(scroller: Element | undefined): void {
    const isWindow = scroller !== undefined && scroller === scroller.ownerDocument.scrollingElement;
    const target = isWindow ? (scroller.ownerDocument.defaultView ?? undefined) : scroller;
    if (target === this.#target) return;
    this.#target = target;
    this.#listening?.abort();
    this.isDraggingScrollbar = this.isTouching = this.awaitsScrollEnd = false;
    if (!target) return;
    const { signal } = (this.#listening = new AbortController());
    const listen = <E>(types: string, listener: (event: E) => unknown, capture = false): void => {
      for (const type of types.split(' '))
        target.addEventListener(type, listener as EventListener, { passive: true, signal, capture });
    };
    listen(isWindow ? 'scroll resize' : 'scroll', () => this.#listener.scrolled());
    listen('scrollend', () => {
      if (this.awaitsScrollEnd && !this.isMoving) this.#listener.released();
      this.awaitsScrollEnd = false;
      this.#movesSinceEnd = 0;
    });
    // Before any listener inside, which may answer the same event by starting a scroll.
    listen('wheel touchstart pointerdown keydown', (event: Event) => this.#listener.interrupted(event), true);
    // An event that scrolls nothing, or only an inner list, is forgotten at the next rest.
    listen('wheel touchmove', () => (this.#rest.moved(), (this.#isWheelOrTouch = true)));
    listen('touchstart', (event: TouchEvent) => this.#followTouch(event.composedPath()[0] ?? target));
    listen('pointerdown', (event: PointerEvent) => {
      if (event.pointerType === 'mouse' && event.composedPath()[0] === scroller)
        this.#followScrollbarDrag(signal);
    });
  }

  /** It has moved by `step` pixels. `isLeap` says that this is more than a viewport. */
  moved(step: number, isJump: boolean): void {
    this.hasMoved = true;
    this.awaitsScrollEnd = this.#isWheelOrTouch && 'onscrollend' in window;
    // Where there is no `scrollend`, this is what tells a script's steps from the browser's easing.
    if (step !== this.#lastStep) this.#movesSinceEnd++;
    this.#lastStep = step;
    this.#hasJumped ||= isJump;
    this.#hasScrolledFast ||= this.isSmoothScrolling && this.#hasJumped;
    this.#rest.moved();
  }

  /** A touch ends on the element where it began, even if that has been recycled out of the document. */
  #followTouch(origin: EventTarget): void {
    const listening = new AbortController();
    this.isTouching = true;
    const release = (): void => {
      listening.abort();
      this.isTouching = false;
      this.#release();
    };
    for (const type of ['touchend', 'touchcancel'])
      origin.addEventListener(type, release, { passive: true, signal: listening.signal });
  }

  #followScrollbarDrag(signal: AbortSignal): void {
    const listening = new AbortController();
    const release = ({ buttons }: PointerEvent): void => {
      if (buttons !== 0) return;
      listening.abort();
      this.isDraggingScrollbar = false;
      this.#release();
    };
    this.isDraggingScrollbar = true;
    signal.addEventListener('abort', () => listening.abort(), { signal: listening.signal });
    // Not every browser reports the release of a scrollbar.
    for (const type of ['pointerup', 'pointercancel', 'pointermove'] as const) {
      addEventListener(type, release, { capture: true, signal: listening.signal });
    }
  }

  #release(): void {
    this.hasMoved &&= this.#rest.isMoving;
    this.#listener.released();
  }
}
