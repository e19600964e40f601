import { clamp } from '../../util/range.js';
import type { Side } from '../../core/scroll/axis.js';
import type { Binding } from '../../core/cells/binding.js';
import type { Cell } from '../../core/cells/cell.js';
import { requestDraw } from '../../core/viewport/scheduler.js';
import { lists, type Behavior, type List } from '../../core/list/behavior.js';
import { activeElement, arrowStopsOf, firstMet } from '../../core/input/focusables.js';
import { firstInView, reveal, revealChain } from './revealing.js';

export interface Move {
  /** Which way the focus is going on screen. */
  readonly toward?: Side | undefined;
  /** Which of its entry's stops it has left, so that it can keep to the same one. */
  readonly stop?: number | undefined;
  /** With false, nothing scrolls. */
  readonly reveals?: boolean;
  /** Whether the key is held down, and there is no time to glide. */
  readonly isHurried?: boolean;
  /** What to do once the focus has arrived. */
  readonly then?: (() => void)[];
}

/** An entry that the focus is on its way to. It may not be drawn yet, or loaded, or even known. */
export interface Goal extends Move {
  readonly list: List;
  /** Absent for wherever the reader was in this list. */
  index: number | undefined;
  /** The index follows this entry, at this distance. */
  readonly tie?: { identity: unknown; distance: number } | undefined;
  /** What had the focus. If something else gets it, the reader has other plans. */
  readonly from: Element | null;
  readonly row: Binding | undefined;
  readonly then: (() => void)[];
  revealed?: unknown;
}

/** There is one focus, so there is one goal. */
let goal: Goal | undefined;

export function pendingGoal(): Goal | undefined {
  const active = activeElement();
  const isLeft = goal && active !== goal.from && active !== document.body;
  if (isLeft || goal?.list.element.isConnected === false || goal?.row !== goal?.list.scope?.outer) dropGoal();
  return goal;
}

function dropGoal(): void {
  for (let list = goal?.list; list; list = list.outer) list.viewport.cells.awaited = undefined;
  goal = undefined;
}

/** Focuses what may have no `tabindex`, and leaves it as it was afterwards. */
export function focusAnyway(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.tabIndex < 0 && element.removeAttribute('tabindex'), {
      once: true,
    });
  }
  element.focus({ preventScroll: true });
}

/** Moves the focus by data: to an entry, as soon as that has something to take it. */
export class Cursor implements Behavior {
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  /** Without an index, to the entry that last had the focus if that is in view, else to the first that is. */
  moveTo(index: number | undefined, move: Move = {}): void {
    const list = this.#list;
    const { content } = list;
    const distance = index === undefined || !content.isNotice(index) ? 0 : content.isHeader(index) ? -1 : 1;
    const isTied = index !== undefined && content.dataLength > 0;
    const tie = isTied ? { identity: content.identityAt(index - distance), distance } : undefined;
    if (goal?.list !== list.outer) dropGoal();
    goal = {
      ...move,
      list,
      index,
      tie,
      from: activeElement(),
      row: list.scope?.outer,
      then: move.then ?? [],
    };
    requestDraw(list.viewport);
  }

  /** Gives the focus to one of the stops in a cell: to a control at once, and to a list when it can take it. */
  enter(cell: Cell, stop: HTMLElement | undefined, move: Move): void {
    const inner = stop && lists.get(stop);
    if (inner) return inner.cursor.moveTo(undefined, { ...move, stop: undefined });
    dropGoal();
    const element = stop ?? cell.box;
    focusAnyway(element);
    if (move.reveals !== false) revealChain(this.#list, cell, element, move.isHurried);
    for (const action of move.then ?? []) action();
  }

  touched({ type }: Event): void {
    if (type !== 'keydown') dropGoal();
  }

  settled(): void {
    const list = this.#list;
    const { content, viewport } = list;
    const goal = this.#ownGoal;
    if (!goal || content.length === 0 || !viewport.isCurrent) return;
    const index = this.#locate(goal);
    const { identity, status } = content.entryAt(index);
    if (goal.reveals !== false && goal.revealed !== identity) void reveal(list, index, goal.isHurried);
    goal.revealed = identity;
    if (viewport.cells.awaited !== index) requestDraw(viewport);
    viewport.cells.awaited = index;

    const cell = viewport.cells.at(index);
    if (!cell || status === 'loading' || status === 'placeholder' || status === 'blank') return;
    const next = index + (goal.toward === viewport.axis.start ? -1 : 1);
    if (cell.size === 0 && next >= 0 && next < content.length) return this.moveTo(next, goal);
    const stops = arrowStopsOf(cell.box);
    const met = goal.toward ? firstMet(goal.toward, stops) : stops;
    const inner = met.find((stop) => lists.has(stop));
    this.enter(cell, inner ?? met.find((stop) => stop === stops[goal.stop ?? 0]) ?? met[0], goal);
  }

  get #ownGoal(): Goal | undefined {
    return goal?.list === this.#list ? pendingGoal() : undefined;
  }

  #locate(goal: Goal): number {
    const { content } = this.#list;
    const { tie } = goal;
    if (goal.index === undefined && content.dataLength === 0) return 0;
    const tied = tie ? content.indexOf(tie.identity) : -1;
    const index = tie && tied >= 0 ? tied + tie.distance : (goal.index ?? firstInView(this.#list));
    return (goal.index = clamp(index, 0, content.length - 1));
  }
}
