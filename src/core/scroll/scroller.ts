import { clamp, type Direction } from '../../util/range.js';
import { COMPRESSED_OFFSET, MAX_OFFSET, toOffset, toPosition } from '../layout/compression.js';
import { hasLayout } from '../viewport/frames.js';
import type { Metrics } from '../viewport/metrics.js';
import { Gesture, type GestureListener } from './gesture.js';

/**
 * The scroll position. Writing it in mid-scroll ends momentum and smooth scrolling, so when sizes change above
 * the reader, the difference goes into `shift`, by which all cells are displaced, and is written at rest.
 */
export class Scroller {
  /** The layout's position minus the browser's offset. */
  shift = 0;
  /** Which way the reader last went: 1 toward the end, -1 toward the start, 0 for a jump. */
  direction: Direction | 0 = 0;
  /** Whether the last move went for the very end, wherever that turns out to be. */
  wentToEnd = false;
  trackLength = -1;
  readonly gesture: Gesture;
  readonly #track: HTMLElement;
  /** The browser's offset as last read, or as it is about to be written. */
  #offset = 0;
  #maxOffset = 0;
  #maxPosition = 0;
  #count = 0;
  #isClipped = false;
  #mustWrite = false;
  #isOffsetStale = false;
  /** An offset that the browser would not go to, and that is not asked for again. */
  #refused: number | undefined;

  constructor(track: HTMLElement, listener: GestureListener) {
    this.#track = track;
    this.gesture = new Gesture(listener);
  }

  /** In the layout's terms. */
  get position(): number {
    return this.#offset + this.shift;
  }

  get isMoving(): boolean {
    return this.gesture.isMoving;
  }

  /** Whether the offset is about to be written. */
  get isWriting(): boolean {
    return this.#mustWrite;
  }

  /** The track has lost its styles. */
  forgetTrack(): void {
    this.trackLength = -1;
    this.#isClipped = false;
  }

