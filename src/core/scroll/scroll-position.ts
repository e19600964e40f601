import type { Range } from '../../util/range.js';
import type { Cell } from '../cells/cell.js';
import type { ListContent } from '../content/list-content.js';
import type { ListMemory } from '../content/list-memory.js';
import type { Behaviors } from '../list/behavior.js';
import type { Metrics } from '../viewport/metrics.js';
import { afterDraw } from '../viewport/scheduler.js';
import { chooseAnchor, remapAnchor, startAt } from './anchor.js';
import { ScrollTarget, type ScrollTargetOptions } from './scroll-target.js';

/** Decides where the viewport belongs: at what it was sent to, else at the end that it holds, else at its anchor. */
export class ScrollPosition {
  target: ScrollTarget | undefined;
  sticksToEnd = false;
  /** Whether the aim has been on screen with everything around it loaded. */
  #hasArrived = false;
  readonly #content: ListContent;
  readonly #redraw: () => void;

  constructor(content: ListContent, redraw: () => void) {
    this.#redraw = redraw;
    this.#content = content;
  }

  go(options: ScrollTargetOptions): Promise<boolean> {
    this.dropTarget();
    this.target = new ScrollTarget(options);
    return this.target.outcome;
  }

  dropTarget(): void {
    this.target?.finish(false);
    this.target = undefined;
    this.#hasArrived = false;
  }

  /** The reader has taken over. */
  yieldToReader(memory: ListMemory): void {
    this.dropTarget();
    memory.placeToRestore = undefined;
    memory.holdsEnd &&= this.sticksToEnd;
  }

  /** A hand on the list ends a scroll by script, but not a search: it may be on its way to the retry button. */
  interrupt(memory: ListMemory): void {
    if (this.target && !this.target.searchRange) this.yieldToReader(memory);
  }

  /** The list has scrolled, and not by our own write. */
  moved(memory: ListMemory, isAtEnd: boolean, wentToEnd: boolean, followsPage: boolean): void {
    // On a page, that may be the browser restoring an offset in pixels. The reader's input is heard of separately.
    if (followsPage && memory.placeToRestore) return;
    this.yieldToReader(memory);
    memory.holdsEnd = (wentToEnd && !followsPage) || (this.sticksToEnd && isAtEnd);
  }

