import type { Key } from '../../util/keys.js';
import { clamp, type Range } from '../../util/range.js';
import type { ListContent } from '../content/list-content.js';
import type { ListMemory } from '../content/list-memory.js';
import type { Geometry } from '../layout/geometry.js';
import type { Metrics } from '../viewport/metrics.js';
import { startAt } from './anchor.js';

export type Alignment = 'start' | 'center' | 'end' | 'nearest';

export interface ScrollTargetOptions {
  readonly key?: Key | undefined;
  readonly index?: number | undefined;
  /** For a saved place, the search that takes the place of `key` and `index`. */
  readonly find?: ListMemory['findPlace'];
  /** `edge` is the viewport's very first pixel, whatever the scroll padding. */
  readonly align: Alignment | 'edge';
  /** How many pixels past its aligned position the entry ends up. */
  readonly offset: number;
  /** How many pixels at the viewport's start are covered by a pinned sticky entry. */
  readonly covered?: number;
  readonly isSmooth?: boolean;
}

/** Returns the snap position nearest to the viewport start `start`, preferring one that shows the entry at `index`. */
export type Snap = (start: number, index: number | undefined) => number;

const SMOOTH_DURATION = 400;
/** A smooth scroll covers at most this many viewports. It skips the rest, which would only be drawn and loaded for nothing. */
const MAX_SMOOTH_VIEWPORTS = 3;

/** An entry to scroll to. The viewport stays on that entry while sizes around it change, until the reader scrolls. */
export class ScrollTarget {
  /** Resolves to whether the viewport reached the entry. It never rejects. */
  readonly outcome: Promise<boolean>;
  finish!: (arrived: boolean) => void;
  /** The entry's internal index, which counts the header. Absent until the entry has been found. */
  index: number | undefined;
  /** While the key is being searched for, the range of entries that the loaded pages have to reach. */
  searchRange: Range | undefined;
  /** While pages load in search of the key, the range of the header or the footer, if that is all that is drawn. */
  searchStatus: Range | undefined;
  /** Whether the entry was the last in the list when it was found. */
  isForLast = false;
  /** Whether the scroll is smooth, and has not ended. */
  isAnimating: boolean;
  /** Where the viewport will start when the scroll ends, as of the last draw. */
  destination: number | undefined;
  readonly #options: ScrollTargetOptions;
  #align: ScrollTargetOptions['align'] | 'stay';
  #identity: unknown;
  #stayOffset = 0;
  /** The share of a smooth scroll that is still to go. */
  #remaining = 1;
  #animation: { since: number; distance: number } | undefined;

  constructor(options: ScrollTargetOptions) {
    this.outcome = new Promise((resolve) => (this.finish = resolve));
    this.#options = options;
    this.#align = options.align;
    this.isAnimating = options.isSmooth ?? false;
  }

  /** A smooth scroll does not start until its target entry has been found. */
  get isUnderWay(): boolean {
    return this.isAnimating && this.index !== undefined;
  }

  get offset(): number {
    return this.#options.offset;
  }

  get isSavedPlace(): boolean {
    return this.#align === 'edge';
  }

  /** Whether this is a saved place in the entry with that identity. */
  restores(identity: unknown): boolean {
    return this.isSavedPlace && identity === this.#identity;
  }

  /** Whether the entry still has the index at which it was last found. */
  isUnmoved(content: ListContent): boolean {
    return content.indexOf(this.#identity) === this.index;
  }

  /** Looks for the target's entry in the current content. Returns false if the entry will never be there. */
  locate(content: ListContent): boolean {
    if (this.index !== undefined && !this.searchRange) {
      const index = content.indexOf(this.#identity);
      // A placeholder that has loaded has a new identity in the same place.
      return this.#found(index < 0 ? Math.min(this.index, content.dataLength - 1) : index, content);
    }
    const { key, index, find } = this.#options;
    if (find) {
      ({ index: this.index, range: this.searchRange, status: this.searchStatus } = find(content));
      return this.index === undefined || this.#found(this.index, content);
    }
    const byKey = key === undefined ? -1 : content.indexOfKey(key);
    if (byKey >= 0) return this.#found(byKey, content);
    const isDeclared = index !== undefined && index < content.dataLength;
    const isTooEarly = !content.isKnown || (content.awaitsFirstPage && !isDeclared);
    if (index === undefined || isTooEarly) return isTooEarly;
    return this.#found(
      Math.min(Math.max(content.startsWithHeader ? 1 : 0, content.fromPublic(index)), content.dataLength - 1),
      content,
    );
  }

  /** The layout position at which the viewport should start in this frame. `current` is where it starts now. */
  startIn(geometry: Geometry, metrics: Metrics, current: number, snap: Snap | undefined): number {
    const index = this.index ?? 0;
    const { size, paddingStart, paddingEnd, scrollPaddingStart, scrollPaddingEnd, followsPage } = metrics;
    const { offset, covered = 0 } = this.#options;
    const entry = geometry.startOf(index);
    const atStart = entry - scrollPaddingStart - covered;
    const atEnd = entry + geometry.sizeOf(index) - size + scrollPaddingEnd;
    if (this.#align === 'nearest') {
      const isInView = current >= Math.min(atStart, atEnd) && current <= Math.max(atStart, atEnd);
      this.#align = isInView
        ? 'stay'
        : Math.abs(current - atStart) < Math.abs(current - atEnd)
          ? 'start'
          : 'end';
      this.#stayOffset = current - entry;
    }
    const isVeryFirst = index === 0 && entry === 0 && offset === 0 && !followsPage;
    const aligned = {
      start: isVeryFirst ? -paddingStart : atStart - offset,
      center: (atStart + atEnd) / 2 - offset,
      end: atEnd - offset,
      stay: entry + this.#stayOffset,
      edge: startAt({ index, offset: -offset, isInside: true }, geometry),
    }[this.#align];
    const destination = snap?.(aligned, offset === 0 && !this.isSavedPlace ? index : undefined) ?? aligned;
    const reachable = clamp(
      destination,
      -paddingStart,
      Math.max(-paddingStart, geometry.layout.extent + paddingEnd - size),
    );
    this.destination = reachable;
    if (!this.isAnimating) return destination;
    this.#animation ??= {
      since: performance.now(),
      distance: clamp(current - reachable, -MAX_SMOOTH_VIEWPORTS * size, MAX_SMOOTH_VIEWPORTS * size),
    };
    return reachable + Math.round(this.#animation.distance * this.#remaining);
  }

  /** Advances a smooth scroll to the current frame. */
  tick(): void {
    const progress = this.#animation ? (performance.now() - this.#animation.since) / SMOOTH_DURATION : 0;
    this.#remaining = (1 - Math.min(1, progress)) ** 3;
    this.isAnimating &&= progress < 1 && this.#animation?.distance !== 0;
  }

  #found(index: number, content: ListContent): boolean {
    this.isForLast ||= this.index === undefined && !this.isSavedPlace && index === content.dataLength - 1;
    this.index = index;
    this.#identity = index < 0 ? undefined : content.identityAt(index);
    return index >= 0;
  }
}
