import { findUpward } from '../../core/cells/ancestors.js';
import { activeElement, focusablesOf, isKeyForContent } from '../../core/input/focusables.js';
import { neighbourAcross, neighbourAlong } from '../../core/layout/neighbours.js';
import { isOwnEvent, lists, type List } from '../../core/list/list.js';
import type { Side } from '../../core/scroll/axis.js';
import { positionOf } from '../../core/scroll/stepping.js';
import { styleOf } from '../../core/viewport/metrics.js';
import type { Direction } from '../../util/range.js';
import { arrowStopsOf, isReachable, stopToward } from './arrow-stops.js';
import { focusMoverOf, pendingFocusTarget, type FocusMove } from './focus-mover.js';
import { reveal } from './revealing.js';

const ARROWS: Record<string, Side | undefined> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'top',
  ArrowDown: 'bottom',
};

/** The list and entry that have the focus, or that the focus is moving to. */
interface FocusLocation {
  readonly list: List;
  /** Absent where the list has the focus but none of its entries does. */
  readonly index: number | undefined;
  /** What has the focus inside that entry. */
  readonly element?: Element | undefined;
}

/**
 * Only the innermost list handles a key. It acts for the outer lists too, since the pending focus target may be in one
 * of them.
 */
export function onKeyDown(list: List, event: KeyboardEvent): void {
  if (!isOwnEvent(list, event) || event.altKey || event.metaKey || isKeyForContent(event, list)) return;
  const { key, ctrlKey, shiftKey, repeat } = event;
  let isHandled: boolean;
  // While the focus waits for a row, ignore Enter and Space: they would act on the element that is being left.
  if ((key === 'Enter' || key === ' ') && pendingFocusTarget()) isHandled = true;
  else if (key === 'Enter') isHandled = activate(list, event.composedPath()[0] as HTMLElement);
  else if (ctrlKey && !shiftKey && (key === 'Home' || key === 'End'))
    isHandled = leave(list, key === 'End' ? 1 : -1);
  else isHandled = press(list, key, shiftKey, repeat);
  if (isHandled) event.preventDefault();
}

function press(own: List, key: string, extendsSelection: boolean, isRepeat: boolean): boolean {
  const side = ARROWS[key];
  if (!side && !/^(Home|End|PageUp|PageDown)$/.test(key)) return false;
  const focusTarget = pendingFocusTarget();
  const cell = own.viewport.cells.focused;
  const element = activeElement() ?? undefined;
  const location: FocusLocation = focusTarget ?? { list: own, index: cell?.index, element };
  const selection = location.list.api('selection')?.of(location.list);
  // Going on the same way keeps the presses that are waiting. Any other way is a change of mind.
  const waiting = side && side === focusTarget?.toward ? focusTarget.onArrival : [];
  const move: FocusMove = {
    toward: side,
    isKeyRepeat: isRepeat,
    stop: focusTarget
      ? focusTarget.stop
      : cell && Math.max(0, arrowStopsOf(cell.box).indexOf(element as HTMLElement)),
    onArrival: extendsSelection && selection ? [selection.prepareExtend(location.index)] : waiting,
  };
  if (side ? arrow(location, side, move) : moveByPage(location, key, move)) return true;
  // A key pressed while a row or a page loads is applied when it arrives. Repeats of a held key are dropped.
  if (focusTarget && !isRepeat)
    focusTarget.onArrival.push(() => press(focusedList() ?? own, key, extendsSelection, false));
  return focusTarget !== undefined;
}

function focusedList(): List | undefined {
  return findUpward(activeElement(), (node) => lists.get(node));
}

/** Yields a focus location, then the location of the enclosing row in each outer list. */
function* outward(location: FocusLocation): Iterable<FocusLocation> {
  yield location;
  const { outer, scope, element } = location.list;
  if (outer) yield* outward({ list: outer, index: scope?.outer?.index, element });
}

function arrow(from: FocusLocation, side: Side, move: FocusMove): boolean {
  for (const { list, index, element } of outward(from)) {
    const { viewport } = list;
    const isAlong = side === viewport.axis.start || side === viewport.axis.end;
    if (index === undefined) {
      // From one of the list's own buttons, or from the list itself, an arrow leads to the entries.
      if (!element || (!isAlong && list.outer) || list.content.length === 0) continue;
      focusMoverOf(list).moveTo(undefined, move);
      return true;
    }
    const cell = element && viewport.cells.at(index);
    const stops = cell ? arrowStopsOf(cell.box) : [];
    const stop =
      element &&
      (element === cell?.box ? (isAlong ? undefined : stops[0]) : stopToward(side, element, stops));
    if (cell && stop) {
      focusMoverOf(list).enter(cell, stop, move);
      return true;
    }
    if (list.element.noUserInput) continue;
    if (isAlong && element && !lists.has(element) && hasMoreToRead(list, index, directionOf(list, side)))
      return false;
    const next = isAlong ? along(list, index, directionOf(list, side)) : across(list, index, side);
    if (next === undefined) continue;
    focusMoverOf(list).moveNow(next, list === from.list ? move : { ...move, stop: undefined });
    return true;
  }
  return false;
}