  /** Follows a change of content. `cells` and the geometry still have the old indices. */
  follow(
    memory: ListMemory,
    cells: readonly Cell[],
    hasMoved: boolean,
    hasGrown: boolean,
    metrics: Metrics,
  ): void {
    const content = this.#content;
    const isGone = (cell: Cell): boolean =>
      !cell.showsData || content.indexOf(cell.binding.entry.identity) < 0;
    // An emptied list starts over, and so does a chat that is given another conversation.
    const isOtherChat = this.sticksToEnd && cells.some(({ showsData }) => showsData) && cells.every(isGone);
    if (hasMoved && (content.dataLength === 0 || isOtherChat)) {
      memory.anchor = undefined;
      memory.hasBegun = false;
      // An aim that has yet to look for its entry is meant for the new ones.
      if (this.target?.index !== undefined) this.dropTarget();
    }
    if (hasMoved) memory.anchor &&= remapAnchor(memory.anchor, memory.geometry, cells, content);
    // From here on the anchor knows better: it stays with the neighbours if the entry itself is moved.
    if (hasMoved && this.#hasArrived) this.dropTarget();
    if (hasMoved || hasGrown) memory.holdsEnd &&= this.sticksToEnd;
    if (content.dataLength > 0 && !memory.hasBegun) {
      const index = content.homeIndex;
      const offset = metrics.followsPage ? 0 : -metrics.paddingStart;
      if (index > 0 || metrics.axis.isAgainstScroller)
        memory.anchor ??= { identity: content.identityAt(index), index, offset, isInside: true };
      memory.holdsEnd = this.sticksToEnd && (memory.holdsEnd || !memory.placeToRestore);
      memory.hasBegun = true;
    }
  }

  /** Takes up a saved place, and finds what it is aimed at. Returns true if the viewport has to leap. */
  locate(memory: ListMemory): boolean {
    // A chat that was left at its end returns to whatever the end is now.
    if (memory.holdsEnd && this.sticksToEnd) memory.placeToRestore = undefined;
    const place = memory.placeToRestore;
    if (place && !this.target) void this.go({ ...place, align: 'edge', offset: -place.offset });
    const { target } = this;
    if (!target) return false;
    const wasFound = target.index !== undefined;
    if (!target.locate(this.#content)) this.yieldToReader(memory);
    if (this.target?.index === undefined) return false;
    memory.holdsEnd = false;
    return !wasFound;
  }

  /** The entry that the next draw is built around, and how far the viewport starts past it, roughly. */
  layoutOrigin(memory: ListMemory, { size }: Metrics): { index: number; offset: number } {
    if (this.target?.index !== undefined)
      return { index: this.target.index, offset: -size / 2 - this.target.offset };
    if (this.#seeksEnd(memory)) return { index: this.#content.length - 1, offset: -size };
    return memory.anchor ?? { index: 0, offset: 0 };
  }

  /** The scroll position that is wanted; `Infinity` for the very end. */
  wanted(memory: ListMemory, metrics: Metrics, position: number, behaviors: Behaviors): number {
    const { paddingStart, followsPage } = metrics;
    const { geometry, anchor } = memory;
    if (this.target?.index !== undefined)
      return (
        this.target.startIn(geometry, metrics, position - paddingStart, behaviors.first('snap')) +
        paddingStart
      );
    if (this.#seeksEnd(memory))
      return followsPage
        ? Math.max(paddingStart + geometry.layout.extent - metrics.size, position)
        : Infinity;
    if (this.statusWhileSearching) return followsPage ? position : 0;
    if (anchor && anchor.index >= this.#content.dataLength) return followsPage ? position : Infinity;
    if (anchor) return startAt(anchor, geometry) + paddingStart;
    // Where the page scrolls, a list that the reader is not in has no say.
    return followsPage ? position : 0;
  }

  /** Notes where the reader is. */
  updateAnchor(
    memory: ListMemory,
    position: number,
    visible: Range,
    cells: readonly Cell[],
    metrics: Metrics,
  ): void {
    const content = this.#content;
    const start = position - metrics.paddingStart;
    // A list that waits for its first items keeps the place it is to return to.
    if (content.dataLength === 0) return;
    const isAtStart = (metrics.followsPage ? start : position) <= 0;
    const isPast = metrics.followsPage && start >= memory.geometry.layout.extent;
    // At the start, what is put in front comes into view, unless that is where history is added.
    const takesHistory = (content.opensBackward || this.sticksToEnd) && visible.first <= visible.last;
    memory.anchor =
      isPast || (isAtStart && !takesHistory)
        ? undefined
        : chooseAnchor(start, visible, memory.geometry, cells, content);
  }

  /** The screen is drawn and measured. `visible` is absent while the list is hidden. */
  settled(memory: ListMemory, visible: Range | undefined, isAtEnd: boolean): void {
    const content = this.#content;
    const { target } = this;
    // Holding an end that is only the last page so far would load all the others.
    memory.holdsEnd &&= this.sticksToEnd || content.length === content.dataLength;
    // The end may also come to the reader, as when the entries after them are removed.
    memory.holdsEnd ||= this.sticksToEnd && isAtEnd && !target && !memory.placeToRestore;
    if (visible) this.nameAnchor(memory);
    if (!target || (visible && target.isAnimating && target.index !== undefined)) return;
    if (!visible) target.isAnimating = false;
    const isAwaited =
      target.index === undefined && content.loadStates.refresh.status === 'loading' && visible;
    if (!isAwaited) afterDraw(() => target.finish(!visible || target.index !== undefined));
    if (!visible || target.index === undefined) return;
    this.#hasArrived = !content.isWaitingIn(visible);
    if (this.#hasArrived) memory.placeToRestore = undefined;
    if (this.sticksToEnd && (isAtEnd || target.isForLast)) {
      this.target = undefined;
      memory.holdsEnd = true;
      if (!isAtEnd) this.#redraw();
    }
  }

  /** Notes which entry the anchor is, while the content is as drawn. */
  nameAnchor(memory: ListMemory): void {
    const { anchor } = memory;
    if (!anchor || anchor.index >= this.#content.dataLength) return;
    const { identity, key } = this.#content.entryAt(anchor.index);
    memory.anchor = { ...anchor, identity };
    const index = this.#content.toPublic(anchor.index);
    const position = anchor.index - this.#content.origin;
    const isShifted =
      this.#content.items?.pager !== undefined &&
      (this.#content.items.origin !== 0 || this.#content.opensBackward);
    memory.anchorName = key === undefined ? undefined : { key, index, ...(isShifted && { position }) };
  }

  /** While pages are loaded on the way to a saved place: the header or footer, which is all that is drawn. */
  get statusWhileSearching(): Range | undefined {
    const { dataLength, length } = this.#content;
    const searches = this.target?.searchRange;
    const isAhead = searches && searches.last >= dataLength && length > dataLength;
    return searches && (isAhead ? { first: dataLength, last: dataLength } : { first: 0, last: 0 });
  }

  #seeksEnd({ holdsEnd }: ListMemory): boolean {
    const content = this.#content;
    const status = this.statusWhileSearching;
    return status ? status.first > 0 : holdsEnd && !(this.sticksToEnd && content.length > content.dataLength);
  }
}
