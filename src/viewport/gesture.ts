import { RestDetector } from './rest-detector.js';

/** Works out what is scrolling a list, since each cause is upset by something else. */
export class Gesture {
  /** A mouse button is down on the scrollbar. The browser loses its grip if the track's length changes. */
  holdsThumb = false;
  /** A wheel or a finger: it expects the content to follow pixel for pixel. */
  isDirect = false;
  readonly #rest: RestDetector;
  readonly #onRest: () => void;
  #movesSinceEnd = 0;
  #hasLeapt = false;

  constructor(scroller: HTMLElement, onRest: () => void) {
    this.#onRest = onRest;
    this.#rest = new RestDetector(() => {
      this.isDirect = this.#hasLeapt = false;
      this.#movesSinceEnd = 0;
      onRest();
    });
    const listen = <E>(type: string, listener: (event: E) => unknown): void =>
      scroller.addEventListener(type, listener as EventListener, { passive: true });
    // An event that scrolls nothing, or only an inner list, is forgotten at the next rest.
    for (const type of ['wheel', 'touchmove'])
      listen(type, () => (this.#rest.moved(), (this.isDirect = true)));
    listen('scrollend', () => (this.#movesSinceEnd = 0));
    listen('pointerdown', (event: PointerEvent) => {
      if (event.pointerType === 'mouse' && event.composedPath()[0] === scroller) this.#grabThumb();
    });
  }

  get isMoving(): boolean {
    return this.holdsThumb || this.#rest.isMoving;
  }

  /** The browser is animating toward an offset, and would give that up if the offset were written. */
  get isGliding(): boolean {
    return !this.isDirect && this.#movesSinceEnd > 1;
  }

  /** Too fast to read along with, so all that matters is that it ends at the end that it is heading for. */
  get isTravelling(): boolean {
    return this.holdsThumb || (this.isGliding && this.#hasLeapt);
  }

  /** `isLeap` says that it moved by more than a viewport. */
  moved(isLeap: boolean): void {
    this.#movesSinceEnd++;
    this.#hasLeapt ||= isLeap;
    this.#rest.moved();
  }

  #grabThumb(): void {
    const grip = new AbortController();
    const release = ({ buttons }: PointerEvent): void => {
      if (buttons !== 0) return;
      grip.abort();
      this.holdsThumb = false;
      this.#onRest();
    };
    this.holdsThumb = true;
    // Not every browser reports the release of a scrollbar.
    for (const type of ['pointerup', 'pointercancel', 'pointermove'] as const) {
      addEventListener(type, release, { capture: true, signal: grip.signal });
    }
  }
}
