import { nextFrame } from '../viewport/frames.js';

/** Scrolling is at rest after this many frames without a move. A timer would mistake jank for rest. */
const QUIET_FRAMES = 3;
/** A long scroll is checked only this often, in milliseconds, because a callback in every frame has a visible cost. */
const LONG_SCROLL_INTERVAL = 100;

/** Detects when scrolling has stopped. `scrollend` is no use for this, as it fires after every step of a script. */
export class RestDetector {
  isMoving = false;
  readonly #onRest: () => void;
  #hasMoved = false;
  #busyChecks = 0;
  #quietFrames = 0;

  constructor(onRest: () => void) {
    this.#onRest = onRest;
  }

  moved(): void {
    this.#hasMoved = true;
    if (this.isMoving) return;
    this.isMoving = true;
    this.#busyChecks = 0;
    nextFrame(this.#check);
  }

  readonly #check = (): void => {
    this.#quietFrames = this.#hasMoved ? 0 : this.#quietFrames + 1;
    const isLong = this.#hasMoved && ++this.#busyChecks > QUIET_FRAMES;
    this.#hasMoved = false;
    if (isLong) setTimeout(() => nextFrame(this.#check), LONG_SCROLL_INTERVAL);
    else if (this.#quietFrames < QUIET_FRAMES) nextFrame(this.#check);
    else {
      this.isMoving = false;
      this.#onRest();
    }
  };
}
