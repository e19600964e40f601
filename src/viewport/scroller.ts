import { clamp } from '../core/range.js';
import { hasLayout } from './frames.js';
import type { Metrics } from './metrics.js';
import { RestDetector } from './rest-detector.js';

/** How the reader moved: by a step that the eye can follow, or by a jump. */
export type Move = 'step' | 'jump' | 'jump-to-end';

/**
 * The scroll position. Writing it in mid-scroll ends momentum and smooth scrolling, so when sizes change above
 * the reader, the difference goes into `shift`, by which all cells are displaced, and is written at rest.
 */
export class Scroller {
  /** The layout's position minus the browser's. */
  shift = 0;
  /** Which way the reader last went: 1 toward the end, -1 toward the start, 0 for a jump. */
  heading = 0;
  readonly #element: HTMLElement;
  readonly #track: HTMLElement;
  readonly #rest: RestDetector;
  /** The browser's offset as last read, or as it is about to be written. */
  #offset = 0;
  #maxOffset = 0;
  #trackSize = '';
  #mustWrite = false;
  /** An offset that the browser would not go to, and that is not asked for again. */
  #refused: number | undefined;

  constructor(element: HTMLElement, track: HTMLElement, onRest: () => void) {
    this.#element = element;
    this.#track = track;
    this.#rest = new RestDetector(onRest);
  }

  /** In the layout's terms. */
  get position(): number {
    return this.#offset + this.shift;
  }

  get isMoving(): boolean {
    return this.#rest.isMoving;
  }

  /** Whether a shift is left so near the start that it has to be written now. */
  isCramped({ size }: Metrics): boolean {
    return Math.abs(this.shift) >= 1 && Math.min(this.position, this.#offset) <= size;
  }

  /** The browser's offset no longer says anything: the list was moved, hidden, or given another row. */
  distrust(): void {
    this.#mustWrite = true;
    this.heading = 0;
  }

  /** Takes in the reader's scrolling. Returns nothing if there was none. */
  read({ axis, size }: Metrics): Move | undefined {
    if (this.#mustWrite) return undefined;
    // Elastic overscroll goes past both ends.
    const offset = Math.max(0, axis.offsetOf(this.#element));
    const distance = Math.abs(offset - this.#offset);
    if (distance === 0) return undefined;
    const isJump = distance > size;
    this.heading = isJump ? 0 : Math.sign(offset - this.#offset);
    this.#offset = offset;
    this.#refused = undefined;
    this.#rest.moved();

    if (isJump || offset === 0) this.shift = 0;
    if (!isJump) return 'step';
    return offset > 0 && offset >= this.#maxOffset - 1 ? 'jump-to-end' : 'jump';
  }

  /** Sizes the track for content of length `extent`, and keeps the viewport at `wanted` or as near as it can. */
  hold(wanted: number, extent: number, { axis, size, paddingStart, paddingEnd }: Metrics): void {
    const max = Math.max(0, paddingStart + extent + paddingEnd - size);
    // The browser rounds the end, and lets the reader pull past it.
    const slack = this.isMoving && Math.abs(max - this.shift - this.#maxOffset) < 1 ? size : 1;
    const isAtRest = Math.abs(wanted - this.position) < 0.01 && wanted < max + slack;
    const position = isAtRest ? this.position : clamp(wanted, 0, max);
    // Near the start there is no room to hide a difference in, and at the end no momentum left to spare.
    const canDefer = this.isMoving && wanted < Infinity && Math.min(position, this.#offset) > size;
    const differs = Math.abs(position - this.#offset) >= 1 || (position === 0 && this.#offset > 0);
    if (this.#mustWrite || (differs && !canDefer && position !== this.#refused)) {
      this.#offset = position;
      this.#mustWrite = true;
    }
    this.shift = position - this.#offset;
    this.#maxOffset = max - this.shift;
    const trackSize = `${Math.max(0, extent - this.shift)}px`;
    if (trackSize !== this.#trackSize) this.#track.style[axis.size] = this.#trackSize = trackSize;
  }

  /** Writes the offset, once the track has been laid out. Returns true if cells have to be placed again. */
  commit({ axis }: Metrics): boolean {
    if (!this.#mustWrite) return false;
    this.#mustWrite = false;
    if (!hasLayout()) return false;
    const wanted = this.#offset;
    if (axis.offsetOf(this.#element) === wanted) return false;
    axis.scroll(this.#element, wanted);
    // The browser rounds to whole pixels; the remainder stays in the shift.
    this.#offset = axis.offsetOf(this.#element);
    this.shift += wanted - this.#offset;
    if (this.#offset !== wanted) this.#refused = wanted;
    return this.#offset !== wanted;
  }
}
