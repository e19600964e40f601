import { clamp, type Direction } from '../../util/range.js';
import { COMPRESSED_OFFSET, MAX_OFFSET, toOffset, toPosition } from '../layout/compression.js';
import { hasLayout } from '../viewport/frames.js';
import type { Metrics } from '../viewport/metrics.js';
import { Gesture, type GestureListener } from './gesture.js';

/**
 * The share of its length by which a track may be off after a scroll. Every entry measured on the way changes the estimated
 * length a little. No scrollbar shows so small an error, and `needsEdgeCorrection` mends it before an end is reached.
 */
const TRACK_TOLERANCE = 0.05;

/**
 * Maps between the browser's scroll offset and the position in the layout. Writing the offset in mid-scroll ends
 * momentum and smooth scrolling. So when sizes change above the reader, the difference goes into `shift`, which
 * displaces all cells, and the offset is written at rest.
 */
export class Scroller {
  /** The layout's position minus the browser's offset. */
  shift = 0;
  /** Which way the reader last went: 1 toward the end, -1 toward the start, 0 for a jump. */
  direction: Direction | 0 = 0;
  /** Whether the last move was a jump or a fast scroll to the very end, whose true position may not be known yet. */
  wentToEnd = false;
  trackLength = -1;
  /**
   * Set while a smooth scroll may be heading for something outside the list. The browser fixed its destination when it
   * began, so the track has to keep its length.
   */
  mayBePassed = false;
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
  /** An offset that the browser did not scroll to when asked. It is remembered so that it is not written again. */
  #refused: number | undefined;

  constructor(track: HTMLElement, listener: GestureListener) {
    this.#track = track;
    this.gesture = new Gesture(listener);
  }

  /** The scroll position in layout coordinates. */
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

  /** Whether the browser's offset and track match a layout of this length closely enough to need no correction. */
  isInStepWith(extent = 0): boolean {
    return (
      this.shift === 0 &&
      Math.abs(this.trackLength - extent) <= extent * TRACK_TOLERANCE &&
      !this.#isClipped &&
      !this.#mustWrite
    );
  }

  /** Called when the track's inline styles have been reset, so that they are written again. */
  forgetTrack(): void {
    this.trackLength = -1;
    this.#isClipped = false;
  }

  /**
   * Whether an end of the list is near, and the browser's remaining scroll distance to it differs from the layout's.
   * The difference has to be corrected before the reader gets there.
   */
  needsEdgeCorrection({ size, paddingStart, paddingEnd }: Metrics): boolean {
    const isShort = ([native, real]: [number, number], padding: number): boolean =>
      Math.abs(native - real) >= 1 && Math.min(native, real) <= 2 * size + padding;
    return isShort(this.#roomToward(-1), paddingStart) || isShort(this.#roomToward(1), paddingEnd);
  }

  /** Marks the browser's offset as invalid, because the list was moved, hidden or recycled for another row. */
  requireOffsetWrite(): void {
    this.#mustWrite = this.#isOffsetStale = true;
    this.direction = 0;
  }

  /**
   * For a list that an ancestor scrolls. Moving or hiding the list does not reset the ancestor's offset, so a list with
   * no anchor of its own starts from that offset.
   */
  readOffsetIfStale({ axis, scroller }: Metrics): void {
    if (!this.#isOffsetStale) return;
    this.#offset = axis.offsetOf(scroller);
    this.shift = 0;
  }

  /** Reads the browser's offset and updates the position. Returns false if the reader has not scrolled. */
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
      // Scale the move by the ratio of the remaining distances, so that the offset and the layout position reach the
      // end at the same time.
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

  /**
   * Sizes the track for `count` entries of total length `extent`, and keeps the viewport as near to `wanted` as it can.
   */
  keepPosition(wanted: number, extent: number, count: number, metrics: Metrics): void {
    const { size, paddingStart, paddingEnd } = metrics;
    const gesture = this.gesture;
    const innerSize = size - paddingStart - paddingEnd;
    const max = Math.max(0, extent - innerSize);
    const isPassed =
      this.mayBePassed && gesture.mayBeSmoothScrolling && count === this.#count && !this.#mustWrite;
    // Once the track's end is in view, the entries end there too, so that what follows stays still when the track is resized.
    if (isPassed && this.#offset - paddingStart > Math.max(0, this.trackLength - size))
      wanted = this.#offset + extent - this.trackLength;
    // The position may exceed `max`: the browser rounds the last offset, and elastic overscroll goes past it. It is
    // below 0 only when one step has gone further than the entries on the way turned out to reach.
    const slack = this.isMoving && Math.abs(max - this.#maxPosition) < 1 ? size : 1;
    const isUnmoved = Math.abs(wanted - this.position) < 0.01 && wanted >= 0 && wanted < max + slack;
    const position = isUnmoved ? this.position : clamp(wanted, 0, max);
    this.shift = position - this.#offset;
    this.#maxPosition = max;

    const natural = toOffset(position, max);
    const differs = Math.abs(natural - this.#offset) >= 1 || (position === 0 && this.#offset > 0);
    const isCompressed = max > MAX_OFFSET;
    const isNearEnd = Math.min(...this.#roomToward(1)) <= 2 * size + paddingEnd;
    // Near the start, the offset has to be written to make room. Near the end, the track can grow instead, unless it is
    // compressed and so has a fixed length.
    const hasRoom =
      Math.min(position, this.#offset) > size + paddingStart &&
      wanted < Infinity &&
      !(isCompressed && isNearEnd);
    const canWait =
      isPassed ||
      gesture.isFastScrolling ||
      (this.isMoving && (hasRoom || (gesture.isSmoothScrolling && count === this.#count)));
    if (this.#mustWrite || (differs && !canWait && natural !== this.#refused)) {
      this.#offset = natural;
      this.shift = position - natural;
      this.#mustWrite = true;
    }

    // The track keeps its length in mid-scroll, because a smooth scroll to the end took its destination from that
    // length.
    const isSteady =
      isPassed || gesture.isFastScrolling || (this.isMoving && count === this.#count && !isNearEnd);
    if (this.#mustWrite || !isSteady) {
      this.#setTrackLength(
        isCompressed ? COMPRESSED_OFFSET + innerSize : Math.max(0, extent - this.shift),
        metrics,
      );
    }
    this.#count = count;
    this.#isOffsetStale = false;
    this.#maxOffset = Math.max(0, this.trackLength - innerSize);
    this.#setClipped(isCompressed || isPassed || gesture.isFastScrolling, metrics);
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

  /** The remaining distance to one end: as the browser can scroll it (`native`), and in the layout (`real`). */
  #roomToward(direction: number): [native: number, real: number] {
    if (direction < 0) return [this.#offset, this.position];
    return [this.#maxOffset - this.#offset, this.#maxPosition - this.position];
  }

  #setTrackLength(length: number, { axis }: Metrics): void {
    // A scroller that starts at its far end goes a pixel past that end in Chromium, if its content's length rounds up.
    const written = axis.sign < 0 ? Math.round(length) : length;
    if (length !== this.trackLength) this.#track.style[axis.size] = `${written}px`;
    this.#mustWrite ||= axis.isAgainstScroller && length !== this.trackLength;
    this.trackLength = length;
  }

  /**
   * While the track's length differs from the content's, cells may overflow the track. Clipping keeps them from
   * extending the scroll range.
   */
  #setClipped(isClipped: boolean, { axis }: Metrics): void {
    if (isClipped !== this.#isClipped)
      this.#track.style[axis.horizontal ? 'overflowX' : 'overflowY'] = isClipped ? 'clip' : '';
    this.#isClipped = isClipped;
  }
}
