import type { ReaderWindow } from '../content/entries.js';
import type { ListContent } from '../content/list-content.js';
import { clamp, EMPTY_RANGE, type Range } from '../core/range.js';
import { carryAnchor, chooseAnchor } from './anchor.js';
import type { Axis } from './axis.js';
import type { BindingScope } from './binding.js';
import type { CellOwner } from './cell.js';
import { DrawnCells, type Presenter } from './drawn-cells.js';
import { hasLayout } from './frames.js';
import type { Geometry } from './geometry.js';
import { readMetrics, sameMetrics, unknownMetrics, type Metrics } from './metrics.js';
import { requestDraw, requestMeasure, requestReport, type Drawable } from './scheduler.js';
import { Scroller } from './scroller.js';
import { Stage } from './stage.js';

/** What a viewport needs from its list. */
export interface ViewportHost {
  readonly element: HTMLElement;
  readonly horizontal: boolean;
  readonly content: ListContent;
  readonly presenter: Presenter;
  readonly depth: number;
  readonly overscan: number;
  readonly estimateSize: number | undefined;
  /** Brings the content up to date before a draw. Returns nothing while there is nothing to draw it for. */
  prepare(): BindingScope | undefined;
  /** The cells have changed, and perhaps the list's own size with them. */
  cellsChanged(): void;
  /** The screen is drawn and measured. `window` is absent while the list is hidden. */
  settled(window: ReaderWindow | undefined): void;
}

/** No size of entry, however small, makes a list draw more than this. */
export const MAX_DRAWN = 1000;
/** The stretch drawn ahead in one go, in overscans. */
const LEAD = 1.5;
const FIRST_GUESS = 100;
/** How many unmeasured entries the first round of a draw may bind. Each further round doubles it. */
const FIRST_BATCH = 32;

/** Draws the entries near the reader, measures them, and holds the reader's place while sizes change. */
export class Viewport implements Drawable, CellOwner {
  readonly cells: DrawnCells;
  readonly stage: Stage;
  readonly #host: ViewportHost;
  readonly #scroller: Scroller;
  #scope: BindingScope | undefined;
  #metrics: Metrics;
  #metricsAreStale = true;
  #contentChanged = true;
  /** The size of what this element showed last: a good guess for the next row's tiles. */
  #lastTypicalSize: number | undefined;
  #drawn = EMPTY_RANGE;
  #holdsEnd = false;
  #round = 0;
  #hasMoreToDraw = false;

