import type { Binding } from '../../core/cells/binding.js';
import type { Cell } from '../../core/cells/cell.js';
import { activeDocument, activeElement, forceFocus } from '../../core/input/focusables.js';
import type { Behavior } from '../../core/list/behavior.js';
import { lists, type List } from '../../core/list/list.js';
import type { Side } from '../../core/scroll/axis.js';
import { requestDraw } from '../../core/viewport/scheduler.js';
import { clamp } from '../../util/range.js';
import { arrowStopsOf, firstStopsToward } from './arrow-stops.js';
import { firstInView, reveal, revealInAllLists } from './revealing.js';

export interface FocusMove {
  /** Which way the focus is going on screen. */
  readonly toward?: Side | undefined;
  /** The index of the arrow stop that had the focus in the previous entry. The same stop is preferred in the next. */
  readonly stop?: number | undefined;
  /** With false, nothing scrolls. */
  readonly reveals?: boolean;
  /** Whether the key is held down, which leaves no time for a smooth scroll. */
  readonly isKeyRepeat?: boolean;
  /** What to do once the focus has arrived. */
  readonly onArrival?: (() => void)[];
}

/** An entry that the focus is on its way to. It may not be drawn yet, or loaded, or even known. */
export interface FocusTarget extends FocusMove {
  readonly list: List;
  /** If absent, `firstInView` chooses the entry. */
  index: number | undefined;
  /** Keeps `index` at this distance from the entry with this identity, as entries are added or removed. */
  readonly relativeTo?: { identity: unknown; distance: number } | undefined;
  /** The element that had the focus when the move began. If another element gets the focus, the move is dropped. */
  readonly from: Element | null;
  readonly row: Binding | undefined;
  readonly onArrival: (() => void)[];
  revealed?: unknown;
}

/** A document has only one focused element, so all lists share one pending target. */
let focusTarget: FocusTarget | undefined;

export function pendingFocusTarget(): FocusTarget | undefined {
  const active = activeElement();
  const hasFocusMoved = focusTarget && active !== focusTarget.from && active !== activeDocument().body;
  if (
    hasFocusMoved ||
    focusTarget?.list.element.isConnected === false ||
    focusTarget?.row !== focusTarget?.list.scope?.outer
  )
    dropFocusTarget();
  return focusTarget;
}

export function dropFocusTarget(): void {
  for (let list = focusTarget?.list; list; list = list.outer)
    list.viewport.cells.pendingFocusIndex = undefined;
  focusTarget = undefined;
}

/** Moves the focus to an entry instead of an element, and waits until that entry is loaded and drawn. */
export class FocusMover implements Behavior {
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  /** Without an index, moves to the entry that last had the focus if it is in view, or else to the first in view. */
  moveTo(index: number | undefined, move: FocusMove = {}): void {
    const list = this.#list;
    const { content } = list;
    const distance = index === undefined || !content.isStatus(index) ? 0 : content.isHeader(index) ? -1 : 1;
    const isRelative = index !== undefined && content.dataLength > 0;
    const relativeTo = isRelative ? { identity: content.identityAt(index - distance), distance } : undefined;
    if (focusTarget?.list !== list.outer) dropFocusTarget();
    focusTarget = {
      ...move,
      list,
      index,
      relativeTo,
      from: activeElement(),
      row: list.scope?.outer,
      onArrival: move.onArrival ?? [],
    };
    requestDraw(list.viewport);
  }

  /** Like `moveTo`, from outside a draw. An entry that is on hand gets the focus at once, which saves a round of drawing. */
  moveNow(index: number, move: FocusMove): void {
    this.moveTo(index, move);
    if (this.#list.viewport.cells.at(index)?.needsMeasuring === false) this.settled();
  }

  /** Focuses an arrow stop in a cell, or else the cell. A nested list is focused once it has an entry ready. */
  enter(cell: Cell, stop: HTMLElement | undefined, move: FocusMove): void {
    const inner = stop && lists.get(stop);
    if (inner) return focusMoverOf(inner).moveTo(undefined, { ...move, stop: undefined });
    dropFocusTarget();
    const element = stop ?? cell.box;
    forceFocus(element);
    if (move.reveals !== false) revealInAllLists(this.#list, cell, element, move.isKeyRepeat);
    for (const action of move.onArrival ?? []) action();
  }

  userInput({ type }: Event): void {
    if (type !== 'keydown') dropFocusTarget();
  }

  settled(): void {
    const list = this.#list;
    const { content, viewport } = list;
    const focusTarget = this.#ownTarget;
    if (!focusTarget || content.length === 0 || !viewport.isCurrent) return;
    const index = this.#locate(focusTarget);
    const { identity, status } = content.entryAt(index);
    if (focusTarget.reveals !== false && focusTarget.revealed !== identity)
      void reveal(list, index, focusTarget.isKeyRepeat);
    focusTarget.revealed = identity;
    if (viewport.cells.pendingFocusIndex !== index) requestDraw(viewport);
    viewport.cells.pendingFocusIndex = index;

    const cell = viewport.cells.at(index);
    if (!cell || status === 'loading' || status === 'placeholder' || status === 'blank') return;
    const next = index + (focusTarget.toward === viewport.axis.start ? -1 : 1);
    if ((cell.size ?? 1) <= 0 && next >= 0 && next < content.length) return this.moveTo(next, focusTarget);
    const stops = arrowStopsOf(cell.box);
    const met = focusTarget.toward ? firstStopsToward(focusTarget.toward, stops) : stops;
    const inner = met.find((stop) => lists.has(stop));
    this.enter(
      cell,
      inner ?? met.find((stop) => stop === stops[focusTarget.stop ?? 0]) ?? met[0],
      focusTarget,
    );
  }

  get #ownTarget(): FocusTarget | undefined {
    return focusTarget?.list === this.#list ? pendingFocusTarget() : undefined;
  }

  #locate(focusTarget: FocusTarget): number {
    const { content } = this.#list;
    const { relativeTo } = focusTarget;
    if (focusTarget.index === undefined && content.dataLength === 0) return 0;
    const referenceIndex = relativeTo ? content.indexOf(relativeTo.identity) : -1;
    const index =
      relativeTo && referenceIndex >= 0
        ? referenceIndex + relativeTo.distance
        : (focusTarget.index ?? firstInView(this.#list));
    return (focusTarget.index = clamp(index, 0, content.length - 1));
  }
}

export function focusMoverOf(list: List): FocusMover {
  return list.behaviors.use(FocusMover);
}
