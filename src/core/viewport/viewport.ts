import { findLast } from '../../util/fallbacks.js';
import { clamp, distanceFrom, EMPTY_RANGE, type Direction, type Range } from '../../util/range.js';
import type { BindingScope } from '../cells/binding.js';
import type { CellOwner } from '../cells/cell.js';
import { DrawnCells, type Presenter } from '../cells/drawn-cells.js';
import type { ReaderWindow } from '../content/entries.js';
import type { ListContent } from '../content/list-content.js';
import type { ListMemory } from '../content/list-memory.js';
import { Geometry } from '../layout/geometry.js';
import type { Axis } from '../scroll/axis.js';
import { anchorInGrownCell } from '../scroll/grown-cell.js';
import { ScrollPosition } from '../scroll/scroll-position.js';
import type { ScrollTargetOptions } from '../scroll/scroll-target.js';
import { Scroller } from '../scroll/scroller.js';
import { Dormancy } from './dormancy.js';
import { DrawWindow, rangeAround, type Span } from './draw-window.js';
import { afterPaint, nextFrame } from './frames.js';
import { measureCells, provisionalSizes } from './measuring.js';
import { MetricsCache, type MetricsOwner, type SiblingHints } from './metrics-cache.js';
import type { Metrics } from './metrics.js';
import { placeCells } from './placing.js';
import { afterDraw, requestDraw, requestMeasure, requestReport, type Drawable } from './scheduler.js';
import { Track } from './track.js';

/** In pixels: an entry's size where none has been measured and the author has given no estimate. */
const FIRST_GUESS = 100;

/** What a viewport needs from its list. */
export interface ViewportHost extends MetricsOwner {
  readonly content: ListContent;
  readonly presenter: Presenter;
  /** How many lists it is nested in. */
  readonly depth: number;
  /** Whether a pointer is over the list. Rows that are scrolling past under it do not count. */
  readonly isHoveredAtRest: boolean;
  /** Whether a carousel in one of the drawn rows has only a reserved height, while it waits for its first tiles. */
  readonly awaitsTiles: boolean;
  /** Brings the content up to date before a draw. Returns nothing while the list has nothing to draw. */
  prepare(): BindingScope | undefined;
  /** The reader has used a wheel, a pointer or a key on the list. Returns false if that was not meant for its scrolling. */
  userInput(event: Event): boolean;
  /** The cells have changed, and perhaps the list's own size with them. */
  cellsChanged(): void;
  /** The screen is drawn and measured. `window` is absent while the list is hidden. */
  settled(window: ReaderWindow | undefined): void;
}

/** Draws the entries near the reader, measures them, and holds the reader's place while sizes change. */
export class Viewport implements Drawable, CellOwner {
  readonly cells: DrawnCells;
  readonly track: Track;
  readonly scroller: Scroller;
  readonly scrollPosition: ScrollPosition;
  readonly metricsCache: MetricsCache;
  readonly dormancy = new Dormancy(() => requestDraw(this));
  /** Shared by the lists inside this one. */
  readonly nestedHints: SiblingHints = { count: 0 };
  readonly #host: ViewportHost;
  readonly #content: ListContent;
  readonly #window: DrawWindow;
  /** The estimate until an entry has been measured: the typical size in a sibling list, or in what this one last showed. */
  #lastTypicalSize: number | undefined;
  #scope: BindingScope | undefined;
  #contentChanged = true;
  /** The host's `awaitsTiles`, as it was when the rows were last measured. */
  #awaitsTiles = false;
  #drawnRange = EMPTY_RANGE;
  /** The visible range as computed at the last scroll. The next draw clears it. */
  #visible: Range | undefined;

