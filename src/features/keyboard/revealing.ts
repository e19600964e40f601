import type { Cell } from '../../core/cells/cell.js';
import { activeElement } from '../../core/input/focusables.js';
import { SLACK } from '../../core/layout/stops.js';
import { withOuterLists, type List } from '../../core/list/list.js';
import { cellsInView } from '../../core/viewport/cells-in-view.js';
import { rangeAround } from '../../core/viewport/draw-window.js';
import { prefersReducedMotion } from '../../core/viewport/frames.js';
import { styleOf } from '../../core/viewport/metrics.js';
import { resolved } from '../../util/guards.js';
import { distanceFrom } from '../../util/range.js';

/** The index at which the focus enters a list: the last focused entry if it is in view, or else the first in view. */
export function firstInView(list: List): number {
  const cells = cellsInView(list).filter(({ index }) => !list.content.isStatus(index));
  const last = cells.find(({ binding }) => binding.entry.identity === list.scope?.memory.lastFocused);
  return (last ?? cells[0])?.index ?? list.content.initialIndex;
}

/** Scrolls just far enough to show an entry, smoothly if the list snaps or has `scroll-behavior: smooth`. */
export function reveal(list: List, index: number, isKeyRepeat = false): Promise<boolean> {
  const { viewport, content, element, scope } = list;
  const { target } = viewport.scrollPosition;
  if (!scope || content.dataLength === 0) return resolved(true);
  if (target?.isAnimating && target.index === index && !isKeyRepeat) return target.outcome;
  const scrollsSmoothly = element.snap !== 'none' || styleOf(element).scrollBehavior === 'smooth';
  const isSmooth = scrollsSmoothly && !isKeyRepeat && !prefersReducedMotion();
  if (!content.isStatus(index)) {
    const held = withOuterLists(list).find((each) => each.element.focusAlign)?.element.focusAlign;
    const align = held ?? (element.snap === 'center' ? 'center' : 'nearest');
    const stickyIndex = content.sections?.at(index)?.first ?? index;
    const covered = stickyIndex < index ? scope.memory.geometry.sizeOf(stickyIndex) : 0;
    const options = { index: content.toPublic(index), align, offset: 0, covered } as const;
    if (align !== 'nearest' || !restsInView(list, index, covered))
      return viewport.scrollTo({ ...options, isSmooth });
    viewport.scrollPosition.holdAt(options);
    return resolved(true);
  }
  // A status entry, such as a spinner, moves each time a page loads, so scroll relative to the data entry beside it.
  const { geometry } = scope.memory;
  const room = geometry.sizeOf(index) + geometry.gap;
  if (cellsInView(list).some((cell) => cell.index === index)) return resolved(true);
  return content.isHeader(index)
    ? viewport.scrollTo({ index: content.toPublic(index + 1), align: 'start', offset: room, isSmooth })
    : viewport.scrollTo({ index: content.toPublic(index - 1), align: 'end', offset: -room, isSmooth });
}

/** Whether the list is at rest with the whole entry inside its scroll padding, so that there is nothing to scroll. */
function restsInView({ viewport, scope }: List, index: number, covered: number): boolean {
  viewport.readScroll();
  const { span, metrics, scroller, scrollPosition } = viewport;
  const { target } = scrollPosition;
  if (!scope || scope.memory.placeToRestore || scope.memory.holdsEnd || !viewport.isCurrent) return false;
  if (scroller.isMoving || (target && !scrollPosition.hasArrived) || metrics.hidden) return false;
  const start = scope.memory.geometry.startOf(index) - span.start;
  const end = start + scope.memory.geometry.sizeOf(index);
  return start >= metrics.scrollPaddingStart + covered && end <= span.size - metrics.scrollPaddingEnd;
}

function showsFocus({ viewport, scope }: List): boolean | undefined {
  const cell = viewport.cells.focused;
  return (
    scope && cell && distanceFrom(rangeAround(scope.memory.geometry, viewport.span, 0), cell.index) === 0
  );
}

/** Scrolls a focused element into view: first its own list and each outer list, then the document if necessary. */
export function revealInAllLists(list: List, cell: Cell, element: HTMLElement, isKeyRepeat = false): void {
  const arrivals: Promise<boolean>[] = [];
  let isLarge = false;
  let index: number | undefined = cell.index;
  for (let each: List | undefined = list; each && index !== undefined; each = each.outer) {
    arrivals.push(reveal(each, index, isKeyRepeat));
    isLarge ||= (each.scope?.memory.geometry.sizeOf(index) ?? 0) > each.viewport.span.size + SLACK;
    index = each.scope?.outer?.index;
  }
  void Promise.all(arrivals).then((arrived) => {
    // While an inner list was gliding, the reader or a script may have scrolled an outer one elsewhere.
    if (arrived.includes(false) || activeElement() !== element || !withOuterLists(list).every(showsFocus))
      return;
    const { top, bottom, height } = element.getBoundingClientRect();
    const { innerHeight } = element.ownerDocument.defaultView ?? window;
    const isOffScreen = height <= innerHeight && (top < -SLACK || bottom > innerHeight + SLACK);
    if (isLarge || isOffScreen)
      element.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  });
}