  /** Whether an end is so near that the browser's room before it has to be made to match the layout's. */
  needsEdgeCorrection({ size, paddingStart, paddingEnd }: Metrics): boolean {
    const isShort = ([native, real]: [number, number], padding: number): boolean =>
      Math.abs(native - real) >= 1 && Math.min(native, real) <= 2 * size + padding;
    return isShort(this.#roomToward(-1), paddingStart) || isShort(this.#roomToward(1), paddingEnd);
  }

  /** The browser's offset no longer says anything: the list was moved, hidden, or given another row. */
  requireOffsetWrite(): void {
    this.#mustWrite = this.#isOffsetStale = true;
    this.direction = 0;
  }

  /** The page's offset is not the list's to lose, so where it has no place of its own, it starts from that. */
  readOffsetIfStale({ axis, scroller }: Metrics): void {
    if (!this.#isOffsetStale) return;
    this.#offset = axis.offsetOf(scroller);
    this.shift = 0;
  }

  /** Takes in the reader's scrolling. Returns false if there was none. */
  read(metrics: Metrics): boolean {
    if (this.#mustWrite) return false;
    // Elastic overscroll goes past both ends.
    const offset = Math.max(0, metrics.axis.offsetOf(metrics.scroller));
    const distance = offset - this.#offset;
    if (distance === 0) return false;
    const gesture = this.gesture;
    const isJump = Math.abs(distance) > metrics.size && !gesture.isDirect;
    gesture.moved(Math.abs(distance), isJump);

    let position = this.position + distance;
    if (
      gesture.isFastScrolling ||
      (gesture.isSmoothScrolling && distance < 0 && this.needsEdgeCorrection(metrics))
    ) {
      // The rest of the way is spread over the room that is left, so both ends are reached together.
      const [native, real] = this.#roomToward(Math.sign(distance));
      position = this.position + distance * (native > 0 ? real / native : 1);
    } else if (isJump) position = toPosition(offset, this.#maxPosition);
    this.wentToEnd =
      (isJump || gesture.isFastScrolling || this.wentToEnd) && distance > 0 && offset >= this.#maxOffset - 1;
    this.direction = isJump ? 0 : distance > 0 ? 1 : -1;
    this.#offset = offset;
    this.shift = offset === 0 ? 0 : position - offset;
    this.#refused = undefined;
    return true;
  }

  /** Sizes the track for `count` entries of length `extent`, and keeps the viewport at `wanted` or as near as it can. */
  holdPosition(wanted: number, extent: number, count: number, metrics: Metrics): void {
    const { size, paddingStart, paddingEnd } = metrics;
    const gesture = this.gesture;
    const frame = size - paddingStart - paddingEnd;
    const max = Math.max(0, extent - frame);
    // The browser rounds the end, and lets the reader pull past it.
    const slack = this.isMoving && Math.abs(max - this.#maxPosition) < 1 ? size : 1;
    const isUnmoved = Math.abs(wanted - this.position) < 0.01 && wanted < max + slack;
    const position = isUnmoved ? this.position : clamp(wanted, 0, max);
    this.shift = position - this.#offset;
    this.#maxPosition = max;

    const natural = toOffset(position, max);
    const differs = Math.abs(natural - this.#offset) >= 1 || (position === 0 && this.#offset > 0);
    const isCompressed = max > MAX_OFFSET;
    const isNearEnd = Math.min(...this.#roomToward(1)) <= 2 * size + paddingEnd;
    // At the far end the track can grow instead, unless it is as long as it may be.
    const hasRoom =
      Math.min(position, this.#offset) > size + paddingStart &&
      wanted < Infinity &&
      !(isCompressed && isNearEnd);
    const canWait =
      gesture.isFastScrolling ||
      (this.isMoving && (hasRoom || (gesture.isSmoothScrolling && count === this.#count)));
    if (this.#mustWrite || (differs && !canWait && natural !== this.#refused)) {
      this.#offset = natural;
      this.shift = position - natural;
      this.#mustWrite = true;
    }

    // A smooth scroll to the end has aimed at the track as it was.
    const isSteady = gesture.isFastScrolling || (this.isMoving && count === this.#count && !isNearEnd);
    if (this.#mustWrite || !isSteady) {
      this.#setTrackLength(
        isCompressed ? COMPRESSED_OFFSET + frame : Math.max(0, extent - this.shift),
        metrics,
      );
    }
    this.#count = count;
    this.#isOffsetStale = false;
    this.#maxOffset = Math.max(0, this.trackLength - frame);
    this.#setClipped(isCompressed || gesture.isFastScrolling, metrics);
  }

  /** Writes the offset, once the track has been laid out. Returns true if cells have to be placed again. */
  commit({ axis, scroller }: Metrics): boolean {
    if (!this.#mustWrite) return false;
    this.#mustWrite = false;
    if (!hasLayout()) return false;
    const wanted = this.#offset;
    if (axis.offsetOf(scroller) === wanted) return false;
    axis.scroll(scroller, wanted);
    // The browser rounds to whole pixels; the remainder stays in the shift.
    this.#offset = axis.offsetOf(scroller);
    this.shift += wanted - this.#offset;
    if (this.#offset !== wanted) this.#refused = wanted;
    return this.#offset !== wanted;
  }

  /** How far it is to one end, for the browser and in the layout. */
  #roomToward(direction: number): [native: number, real: number] {
    if (direction < 0) return [this.#offset, this.position];
    return [this.#maxOffset - this.#offset, this.#maxPosition - this.position];
  }

  #setTrackLength(length: number, { axis }: Metrics): void {
    if (length !== this.trackLength) this.#track.style[axis.size] = `${length}px`;
    this.#mustWrite ||= axis.isAgainstScroller && length !== this.trackLength;
    this.trackLength = length;
  }

  /** While the track is not the content's length, cells may hang over its end, and must not add to it. */
  #setClipped(isClipped: boolean, { axis }: Metrics): void {
    if (isClipped !== this.#isClipped)
      this.#track.style[axis.horizontal ? 'overflowX' : 'overflowY'] = isClipped ? 'clip' : '';
    this.#isClipped = isClipped;
  }
}
