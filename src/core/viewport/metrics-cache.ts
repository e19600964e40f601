import type { ListContent } from '../content/list-content.js';
import type { Scroller } from '../scroll/scroller.js';
import { readMetrics, sameMetrics, unknownMetrics, type Metrics } from './metrics.js';
import type { Track } from './track.js';
import type { ViewportSettings } from './viewport-settings.js';

/** In pixels: how tall a carousel is taken to be before any has had tiles, and at most, as after a hero. */
const CAROUSEL_HEIGHT = { guess: 160, max: 320 };

/** What the lists inside one list have measured. A new carousel is most likely like the one in the row before. */
export interface SiblingHints {
  /** Without the scroller, so that a list that has been thrown away is not kept alive. */
  metrics?: Omit<Metrics, 'scroller'> & { readonly scroller: undefined };
  typicalSize?: number | undefined;
  height?: number;
}

/** The list whose metrics are kept. */
export interface MetricsOwner {
  readonly element: HTMLElement;
  readonly holdsRows: boolean;
  readonly settings: ViewportSettings;
  readonly content: ListContent;
  /** Absent for a list that is inside no other. */
  readonly siblingHints: SiblingHints | undefined;
}

/** Keeps a list's metrics current, and guesses them for a new list from its siblings. */
export class MetricsCache {
  metrics: Metrics;
  /** Set when the element has been moved, shown or turned. */
  isStale = true;
  readonly #host: MetricsOwner;
  readonly #track: Track;
  readonly #scroller: Scroller;
  readonly #onChange: () => void;
  #isNew = true;
  /** Whether the last draw with stale metrics went ahead on a guess at them. */
  #isGuessing = false;

  constructor(host: MetricsOwner, track: Track, scroller: Scroller, onChange: () => void) {
    this.#track = track;
    this.#scroller = scroller;
    this.#host = host;
    this.#onChange = onChange;
    this.metrics = unknownMetrics(host.element, !host.holdsRows);
  }

  /** The size of its siblings' entries. */
  get likelySize(): number | undefined {
    return this.#host.siblingHints?.typicalSize;
  }

  /** How tall a carousel in a row will be once it has tiles. */
  get likelyHeight(): number | undefined {
    const siblings = this.#host.siblingHints;
    return siblings && Math.min(siblings.height ?? CAROUSEL_HEIGHT.guess, CAROUSEL_HEIGHT.max);
  }

  /** Returns whether they have changed. */
  update(): boolean {
    const old = this.metrics;
    const { settings, element } = this.#host;
    const [track, scroller] = [this.#track, this.#scroller];
    const metrics = readMetrics(track, settings, settings.needsCrossSize);
    this.isStale = false;
    if (element.isConnected) scroller.gesture.follow(metrics.scroller);
    track.observeScroller(metrics.followsPage ? metrics.scroller : undefined);
    if (old.hidden || metrics.hidden || old.axis !== metrics.axis || old.scroller !== metrics.scroller)
      scroller.requireOffsetWrite();
    if (metrics.followsPage && !metrics.hidden) scroller.readOffsetIfStale(metrics);
    if (sameMetrics(old, metrics)) return false;
    this.#adopt(metrics);
    this.#onChange();
    return true;
  }

  /** Drawing a new list on a sibling's metrics spares two layouts. Returns false if there are none to go by. */
  guess(): boolean {
    const { element, settings } = this.#host;
    const likely = this.#isNew ? this.#host.siblingHints?.metrics : undefined;
    this.#isNew = false;
    this.#isGuessing = likely?.axis.horizontal === settings.horizontal && !settings.followsPage;
    if (likely && this.#isGuessing) this.#adopt({ ...likely, scroller: element });
    return this.#isGuessing;
  }

  /** Reads them if they are stale. Returns whether the last draw was made with the right ones. */
  confirm(): boolean {
    return !this.isStale || (!this.update() && this.#isGuessing);
  }

  /** Tells its siblings what it has just measured. */
  share(typicalSize: number | undefined): void {
    const { metrics } = this;
    const { content } = this.#host;
    const siblings = this.#host.siblingHints;
    if (!siblings || metrics.followsPage) return;
    if (siblings.metrics?.size !== metrics.size || siblings.typicalSize !== typicalSize)
      siblings.metrics = { ...metrics, scroller: undefined };
    siblings.typicalSize = typicalSize;
    // Only lists that load have a use for it, so the others read it just once.
    const isWanted = content.canLoad || siblings.height === undefined;
    if (isWanted && metrics.axis.horizontal && !content.hasNoData)
      siblings.height = this.#track.element.clientHeight;
  }

  #adopt(metrics: Metrics): void {
    this.metrics = metrics;
    this.#track.coverEndPadding(metrics);
  }
}
