import type { Range } from '../../util/range.js';
import type { Cell } from '../cells/cell.js';
import type { ListContent } from '../content/list-content.js';
import type { ListMemory } from '../content/list-memory.js';
import type { Behaviors } from '../list/behavior.js';
import type { Metrics } from '../viewport/metrics.js';
import { afterDraw } from '../viewport/scheduler.js';
import { chooseAnchor, remapAnchor, startAt } from './anchor.js';
import { ScrollTarget, type ScrollTargetOptions } from './scroll-target.js';

/**
 * Decides where the viewport should be: at the scroll target, else at the end if `holdsEnd` is set, else at the anchor.
 */
export class ScrollPosition {
  target: ScrollTarget | undefined;
  sticksToEnd = false;
  /** Whether the scroll target has been on screen with all visible entries loaded. */
  hasArrived = false;
  /** Whether the last item was a placeholder at the last draw. */
  #awaitsLastItem: boolean | undefined;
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

  /** Makes an entry that is already in place the target, so that it stays in place as sizes change. It needs no draw. */
  holdAt(options: ScrollTargetOptions): void {
    void this.go(options);
    this.target?.locate(this.#content);
    this.hasArrived = true;
  }

  dropTarget(): void {
    this.target?.finish(false);
    this.target = undefined;
    this.hasArrived = false;
  }

  /** Cancels scrolling by script and any pending restore, because the reader has taken over. */
  yieldToReader(memory: ListMemory): void {
    this.dropTarget();
    memory.placeToRestore = undefined;
    memory.holdsEnd &&= this.sticksToEnd;
  }

  /**
   * Input from the reader cancels a scroll by script. It does not cancel the search for a saved place, because the
   * reader may be about to press the retry button.
   */
  interrupt(memory: ListMemory): void {
    if (this.target && !this.target.searchStatus) this.yieldToReader(memory);
  }

  /** Called when the list has scrolled for a reason other than the list writing its own offset. */
  moved(
    memory: ListMemory,
    isAtEnd: boolean,
    wentToEnd: boolean,
    followsPage: boolean,
    isResized: boolean,
  ): void {
    // If the document scrolls the list, this may be the browser's scroll restoration, which must not cancel the list's
    // own restore. Input from the reader is handled in `interrupt`.
    if (followsPage && memory.placeToRestore) return;
    this.yieldToReader(memory);
    // A viewport that grows at the end makes the browser scroll back. If it has shrunk again since, it is short of the
    // end, though the reader has done nothing.
    const keepsEnd = wentToEnd || (isResized && memory.holdsEnd);
    memory.holdsEnd = (keepsEnd && !followsPage) || (this.sticksToEnd && isAtEnd);
  }

  /**
   * Updates the anchor and the target after a change of content. `cells` and the geometry still have the old indices.
   */
  contentChanged(
    memory: ListMemory,
    cells: readonly Cell[],
    isReindexed: boolean,
    hasLengthChanged: boolean,
    metrics: Metrics,
  ): void {
    const content = this.#content;
    const isGone = (cell: Cell): boolean =>
      !cell.showsData || content.indexOf(cell.binding.entry.identity) < 0;
    // An emptied list starts over, and so does a chat that is given another conversation.
    // Entries that have turned into placeholders have only been dropped, or are being loaded again.
    const first = Math.min(cells.find(({ showsData }) => showsData)?.index ?? -1, content.dataLength - 1);
    const isOtherChat =
      this.sticksToEnd && first >= 0 && cells.every(isGone) && !content.isWaitingIn({ first, last: first });
    const isOtherArray = isReindexed && this.#isOtherArray(memory);
    if (isReindexed && (content.dataLength === 0 || isOtherChat || isOtherArray)) {
      memory.anchor = undefined;
      memory.hasBegun = false;
      // A scroll target that has not found its entry yet is kept, because it is meant for the new entries.
      if (this.target?.index !== undefined) this.dropTarget();
    }
    if (isReindexed)
      memory.anchor &&= remapAnchor(memory.anchor, memory.geometry, cells, content, metrics.size);
    if (content.items) content.items.formerItems = undefined;
    // Without an anchor, a list that the document scrolls would stay where it is, and a loop would keep its rotation.
    if (isOtherArray) {
      const offset = -(metrics.followsPage ? metrics.scrollPaddingStart : metrics.paddingStart);
      memory.anchor = { identity: undefined, index: content.fromPublic(0), offset, isInside: true };
    }
    // Once the target is reached, the anchor takes over: if the entry is moved, the viewport stays with its neighbours.
    // A saved place in the anchor's own entry is kept, because that entry may be too short for it until its pictures
    // or tiles have loaded. So is any target that the change has not moved, as when placeholders have loaded.
    if (
      isReindexed &&
      this.hasArrived &&
      !this.target?.restores(memory.anchor?.identity) &&
      (hasLengthChanged || !this.target?.isUnmoved(content))
    )
      this.dropTarget();
    if (isReindexed || hasLengthChanged) {
      // A saved place that is still at the end gives way to new entries.
      if (this.hasArrived && memory.holdsEnd) this.dropTarget();
      // A reader who has jumped to the end is not there until it has loaded, and a transform changes the length meanwhile.
      if (!this.#awaitsLastItem) memory.holdsEnd &&= this.sticksToEnd;
    }
    if (content.dataLength > 0 && !memory.hasBegun) {
      const index = content.initialIndex;
      const offset = metrics.followsPage ? 0 : -metrics.paddingStart;
      if (index > 0 || metrics.axis.isAgainstScroller)
        memory.anchor ??= { identity: content.identityAt(index), index, offset, isInside: true };
      memory.holdsEnd = this.sticksToEnd && (memory.holdsEnd || !memory.placeToRestore);
      memory.hasBegun = true;
    }
  }

  /**
   * Makes a saved place the scroll target, and looks for the target's entry. Returns true if the entry has only now
   * been found, so that the viewport has to jump.
   */
  locate(memory: ListMemory): boolean {
    // A chat that was left at its end returns to whatever the end is now.
    if (memory.holdsEnd && this.sticksToEnd) memory.placeToRestore = undefined;
    const place = memory.placeToRestore;
    if (place && !this.target) void this.go({ find: memory.findPlace, align: 'edge', offset: -place.offset });
    const { target } = this;
    if (!target) return false;
    const wasFound = target.index !== undefined;
    if (!target.locate(this.#content)) this.yieldToReader(memory);
    if (this.target?.index === undefined) return false;
    // A new target leaves the end. For one that was found before, `settled` says whether it lies at the end.
    memory.holdsEnd &&= wasFound && this.sticksToEnd;
    return !wasFound;
  }

  /** Whether the viewport belongs at the very end of the list. */
  seeksEnd({ holdsEnd }: ListMemory): boolean {
    const content = this.#content;
    const status = this.target?.searchStatus;
    return status ? status.first > 0 : holdsEnd && !(this.sticksToEnd && content.hasMoreAfter);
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
    if (this.seeksEnd(memory))
      return followsPage
        ? Math.max(paddingStart + geometry.layout.extent - metrics.size, position)
        : Infinity;
    // If an ancestor scrolls the list and the reader is outside the list, the scroll position is left alone.
    if (!anchor || this.target?.searchStatus) return followsPage ? position : 0;
    if (anchor.index >= this.#content.dataLength) return followsPage ? position : Infinity;
    return startAt(anchor, geometry) + paddingStart;
  }

  /** Chooses the anchor for the current scroll position. */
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
    // A list at its start has no anchor, so prepended entries come into view. The exception is a list that prepends
    // history, such as a chat, where the reader's place has to stay.
    const takesHistory = (content.startsWithHeader || this.sticksToEnd) && visible.first <= visible.last;
    memory.anchor =
      isPast || (isAtStart && !takesHistory)
        ? undefined
        : chooseAnchor(start, visible, memory.geometry, cells, content, memory.anchor);
  }

  /** The screen is drawn and measured. `visible` is absent while the list is hidden. */
  settled(memory: ListMemory, visible: Range | undefined, isAtEnd: boolean): void {
    const content = this.#content;
    const { target } = this;
    this.#awaitsLastItem = content.items?.endsInPlaceholder;
    memory.hasEnd = !content.hasMoreAfter || content.dataLength === 0;
    // Staying at the end while more pages can load would load all of them, one after another.
    memory.holdsEnd &&= this.sticksToEnd || !content.hasMoreAfter;
    // The reader can also reach the end without scrolling, as when the entries after the viewport are removed.
    memory.holdsEnd ||= this.sticksToEnd && isAtEnd && !target && !memory.placeToRestore;
    if (visible) this.recordAnchorKey(memory);
    if (!target || (visible && target.isUnderWay)) return;
    if (!visible) target.isAnimating = false;
    const isAwaited =
      target.index === undefined && content.loadStates.refresh.status === 'loading' && visible;
    if (!isAwaited) afterDraw(() => target.finish(!visible || target.index !== undefined));
    if (!visible || target.index === undefined) return;
    // While the entries after a restored place are loading or have failed, they may be so small that the end comes into
    // view. A list that sticks to its end must not take that for the reader's place.
    this.hasArrived = !target.searchRange && !content.isWaitingIn(visible, this.sticksToEnd && isAtEnd);
    if (this.hasArrived) memory.placeToRestore = undefined;
    if (!this.sticksToEnd || memory.placeToRestore) return;
    // Nor is the end of the loaded pages the list's end: the next page makes room for the target.
    memory.holdsEnd = (isAtEnd && memory.hasEnd) || target.isForLast;
    // A saved place stays the target even there, because pictures and tiles that have yet to load may make room for it.
    if (!memory.holdsEnd || target.isSavedPlace) return;
    this.target = undefined;
    if (!isAtEnd && this.seeksEnd(memory)) this.#redraw();
  }

  /**
   * Records the identity, key and public index of the anchor's entry. The content must not have changed since the draw.
   */
  recordAnchorKey(memory: ListMemory): void {
    const content = this.#content;
    const { anchor } = memory;
    if (!anchor || anchor.index >= content.dataLength) return;
    const { identity, key } = content.entryAt(anchor.index);
    memory.anchor = { ...anchor, identity };
    const index = content.toPublic(anchor.index);
    const position = anchor.index - content.origin;
    const isShifted = content.items?.pager && (content.items.origin !== 0 || content.startsWithHeader);
    memory.publicAnchor = key === undefined ? undefined : { key, index, ...(isShifted && { position }) };
  }

  /**
   * Whether the reader was in an array that has no key in common with the present one. A list that has been without
   * items in between no longer has that array, and goes by the entries that it has measured.
   */
  #isOtherArray({ anchor, geometry }: ListMemory): boolean {
    const { items } = this.#content;
    if (!anchor || !items?.length || items.pager || this.#content.indexOf(anchor.identity) >= 0) return false;
    // An item without a key is known by its position, so it counts as still there.
    return (
      !geometry.knowsAnyOf(items) &&
      items.formerKeys.every((key) => key !== undefined && items.indexOf(key) < 0)
    );
  }
}