  constructor(host: ViewportHost) {
    this.#host = host;
    this.#metrics = unknownMetrics(host.horizontal);
    this.stage = new Stage(host.element, host.horizontal, () => this.#updateMetrics());
    this.cells = new DrawnCells(host.element, host.presenter, this);
    this.#scroller = new Scroller(host.element, this.stage.track, () => this.requestDraw());
  }

  get depth(): number {
    return this.#host.depth;
  }

  get axis(): Axis {
    return this.#metrics.axis;
  }

  /** False from a change of content until it has been drawn. */
  get isCurrent(): boolean {
    return !this.#contentChanged;
  }

  requestDraw(): void {
    requestDraw(this);
  }

  /** Entries, or the views for them, have changed. */
  invalidate(): void {
    this.#contentChanged = true;
    requestDraw(this);
  }

  /** The element has been moved or shown, which may have changed its size and lost its scroll offset. */
  displaced(): void {
    this.#metricsAreStale = true;
    this.#scroller.distrust();
    requestDraw(this);
  }

  requestReport(): void {
    requestReport(this);
  }

  /** The reader has used a cell, so what changes now is their doing: they may be folding the tallest tile away. */
  cellTouched(): void {
    this.#holdsEnd = false;
    this.stage.forgetThickness();
  }

  cellResized(): void {
    requestMeasure(this);
  }

  /** Most scroll events find all that they need drawn already. */
  scrolled(): void {
    const { shift } = this.#scroller;
    this.readScroll();
    const memory = this.#scope?.memory;
    const needsDraw =
      !memory ||
      this.#holdsEnd ||
      shift !== this.#scroller.shift ||
      this.#scroller.isCramped(this.#metrics) ||
      !this.#covers(memory.geometry);
    if (needsDraw) requestDraw(this);
    else requestReport(this);
  }

  readScroll(): void {
    const memory = this.#scope?.memory;
    if (!memory || this.#metrics.hidden || this.#metricsAreStale) return;
    if (!this.#scroller.read(this.#metrics)) return;
    // Hiding a list resets its offset, and that is not the reader's doing.
    if (this.#scroller.position === 0 && this.#updateMetrics() && this.#metrics.hidden) return;
    this.#holdsEnd = this.#scroller.wentToEnd;
    if (!this.#covers(memory.geometry)) this.stage.keepThickness();
    this.#chooseAnchor(memory.geometry);
  }

  draw(): void {
    const scope = this.#host.prepare();
    if (scope !== this.#scope) this.#enter(scope);
    if (!scope || this.#metricsAreStale) return;
    const { geometry } = scope.memory;
    const { content } = this.#host;
    const hadFocus = this.cells.focused !== undefined;
    const recheck = this.#contentChanged;
    // While hidden, nothing is drawn, so the change has to be looked at again.
    this.#contentChanged &&= this.#metrics.hidden;
    if (recheck) this.#followContent(scope);
    if (this.#metrics.hidden) return;

    this.#position(scope);
    this.#drawn = this.#rangeToDraw(geometry);
    this.cells.show(this.#drawn, content, scope, recheck);
    const { layout } = geometry;
    for (const cell of this.cells.all)
      cell.place(this.axis.translate(layout.startOf(cell.index) - this.#scroller.shift));
    if (!this.#scroller.isMoving) this.cells.putInOrder();
    if (hadFocus && !this.cells.focused) this.stage.catchFocus();
    if (recheck || this.cells.all.some((cell) => cell.needsMeasuring)) this.#host.cellsChanged();
  }

  measure(): void {
    if (!this.#scope) return;
    if (this.#metricsAreStale) {
      this.#updateMetrics();
      return requestDraw(this);
    }
    if (this.#metrics.hidden) return;
    const displaced = this.#scroller.commit(this.#metrics);
    const resized = this.#measureCells(this.#scope.memory.geometry);
    if (displaced || resized || this.#hasMoreToDraw) {
      this.#round++;
      requestDraw(this);
    }
  }

  report(): void {
    this.#round = 0;
    if (!this.#scope) return;
    if (this.#metrics.hidden) return this.#host.settled(undefined);
    const { geometry } = this.#scope.memory;
    const { size } = this.#metrics;
    // A list that waits for its first items keeps the place it is to return to.
    const { content } = this.#host;
    const { memory } = this.#scope;
    if (content.dataLength > 0) this.#chooseAnchor(geometry);
    memory.anchor &&= { ...memory.anchor, identity: content.identityAt(memory.anchor.index) };
    const visible = this.#rangeAround(geometry, 0);
    // The end is held while its rows find their sizes, but not where more will follow.
    this.#holdsEnd &&= content.length === content.dataLength;
    const cutOff = geometry.layout.startOf(visible.first) < this.#start - 1;
    this.#host.settled({
      visible,
      near: this.#rangeAround(geometry, Math.max(size, this.#host.overscan)),
      firstWhole: visible.first + (cutOff ? 1 : 0),
      guessed: geometry.typicalSize === undefined && this.#host.estimateSize === undefined,
    });
  }

  /** The layout position at the viewport's first pixel. */
  get #start(): number {
    return this.#scroller.position - this.#metrics.paddingStart;
  }

  /** Turns to other content, or to none. */
  #enter(scope: BindingScope | undefined): void {
    this.#scope = scope;
    this.#holdsEnd = false;
    this.cells.releaseAll();
    this.#scroller.distrust();
    this.stage.forgetThickness();
    this.#contentChanged = true;
  }

  #updateMetrics(): boolean {
    const old = this.#metrics;
    const metrics = readMetrics(this.#host.element, this.stage.probe, this.#host.horizontal);
    this.#metricsAreStale = false;
    if (sameMetrics(old, metrics)) return false;
    this.#metrics = metrics;
    if (old.hidden || metrics.hidden || old.axis !== metrics.axis) this.#scroller.distrust();
    for (const cell of this.cells.all) cell.needsMeasuring = true;
    this.stage.forgetThickness();
    requestDraw(this);
    return true;
  }

  #followContent({ memory }: BindingScope): void {
    const { content } = this.#host;
    const { length } = content;
    content.update();
    this.#holdsEnd &&= content.length === length;
    if (content.isKnown && !memory.geometry.isInStepWith(content)) {
      memory.anchor &&= carryAnchor(memory.anchor, memory.geometry.layout, this.cells.all, content);
      memory.geometry.reindex(content);
      memory.prune(content);
      this.#holdsEnd = false;
      this.stage.forgetThickness();
    }
    if (content.dataLength > 0 && !memory.hasBegun) {
      const index = content.homeIndex;
      if (index > 0) memory.anchor ??= { identity: content.identityAt(index), index, offset: 0 };
      memory.hasBegun = true;
    }
    this.cells.reindex(content);
  }

  #estimate(geometry: Geometry): number {
    return this.#host.estimateSize ?? geometry.typicalSize ?? this.#lastTypicalSize ?? FIRST_GUESS;
  }

  /** Lays the entries out with the sizes known now, and keeps the anchor where it is on screen. */
  #position({ memory: { geometry, anchor } }: BindingScope): void {
    const { content } = this.#host;
    const { layout } = geometry;
    const estimate = this.#estimate(geometry);
    layout.configure({ count: content.length, estimate, gap: this.#metrics.gap });
    geometry.clearProvisional(content);
    for (const { showsData, size, index, binding } of this.cells.all) {
      if (showsData || size === undefined || content.entryAt(index).status !== binding.entry.status) continue;
      // The spinner of a row or item holds its whole place.
      const holdsPlace = binding.entry.status === 'loading' && binding.entry.key !== undefined;
      geometry.setProvisional(index, holdsPlace ? Math.max(size, estimate) : size);
    }
    const anchored = anchor ? layout.startOf(anchor.index) + anchor.offset : 0;
    this.#scroller.hold(this.#holdsEnd ? Infinity : anchored, layout.extent, content.length, this.#metrics);
  }

  #rangeAround({ layout }: Geometry, before: number, after = before): Range {
    const { first, last } = layout.rangeBetween(
      this.#start - before,
      this.#start + this.#metrics.size + after,
    );
    return { first, last: Math.min(last, first + MAX_DRAWN - 1) };
  }

  #covers({ layout }: Geometry): boolean {
    const { first, last } = this.#drawn;
    const { overscan, content } = this.#host;
    const { size, gap } = this.#metrics;
    return (
      last >= first &&
      (first === 0 || layout.startOf(first) - gap <= this.#start - overscan) &&
      (last === content.length - 1 || layout.startOf(last + 1) >= this.#start + size + overscan)
    );
  }

  /**
   * Any change to a frame's cells costs a layout and a paint, however small it is. So a scroll that runs out of
   * overscan draws a further stretch ahead, and the next few frames have nothing to do.
   */
  #rangeWanted(geometry: Geometry): Range {
    const { overscan } = this.#host;
    const { heading } = this.#scroller;
    const lead = (side: number): number => overscan * (heading === side ? 1 + LEAD : 1);
    return this.#rangeAround(geometry, lead(-1), lead(1));
  }

  /** Binds unmeasured entries a batch at a time, so that a wrong estimate does not bind hundreds for nothing. */
  #rangeToDraw(geometry: Geometry): Range {
    const range = this.#rangeWanted(geometry);
    const { content, estimateSize } = this.#host;
    const isBlind = (estimateSize ?? geometry.typicalSize ?? this.#lastTypicalSize) === undefined;
    let budget = hasLayout() ? (isBlind ? 1 : FIRST_BATCH) * 2 ** this.#round : Infinity;
    let last = range.first - 1;
    if (range.last - last <= budget) last = range.last;
    for (; last < range.last; last++) {
      const isNew =
        !geometry.has(content.identityAt(last + 1)) && content.entryAt(last + 1).status === 'ready';
      if (isNew && budget-- === 0) break;
    }
    this.#hasMoreToDraw = last < range.last;
    // Cells beyond the batch that are already drawn stay.
    const drawn = this.#hasMoreToDraw ? (this.cells.all.at(-1)?.index ?? last) : last;
    return { first: range.first, last: clamp(drawn, last, range.last) };
  }

  #measureCells(geometry: Geometry): boolean {
    let moved = false;
    for (const cell of this.cells.all) {
      if (!cell.needsMeasuring || !hasLayout()) continue;
      const before = cell.size;
      // With no box, it may be in a list that has been hidden since the last frame.
      if (!cell.measure() && this.#updateMetrics() && this.#metrics.hidden) return false;
      const { size } = cell;
      if (size === undefined) continue;
      if (cell.showsData) moved = geometry.record(cell.binding.entry.identity, cell.index, size) || moved;
      else moved ||= size !== before;
    }
    this.#lastTypicalSize = geometry.typicalSize ?? this.#lastTypicalSize;
    return moved;
  }

  #chooseAnchor(geometry: Geometry): void {
    if (!this.#scope) return;
    const visible = this.#rangeAround(geometry, 0);
    const { position } = this.#scroller;
    this.#scope.memory.anchor = chooseAnchor(
      position,
      visible,
      geometry.layout,
      this.cells.all,
      this.#host.content,
    );
  }
}
