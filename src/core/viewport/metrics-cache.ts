import { css } from '../views/css.js';
import { warn } from '../../util/messages.js';
import type { Behaviors } from '../list/behavior.js';
import { nameOf } from '../list/settings.js';
import type { Scroller } from '../scroll/scroller.js';
import { toggleSheet } from '../views/adopt.js';
import { pixels, readMetrics, sameMetrics, styleOf, unknownMetrics, type Metrics } from './metrics.js';
import type { Track } from './track.js';
import type { ViewportSettings } from './viewport-settings.js';

/** In pixels. Finding out why a list is no wider costs two layouts, so that is left for lists below this width. */
const NARROW = 240;

const OWN_WIDTH = css`
  :host {
    contain-intrinsic-width: 20em;
  }
`;

/** Measurements shared by the lists inside one list. A new carousel most likely resembles the one in the row before. */
export interface SiblingHints {
  /** Without the scroller, so that a list that has been thrown away is not kept alive. */
  metrics?: Omit<Metrics, 'scroller'> & { readonly scroller: undefined };
  /** The largest typical size of an entry, among all the lists and among those with each item view. */
  typicalSize?: number;
  typicalSizes?: WeakMap<object, number>;
  /** How many lists have been measured. */
  count: number;
}

/** The list whose metrics are kept. */
export interface MetricsOwner {
  readonly element: HTMLElement;
  readonly holdsRows: boolean;
  readonly settings: ViewportSettings;
  readonly behaviors: Behaviors;
  readonly presenter: { readonly itemView: unknown };
  /** Absent for a list that is inside no other. */
  readonly siblingHints: SiblingHints | undefined;
}

/** Keeps a list's metrics current, and guesses them for a new list from its siblings. */
export class MetricsCache {
  metrics: Metrics;
  /** Set when the element has been moved or shown, or its direction has changed. */
  isStale = true;
  readonly #host: MetricsOwner;
  readonly #track: Track;
  readonly #scroller: Scroller;
  readonly #onChange: () => void;
  #isNew = true;
  #hasHadBox = false;
  #shared: Metrics | undefined;
  /** Whether the last draw with stale metrics went ahead on a guess at them. */
  #isGuessing = false;

  constructor(host: MetricsOwner, track: Track, scroller: Scroller, onChange: () => void) {
    this.#track = track;
    this.#scroller = scroller;
    this.#host = host;
    this.#onChange = onChange;
    this.metrics = unknownMetrics(host.element, !host.holdsRows);
  }

  /**
   * The size of an entry in the sibling lists, if possible in those with the same view. It errs on the large side. That
   * costs one more round of measuring, where too small a guess would bind tiles for nothing and request their pictures.
   */
  get likelySize(): number | undefined {
    const { siblingHints, presenter } = this.#host;
    return siblingHints?.typicalSizes?.get(presenter.itemView as object) ?? siblingHints?.typicalSize;
  }

  /**
   * How many measured entries `likelySize` is worth. A single sibling may well be the odd row of chips, whereas the
   * largest size among a screenful of rows is rarely much too small.
   */
  get likelySamples(): number {
    return (this.#host.siblingHints?.count ?? 0) ** 2;
  }

  /** Reads the metrics from the DOM, and returns whether they have changed. */
  update(): boolean {
    const old = this.metrics;
    const { settings, element, behaviors } = this.#host;
    const track = this.#track;
    const scroller = this.#scroller;
    if (!this.#hasHadBox && element.getClientRects().length) this.#checkWidth();
    const own = readMetrics(track, settings, settings.needsCrossSize);
    const metrics = behaviors.first('adjustMetrics')?.(own) ?? own;
    this.isStale = false;
    if (element.isConnected) scroller.gesture.listenTo(metrics.scroller);
    if (old.hidden || metrics.hidden || old.axis !== metrics.axis || old.scroller !== metrics.scroller)
      scroller.requireOffsetWrite();
    if (metrics.followsPage && !metrics.hidden) scroller.readOffsetIfStale(metrics);
    if (sameMetrics(old, metrics)) return false;
    this.#adopt(metrics);
    this.#onChange();
    return true;
  }

  /**
   * Gives a new list a sibling's metrics for its first draw, which saves two layouts. Returns false if there are no
   * suitable ones.
   */
  guess(): boolean {
    const { element, settings } = this.#host;
    const likely = this.#isNew ? this.#host.siblingHints?.metrics : undefined;
    this.#isNew = false;
    this.#isGuessing = likely?.axis.horizontal === settings.horizontal && !settings.followsPage;
    if (likely && this.#isGuessing) this.#adopt({ ...likely, scroller: element });
    return this.#isGuessing;
  }

  /** Reads the metrics if they are stale. Returns whether the last draw used the correct ones. */
  confirm(): boolean {
    return !this.isStale || (!this.update() && this.#isGuessing);
  }

  /** Publishes this list's latest measurements as hints for its siblings. */
  share(typicalSize: number | undefined): void {
    const { metrics } = this;
    const { presenter } = this.#host;
    const siblings = this.#host.siblingHints;
    if (!siblings || metrics.followsPage) return;
    if (!this.#shared) siblings.count++;
    if (metrics !== this.#shared) siblings.metrics = { ...(this.#shared = metrics), scroller: undefined };
    if (typicalSize !== undefined) {
      const view = Object(presenter.itemView) as object;
      const sizes = (siblings.typicalSizes ??= new WeakMap());
      sizes.set(view, Math.max(typicalSize, sizes.get(view) ?? 0));
      siblings.typicalSize = Math.max(typicalSize, siblings.typicalSize ?? 0);
    }
  }

  /**
   * A list takes its width from its parent. If that in turn fits its content, both would be 0 pixels wide, or only as wide
   * as a heading beside the list. The latter may be meant, so it only gets the warning.
   */
  #checkWidth(): void {
    const { element } = this.#host;
    const { paddingLeft, paddingRight, display } = styleOf(element);
    const width = (): number => element.clientWidth - pixels(paddingLeft) - pixels(paddingRight);
    const before = width();
    this.#hasHadBox = true;
    if (display === 'inline')
      return warn(
        `${nameOf(element)} is inline, as after all: unset, so it shows nothing. Leave it out of that rule.`,
      );
    if (before >= NARROW) return;
    toggleSheet(element.shadowRoot, OWN_WIDTH, true);
    // If this does not help, the parent has little room on purpose, like a drawer that is closed.
    const helps = width() >= before + 1;
    toggleSheet(element.shadowRoot, OWN_WIDTH, helps && before < 1);
    if (helps)
      warn(
        `${nameOf(element)} is in a parent that fits its content. Give it a width, or give the parent one or flex: 1.`,
      );
  }

  #adopt(metrics: Metrics): void {
    this.metrics = metrics;
    this.#track.coverEndPadding(metrics);
  }
}
