import { resolved } from '../../util/guards.js';
import { clamp, type Direction } from '../../util/range.js';
import type { BindingScope } from '../cells/binding.js';
import { SLACK, Stops } from '../layout/stops.js';
import type { List } from '../list/list.js';
import type { ListProperties } from '../list/properties.js';
import { prefersReducedMotion } from '../viewport/frames.js';
import { drawNow } from '../viewport/scheduler.js';

/** The positions where a list can rest in its current layout. Absent while the list is hidden or has no entries. */
export function stopsOf({ viewport, scope, content, element }: List): Stops | undefined {
  const { hidden, size, paddingStart, paddingEnd, scrollPaddingStart, scrollPaddingEnd, followsPage } =
    viewport.metrics;
  const geometry = scope?.memory.geometry;
  if (!geometry?.count || hidden || content.dataLength === 0) return undefined;
  const min = scrollPaddingStart - paddingStart;
  const port = {
    size: Math.max(1, size - scrollPaddingStart - scrollPaddingEnd),
    min,
    max: Math.max(min, geometry.layout.extent + paddingEnd - size + scrollPaddingStart),
    opensAtMin: !followsPage && !content.isCircular,
  };
  return new Stops(geometry, port, alignmentOf(element));
}

/** Which part of an entry is aligned when scrolling ends, unless a caller asks for another alignment. */
export function alignmentOf({ snap }: ListProperties): 'start' | 'center' {
  return snap === 'center' ? 'center' : 'start';
}

export function positionOf({ viewport }: List): number {
  return viewport.span.start + viewport.metrics.scrollPaddingStart;
}

/** The position where the current smooth scroll will end, or else the current position. */
export function destinationOf(list: List): number {
  const { scrollPosition, metrics } = list.viewport;
  const destination = scrollPosition.target?.isAnimating ? scrollPosition.target.destination : undefined;
  return destination === undefined ? positionOf(list) : destination + metrics.scrollPaddingStart;
}

/**
 * Scrolls to a position. The target is stored relative to the entry at that position, so it stays correct as the
 * entries on the way are measured.
 */
export function scrollToPosition(
  list: List,
  stops: Stops,
  position: number,
  isSmooth: boolean,
): Promise<boolean> {
  const { content, viewport } = list;
  // A list that has stops has a scope.
  const { geometry } = (list.scope as BindingScope).memory;
  let index = clamp(stops.indexAt(position), content.startsWithHeader ? 1 : 0, content.dataLength - 1);
  // Going back, an entry that turns out larger than estimated would push those after it past the reader, unseen.
  while (!geometry.isMeasured(index) && geometry.startOf(index + 1) < positionOf(list)) index++;
  const isAligned = Math.abs(stops.aligning(index) - position) < SLACK;
  const aligned = stops.align === 'center' ? stops.aligning(index) : geometry.startOf(index);
  return viewport.scrollTo({
    index: content.toPublic(index),
    align: stops.align,
    offset: isAligned ? 0 : aligned - position,
    isSmooth: isSmooth && !prefersReducedMotion(),
  });
}

/** Whether the list cannot move further in a direction, and has nothing more to load there. */
export function isAtEdge(list: List, direction: Direction, position = positionOf(list)): boolean {
  const { content } = list;
  const stops = stopsOf(list);
  if (direction > 0 ? content.hasMoreAfter : content.startsWithHeader) return false;
  if (!stops) return true;
  if (content.isCircular) return false;
  const stop = stops.of(direction > 0 ? content.dataLength - 1 : 0);
  return direction * (position - (direction > 0 ? stop.to : stop.from)) > -SLACK;
}

/**
 * Scrolls by as many whole entries as fit in the viewport. Resolves to false if there is nothing in that direction, or
 * if the scroll is interrupted.
 */
export function step(list: List, direction: Direction): Promise<boolean> {
  list.viewport.syncScroll();
  list.flush();
  for (const behavior of list.behaviors.all) behavior.beforeStep?.(direction);
  const stops = stopsOf(list);
  const from = destinationOf(list);
  if (!stops || isAtEdge(list, direction, from)) return resolved(false);
  const { min, max } = stops.port;
  const to = snappedWithoutSkipping(list, stops, from, stops.page(from, direction));
  // If more entries may load, the target is not clamped, so that the step is completed when the next page arrives.
  const outcome = scrollToPosition(list, stops, list.content.isOpenEnded ? to : clamp(to, min, max), true);
  drawNow();
  return outcome;
}

/** A step in a list that snaps to centres ends between two stops. The nearer may lie too far to show the next entry. */
function snappedWithoutSkipping(list: List, stops: Stops, from: number, to: number): number {
  const snap = list.behaviors.first('snap');
  if (!snap || stops.align !== 'center') return to;
  const direction = Math.sign(to - from);
  const exists = (index: number): boolean => index >= 0 && index < list.content.dataLength;
  let next = stops.indexAt(from);
  while (direction !== 0 && exists(next) && stops.shows(next, from)) next += direction;
  const inset = list.viewport.metrics.scrollPaddingStart;
  const [nearest, showing] = [undefined, next].map(
    (index) => snap(to - inset, exists(next) ? index : undefined) + inset,
  ) as [number, number];
  return direction * (nearest - showing) > SLACK && direction * (showing - from) > SLACK ? showing : to;
}
