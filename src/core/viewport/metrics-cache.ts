import { readMetrics, sameMetrics, unknownMetrics, type Metrics } from './metrics.js';
import type { ViewportHost } from './viewport-host.js';
import type { Viewport } from './viewport.js';

/** In pixels: how tall a carousel is taken to be before any has had tiles, and at most, as after a hero. */
const THICKNESS = { guess: 160, most: 320 };

/** What the lists inside one list have measured. Each is most likely like the one in the row before. */
interface Likeness {
  metrics?: Metrics;
  typicalSize?: number | undefined;
  thickness?: number;
}

/** Keeps a list's metrics current, and guesses them for a new list from its siblings. */
export class Gauge {
  metrics: Metrics;
  /** Set when the element has been moved, shown or turned. */
  isStale = true;
  readonly #viewport: Viewport;
  readonly #host: ViewportHost;
  readonly #onChange: () => void;
  readonly #nested: Likeness = {};
  #isNew = true;
  /** Whether the last draw with stale metrics went ahead on a guess at them. */
  #isGuessing = false;

  constructor(viewport: Viewport, host: ViewportHost, onChange: () => void) {
    this.#viewport = viewport;
    this.#host = host;
    this.#onChange = onChange;
    this.metrics = unknownMetrics(host.element, !host.holdsRows);
  }

  /** The size of its siblings' entries. */
  get likelySize(): number | undefined {
    return this.#siblings?.typicalSize;
  }

  /** How tall a carousel in a row will be once it has tiles. */
  get likelyThickness(): number | undefined {
    const siblings = this.#siblings;
    return siblings && Math.min(siblings.thickness ?? THICKNESS.guess, THICKNESS.most);
  }

  get #siblings(): Likeness | undefined {
    const outer = this.#host.outerViewport?.gauge;
    return outer && outer.#nested;
  }

  /** Returns whether they have changed. */
  update(): boolean {
    const old = this.metrics;
    const { settings, element } = this.#host;
    const { stage, scroller } = this.#viewport;
    const metrics = readMetrics(stage, settings, settings.needsCrossSize);
    this.isStale = false;
    if (element.isConnected) scroller.gesture.follow(metrics.scroller);
    stage.observeScroller(metrics.isOuter ? metrics.scroller : undefined);
    if (old.hidden || metrics.hidden || old.axis !== metrics.axis || old.scroller !== metrics.scroller)
      scroller.distrust();
    if (metrics.isOuter && !metrics.hidden) scroller.adoptIfDistrusted(metrics);
    if (sameMetrics(old, metrics)) return false;
    this.#adopt(metrics);
    this.#onChange();
    return true;
  }

  /** Drawing a new list on a sibling's metrics spares two layouts. Returns false if there are none to go by. */
  guess(): boolean {
    const { element, settings } = this.#host;
    const likely = this.#isNew ? this.#siblings?.metrics : undefined;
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
    const { outerViewport, content } = this.#host;
    const siblings = this.#siblings;
    if (!siblings || !outerViewport || metrics.isOuter) return;
    // With a stand-in for the scroller, so that this element is not kept alive.
    if (siblings.metrics?.size !== metrics.size || siblings.typicalSize !== typicalSize)
      siblings.metrics = { ...metrics, scroller: outerViewport.stage.list };
    siblings.typicalSize = typicalSize;
    // Only lists that load have a use for it, so the others read it just once.
    const isWanted = content.canLoad || siblings.thickness === undefined;
    if (isWanted && metrics.axis.horizontal && !content.isBare)
      siblings.thickness = this.#viewport.stage.track.clientHeight;
  }

  #adopt(metrics: Metrics): void {
    this.metrics = metrics;
    this.#viewport.stage.coverEndPadding(metrics);
  }
}