function directionOf({ viewport }: List, side: Side): Direction {
  return side === viewport.axis.end ? 1 : -1;
}

/** Whether an entry that is longer than the viewport continues in this direction. If so, the browser scrolls it. */
function hasMoreToRead({ viewport, scope }: List, index: number, direction: Direction): boolean {
  const { start, size } = viewport.span;
  const geometry = scope?.memory.geometry;
  if (!geometry || geometry.sizeOf(index) <= size + 1) return false;
  const before = start - geometry.startOf(index);
  const after = geometry.sizeOf(index) - before - size;
  return (direction > 0 ? after : before) > 1 && Math.min(before, after) > -size;
}

function along(list: List, index: number, direction: Direction): number | undefined {
  const { content, scope, viewport } = list;
  // A sticky entry covers the entries that have scrolled under it, so move to the first entry that it does not cover.
  if (direction > 0 && scope && content.sections?.at(index)?.first === index) {
    const { geometry } = scope.memory;
    const uncoveredStart = positionOf(list) + geometry.sizeOf(index);
    const next = viewport.cells.all.find(
      (cell) => cell.index > index && geometry.startOf(cell.index) > uncoveredStart - 1,
    );
    if (next) return next.index;
  }
  const identity = content.identityAt(index);
  // A loop rotates its entries as the viewport moves. Quick key presses can outrun the smooth scroll until no entry
  // lies ahead of the focus, so scroll to the focused entry at once.
  if (content.isCircular && index === (direction > 0 ? content.length - 1 : 0))
    void reveal(list, index, true);
  for (const behavior of list.behaviors.all) behavior.beforeStep?.(direction);
  // A loop may have rotated its entries just now.
  const current = content.isCircular ? content.indexOf(identity) : index;
  return scope && neighbourAlong(scope.memory.geometry, current, direction);
}

function across({ element, scope }: List, index: number, side: Side): number | undefined {
  const lastLane = styleOf(element).direction === 'rtl' ? 'left' : 'right';
  return (
    scope && neighbourAcross(scope.memory.geometry, index, side === 'bottom' || side === lastLane ? 1 : -1)
  );
}

/**
 * Home and End go to the ends of the innermost list. Page Up and Page Down move by one viewport in the nearest vertical
 * list, or in the innermost list if none is vertical.
 */
function moveByPage(from: FocusLocation, key: string, move: FocusMove): boolean {
  const locations = [...outward(from)].filter(
    ({ list }) => !list.element.noUserInput && list.content.dataLength > 0,
  );
  const vertical = key.startsWith('Page')
    ? locations.find(({ list }) => !list.viewport.axis.horizontal)
    : undefined;
  const location = vertical ?? locations[0];
  if (!location?.list.scope) return false;
  const { list, index } = location;
  const { content, viewport } = list;
  let target = index;
  if (key === 'Home') target = content.fromPublic(0);
  else if (key === 'End')
    target = content.isCircular ? content.fromPublic(content.dataLength - 1) : content.dataLength - 1;
  else if (index !== undefined) {
    const { geometry } = location.list.scope.memory;
    const direction = ((key === 'PageDown' ? 1 : -1) * (vertical ? viewport.axis.sign : 1)) as Direction;
    const isInReach = (other: number): boolean =>
      Math.abs(geometry.startOf(other) - geometry.startOf(index)) <= viewport.span.size + 1;
    let next = neighbourAlong(geometry, index, direction);
    if (next === undefined) return false;
    do [target, next] = [next, neighbourAlong(geometry, next, direction)];
    while (next !== undefined && isInReach(next) && !content.isStatus(next));
  }
  focusMoverOf(list).moveTo(target, list === from.list ? move : { ...move, stop: undefined });
  return true;
}

/** Handles Enter by clicking the focused element or entry. Buttons and links are left to the browser. */
function activate({ viewport }: List, element: HTMLElement): boolean {
  const cell = viewport.cells.focused;
  if (!cell || element.matches('a[href], button, input, summary')) return false;
  if (element !== cell.box) element.click();
  else if (cell.nestedLists.lists.size) return false;
  else {
    const action = element.querySelector('[data-action], [data-reload], a[href], button');
    ((action ?? element.firstElementChild ?? element) as Partial<HTMLElement>).click?.();
  }
  return true;
}

/** Moves the focus to the element before or after the outermost list, as the ARIA feed pattern specifies. */
function leave(list: List, direction: Direction): boolean {
  if (list.outer) return leave(list.outer, direction);
  const all = focusablesOf(list.element.ownerDocument.body);
  const ordered = direction > 0 ? all : all.reverse();
  const next = ordered.slice(ordered.indexOf(list.element) + 1).find(isReachable);
  next?.focus();
  return next !== undefined;
}