  constructor(host: ViewportHost) {
    this.#host = host;
    this.#content = host.content;
    this.#window = new DrawWindow(host.holdsRows);
    this.track = new Track(host.element, !host.holdsRows, () => this.metricsCache.update());
    this.cells = new DrawnCells(this.track, host.presenter, host.behaviors, this);
    this.scrollPosition = new ScrollPosition(host.content, () => requestDraw(this));
    this.scroller = new Scroller(this.track.element, {
      scrolled: () => this.#scrolled(true),
      interrupted: (event) => this.#interrupted(event),
      released: () => this.#released(),
    });
    this.metricsCache = new MetricsCache(host, this.track, this.scroller, () => this.#metricsChanged());
  }

  get depth(): number {
    return this.#host.depth;
  }

  get metrics(): Metrics {
    return this.metricsCache.metrics;
  }

  get axis(): Axis {
    return this.metrics.axis;
  }

  /** False from a change of content until it has been drawn. */
  get isCurrent(): boolean {
    return !this.#contentChanged;
  }

  /** The interval of the layout that is on screen. */
  get span(): Span {
    return { start: this.scroller.position - this.metrics.paddingStart, size: this.metrics.size };
  }

  /** Entries, or the views for them, have changed. */
  invalidate(): void {
    this.#contentChanged = true;
    requestDraw(this);
  }

  /** One entry's data or status has changed. If it is not drawn, only what should load next may have changed with it. */
  invalidateEntry(index: number): void {
    const isDrawn = distanceFrom(this.#drawnRange, index) <= 1 || this.cells.at(index) !== undefined;
    if (
      isDrawn ||
      this.#content.sections?.count ||
      this.scrollPosition.target ||
      this.cells.pendingFocusIndex === index
    )
      this.invalidate();
    else requestReport(this);
  }

  /**
   * Called when the element has been moved or shown, or its direction has changed. Any of these may change its size and
   * reset its scroll offset.
   */
  invalidateMetrics(): void {
    this.metricsCache.isStale = true;
    this.scroller.requireOffsetWrite();
    if (!this.#host.element.isConnected && this.metrics.followsPage)
      this.scroller.gesture.listenTo(undefined);
    requestDraw(this);
  }

  /** Called when the list has switched to the other axis, which makes every measured size wrong. */
  reorient(): void {
    this.cells.destroy();
    this.track.orient(this.#host.settings.horizontal);
    this.scroller.forgetTrack();
    if (this.#scope) this.#scope.memory.geometry = new Geometry();
    this.#lastTypicalSize = undefined;
    this.invalidate();
    this.invalidateMetrics();
  }

  /** Scrolls to an entry. Resolves to whether the viewport got there. */
  scrollTo(options: ScrollTargetOptions): Promise<boolean> {
    // Read any earlier scroll now, or it would later be mistaken for the reader interrupting this one.
    this.readScroll();
    this.track.keepHeight();
    if (this.#scope) this.#scope.memory.placeToRestore = undefined;
    this.#window.expected = 0;
    requestDraw(this);
    return this.scrollPosition.go(options);
  }

  /** After the first paint, while the list is idle, draws the cells that the first scroll will need. */
  drawAhead(): void {
    const scope = this.#scope;
    const { position } = this.scroller;
    afterPaint(() => {
      const isUntouched = scope === this.#scope && position === this.scroller.position;
      if (!scope || !isUntouched || this.scrollPosition.target) return;
      this.#window.expected = scope.memory.holdsEnd ? -1 : 1;
      requestDraw(this);
    });
  }

  /**
   * The reader has interacted with a cell, so the next size changes are intended, such as collapsing the tallest tile.
   * The list may shrink with that tile and, unless it sticks to the end, stops holding the end in view.
   */
  cellTouched(): void {
    if (this.#scope) this.#scope.memory.holdsEnd &&= this.scrollPosition.sticksToEnd;
    this.track.releaseHeight();
  }

  /** Processes a scroll whose `scroll` event has not fired yet. */
  syncScroll(): void {
    this.#scrolled(false);
    if (this.#scope && this.isCurrent) this.scrollPosition.recordAnchorKey(this.#scope.memory);
  }

  cellResized(): void {
    requestMeasure(this);
  }

  readScroll(): void {
    const memory = this.#scope?.memory;
    if (!memory) for (const behavior of this.#host.behaviors.all) behavior.beforeFirstDraw?.();
    if (!memory || this.metrics.hidden || this.metricsCache.isStale) return;
    const { scroller, scrollPosition } = this;
    const { followsPage, axis } = this.metrics;
    const hasScrolled = scroller.read(this.metrics);
    // When the viewport grows while at the end, the browser scrolls back, perhaps before the new size is reported.
    // Nothing reports that a list has moved in its page, so such a list is measured unless a cheaper check finds it in place.
    const mayBeResized = followsPage
      ? !(hasScrolled && this.#host.behaviors.first('isInPlace')?.())
      : hasScrolled && (scroller.position === 0 || memory.holdsEnd);
    const isResized = mayBeResized && this.metricsCache.update();
    // Hiding a list or changing its direction resets its offset, which must not count as the reader scrolling.
    if (!hasScrolled || this.metrics.hidden || this.metrics.axis !== axis) return;
    this.#window.expected = 0;
    this.dormancy.scrolled();
    scrollPosition.moved(memory, this.#isAtEnd(memory.geometry), scroller.wentToEnd, followsPage, isResized);
    this.#visible = this.#updateAnchor(memory);
    if (
      scroller.gesture.isFirstMove &&
      anchorInGrownCell(memory, this.span.start, this.cells.all, this.metrics)
    )
      requestDraw(this);
    if (!this.#isCovered) this.track.keepHeight();
  }

  draw(): void {
    this.#visible = undefined;
    const scope = this.#host.prepare();
    if (scope !== this.#scope) this.#enter(scope);
    if (!scope || (this.metricsCache.isStale && !this.metricsCache.guess())) return;
    const { memory } = scope;
    const { geometry } = memory;
    const content = this.#content;
    const recheck = this.#contentChanged;
    // A hidden list draws nothing, so the change stays pending until the list is shown.
    this.#contentChanged &&= this.metrics.hidden;
    this.scrollPosition.sticksToEnd = this.#host.settings.stickToEnd;
    if (recheck) this.#followContent(memory);
    if (this.scrollPosition.locate(memory)) this.scroller.requireOffsetWrite();
    if (this.metrics.hidden) return;

    this.#layOut(memory);
    for (const behavior of this.#host.behaviors.all) if (behavior.laidOut?.(memory)) this.#layOut(memory);
    if (this.scroller.position !== 0 || this.scrollPosition.target?.isAnimating) this.dormancy.reset(false);
    const range = (this.#drawnRange = this.#rangeToDraw(geometry));
    const pinned = content.sections?.count
      ? content.sections.at(rangeAround(geometry, this.span, 0).first)?.first
      : undefined;
    this.cells.show(range, pinned, content, scope, recheck);
    // The tiles that a hover adds must not make the row taller, which would move the rows below for no visible reason.
    const unseenFrom =
      this.dormancy.isUnscrolled && this.axis.horizontal ? this.span.start + this.span.size : Infinity;
    placeCells(this.cells.all, geometry, this.axis, this.scroller.shift, unseenFrom, this.#host.behaviors);
    // Moving cells in every frame of a scroll would be wasteful. After a single step it spares a second layout at rest.
    if (!this.scroller.isMoving || this.scroller.gesture.isFirstMove) this.cells.putInOrder();
    for (const behavior of this.#host.behaviors.all) behavior.drawn?.();
    if (recheck || this.cells.all.some((cell) => cell.needsMeasuring)) this.#host.cellsChanged();
  }

  measure(): void {
    if (!this.#scope) return;
    if (!this.metricsCache.confirm()) return requestDraw(this);
    if (this.metrics.hidden) return;
    for (const behavior of this.#host.behaviors.all) behavior.measuring?.();
    this.cells.correctAnimations();
    const isMisplaced = this.scroller.commit(this.metrics);
    const { geometry } = this.#scope.memory;
    // A cell with no box may be in a list that has been hidden since the last frame.
    const resized = measureCells(
      this.cells.all,
      geometry,
      () => this.metricsCache.update() && this.metrics.hidden,
    );
    for (const behavior of this.#host.behaviors.all) behavior.measured?.();
    this.#lastTypicalSize = geometry.typicalSize ?? this.#lastTypicalSize;
    this.metricsCache.share(geometry.typicalSize);
    // A new track length changes the surrounding document, and may add or remove a scrollbar.
    if (this.metrics.followsPage) this.metricsCache.update();
    const awaitedTiles = this.#awaitsTiles;
    this.#awaitsTiles = !this.scroller.isMoving && this.#host.awaitsTiles;
    if (isMisplaced || resized || this.#window.isPartial || (awaitedTiles && !this.#awaitsTiles)) {
      this.#window.round++;
      requestDraw(this);
    }
  }

  report(): void {
    this.#window.round = 0;
    const memory = this.#scope?.memory;
    const { target } = this.scrollPosition;
    if (!memory) return void (target && afterDraw(() => target.finish(false)));
    if (this.metrics.hidden) {
      // Cells may have been bound before the list knew that it was hidden. They are not measured until it is shown, and
      // what a translator or a script does to them meanwhile must not pass for the view's own work.
      for (const cell of this.cells.all) cell.record();
      this.scrollPosition.settled(memory, undefined, false);
      return this.#host.settled(undefined);
    }
    const { geometry } = memory;
    const { span } = this;
    const { overscan, estimateSize } = this.#host.settings;
    const visible = this.#visible ?? this.#updateAnchor(memory);
    const near = this.#content.canLoad ? rangeAround(geometry, span, Math.max(span.size, overscan)) : visible;
    if (geometry.layout.settle?.(visible, this.#isAtRest(visible, near))) {
      this.#beforeEdit();
      return requestDraw(this);
    }
    this.scrollPosition.settled(memory, visible, this.#isAtEnd(geometry));
    if (target?.isUnderWay) nextFrame(this.#animateScroll);
    const cutOff = visible.first <= visible.last && geometry.startOf(visible.first) < span.start - 1;
    this.#host.settled({
      visible,
      near,
      firstWhole: visible.first + (cutOff ? 1 : 0),
      pinned: this.#content.sections?.at(visible.first)?.first,
      guessed: geometry.typicalSize === undefined && estimateSize === undefined,
    });
  }

  /** Updates the reader's place, the geometry and the cells' indices after a change of content. */
  #followContent(memory: ListMemory): void {
    const content = this.#content;
    const { length } = content;
    const wasEdited = content.update();
    const needsReindex = content.isKnown && !memory.geometry.isInStepWith(content);
    if (wasEdited && !this.metrics.hidden) this.#beforeEdit();
    this.scrollPosition.contentChanged(
      memory,
      this.cells.all,
      needsReindex,
      content.length !== length,
      this.metrics,
    );
    if (needsReindex) {
      memory.geometry.reindex(content);
      memory.prune(content);
      // Where the drawn entries are still in their places, the tallest one is taken to be there too.
      if (this.cells.all.every(({ binding, index }) => content.indexOf(binding.entry.identity) === index))
        this.track.releaseHeight();
      else this.track.forgetHeight();
    }
    this.cells.reindex(content);
    for (const behavior of this.#host.behaviors.all) behavior.contentUpdated?.(memory);
  }

  /** Lays the entries out with the sizes known now, and keeps the reader's place on screen. */
  #layOut(memory: ListMemory): void {
    const { geometry } = memory;
    const { metrics, scrollPosition, scroller } = this;
    const { settings, behaviors } = this.#host;
    const { gap, size, crossSize } = metrics;
    const estimate = settings.estimateSize ?? geometry.typicalSize ?? this.#lastTypicalSize ?? FIRST_GUESS;
    const provisional = provisionalSizes(this.cells.all, this.#content, estimate, geometry.provisional);
    geometry.configure(this.#content, {
      manager: behaviors.first('layoutManager') ?? settings.manager,
      isHorizontal: settings.horizontal,
      gap,
      viewportSize: size,
      crossSize,
      lanes: behaviors.first('laneCount')?.(metrics) ?? 1,
      estimate,
      provisional,
    });
    for (const behavior of behaviors.all)
      behavior.configured?.(memory, this.#window.reachOf(settings.overscan, geometry, size));
    scroller.keepPosition(
      scrollPosition.wanted(memory, metrics, scroller.position, behaviors),
      geometry.layout.extent,
      this.#content.length,
      metrics,
    );
    this.track.keepReachable(metrics, scroller.trackLength);
  }

  #rangeToDraw(geometry: Geometry): Range {
    const content = this.#content;
    const { estimateSize, dormantOverscan } = this.#host.settings;
    // While pages load in search of a saved position, only the spinner is drawn. Drawing the rows on the way would load
    // them.
    const wanted =
      this.scrollPosition.target?.searchStatus ??
      this.#window.wanted(
        geometry,
        this.span,
        this.#overscan,
        this.#direction,
        this.scroller.gesture.lastStep,
      );
    const borrowed = this.#lastTypicalSize ? this.metricsCache.likelySamples : 0;
    const samples = estimateSize ? Infinity : geometry.samples + borrowed;
    // The tiles may push the rows of the overscan out of reach, and those rows' requests would compete with theirs.
    const lastAllowed = this.#awaitsTiles
      ? Math.min(wanted.last, rangeAround(geometry, this.span, dormantOverscan).last)
      : wanted.last;
    const lastDrawn = findLast(this.cells.all, ({ showsData }) => showsData)?.index;
    const last = this.#window.lastOfBatch(wanted.first, lastAllowed, geometry, content, samples);
    return { first: wanted.first, last: clamp(lastDrawn ?? last, last, wanted.last) };
  }

  /** Not while entries just before the screen are loading, because what arrives there may fill the gaps in the lanes. */
  #isAtRest(visible: Range, near: Range): boolean {
    return (
      !this.scroller.isMoving &&
      !this.scrollPosition.target?.isAnimating &&
      !this.#content.isWaitingIn({ first: near.first, last: visible.first - 1 })
    );
  }

  #beforeEdit(): void {
    for (const behavior of this.#host.behaviors.all) behavior.beforeEdit?.();
  }

  /** Which way the list is scrolling, by the reader or in a smooth scroll of its own. */
  get #direction(): Direction | 0 {
    const { target } = this.scrollPosition;
    if (!target?.isAnimating || target.destination === undefined) return this.scroller.direction;
    return Math.sign(target.destination - this.span.start) as Direction | 0;
  }

  get #overscan(): number {
    const { overscan, dormantOverscan } = this.#host.settings;
    return this.dormancy.isDormant ? dormantOverscan : overscan;
  }

  get #isCovered(): boolean {
    return this.#window.covers(this.span, this.#overscan);
  }

  /**
   * Entries are drawn whole, so they often reach well past the window. A draw is put off until they are used up too. While
   * tiles are awaited, the entries may fall short of the window instead.
   */
  get #hasEnoughDrawn(): boolean {
    if (this.#isCovered && !this.#awaitsTiles) return true;
    const needed = this.#scope && rangeAround(this.#scope.memory.geometry, this.span, this.#overscan);
    return (
      needed !== undefined && needed.first >= this.#drawnRange.first && needed.last <= this.#drawnRange.last
    );
  }

  #interrupted(event: Event): void {
    if (!this.#scope || !this.#host.userInput(event)) return;
    this.scrollPosition.interrupt(this.#scope.memory);
    if (event.type !== 'keydown') this.dormancy.setHovered(true);
  }

  /** Handles a scroll. Usually all the cells needed are drawn already, and a report is enough. */
  #scrolled(isEvent: boolean): void {
    const { shift } = this.scroller;
    this.readScroll();
    // A smooth scroll that is still going on has caused this event itself, and draws in every frame anyway.
    if (isEvent && this.scrollPosition.target?.isUnderWay) return;
    this.#update(shift === this.scroller.shift);
  }

  /** Scrolling has come to rest. What was put off meanwhile needs a draw, but often nothing was. */
  #released(): void {
    for (const { nestedLists } of this.cells.all) for (const list of nestedLists.lists) list.checkHover();
    this.#update(
      this.cells.isInOrder && this.scroller.isInStepWith(this.#scope?.memory.geometry.layout.extent),
    );
  }

  #update(maySkipDraw: boolean): void {
    const isSteady =
      maySkipDraw &&
      !this.#scope?.memory.holdsEnd &&
      !this.scrollPosition.target &&
      !this.#host.behaviors.first('laidOut') &&
      !this.scroller.needsEdgeCorrection(this.metrics);
    if (isSteady && this.#hasEnoughDrawn && !this.#content.sections?.count) requestReport(this);
    else requestDraw(this);
  }

  readonly #animateScroll = (): void => {
    this.scrollPosition.target?.tick();
    this.readScroll();
    if (this.scrollPosition.target) this.scroller.requireOffsetWrite();
    requestDraw(this);
  };

  #isAtEnd({ layout }: Geometry): boolean {
    const { start, size } = this.span;
    return start + size >= layout.extent - 2;
  }

  #updateAnchor(memory: ListMemory): Range {
    const visible = rangeAround(memory.geometry, this.span, 0);
    this.scrollPosition.updateAnchor(memory, this.scroller.position, visible, this.cells.all, this.metrics);
    return visible;
  }

  /** Switches to another scope, such as that of another row, or to none. */
  #enter(scope: BindingScope | undefined): void {
    // A scroll target that was set for another row's carousel must not move this row's.
    if (this.#scope && this.#scope.outer !== scope?.outer) this.scrollPosition.dropTarget();
    this.#scope = scope;
    const isCarouselInRow = !this.#host.holdsRows && scope?.outer !== undefined;
    this.dormancy.reset(isCarouselInRow, isCarouselInRow && this.#host.isHoveredAtRest);
    this.#lastTypicalSize = this.metricsCache.likelySize ?? this.#lastTypicalSize;
    this.#window.expected = 0;
    for (const behavior of this.#host.behaviors.all) behavior.entered?.();
    this.cells.releaseAll();
    this.scroller.requireOffsetWrite();
    this.track.forgetHeight();
    this.#contentChanged = true;
  }

  #metricsChanged(): void {
    for (const cell of this.cells.all) cell.needsMeasuring = true;
    this.track.forgetHeight();
    requestDraw(this);
  }
}
