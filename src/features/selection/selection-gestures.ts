import type { Binding } from '../../core/cells/binding.js';
import { DRAG_THRESHOLD, followPointer, type PointerGesture } from '../../core/input/pointer.js';
import { boxOf, type Box } from '../../core/layout/neighbours.js';
import type { List } from '../../core/list/list.js';
import { hold, releaseHold, scrollHeld } from '../../core/scroll/hold.js';
import { nextFrame } from '../../core/viewport/frames.js';
import { scaleOf, styleOf } from '../../core/viewport/metrics.js';
import { createDiv } from '../../core/viewport/track.js';
import type { Key } from '../../util/keys.js';
import { clamp } from '../../util/range.js';
import { minBy } from '../../util/search.js';
import { delay } from '../../util/timers.js';
import type { Selection } from './selection.js';

const LONG_PRESS = 500;
/** A pointer within `EDGE` pixels of an edge scrolls the list, by up to `EDGE_SPEED` pixels a frame at the edge. */
const EDGE = 48;
const EDGE_SPEED = 24;

/** A point in the layout: its distance along the scroll axis, and across it from the start of the first lane. */
interface Point {
  readonly along: number;
  readonly across: number;
}

/** Selects what a rectangle drawn with the mouse touches. With Ctrl, ⌘ or Shift it adds to the selection. */
export function followRectangleSelection(
  list: List,
  selection: Selection,
  down: PointerEvent,
): PointerGesture {
  const { viewport, content } = list;
  const base = down.ctrlKey || down.metaKey || down.shiftKey ? selection.keys : [];
  const start = pointOf(list, down);
  // The rectangle's origin is kept relative to the nearest entry, since earlier sizes may change as the list scrolls.
  const nearest = nearestBox(list, start);
  const identity = nearest && content.identityAt(nearest.index);
  const band = createDiv('band');
  band.setAttribute('part', 'band');
  const dragSelection = new DragSelection(list, selection, (end) => {
    const index = content.indexOf(identity);
    const origin =
      start.along +
      (nearest && index >= 0 ? (list.scope?.memory.geometry.startOf(index) ?? 0) - nearest.start : 0);
    const from = Math.min(origin, end.along);
    const to = Math.max(origin, end.along);
    const low = Math.min(start.across, end.across);
    const high = Math.max(start.across, end.across);
    const { axis, scroller } = viewport;
    const [side, crossSize] = axis.horizontal ? ['top', 'height'] : ['inset-inline-start', 'width'];
    band.style.cssText = `${axis.start}:${from - scroller.shift}px;${axis.size}:${to - from}px;${side}:${low}px;${crossSize}:${high - low}px`;
    const touched = boxesBetween(list, from, to).filter((box) => {
      const [first, last] = lanesOf(list, box);
      return box.end > from && box.start < to && last > low && first < high;
    });
    return [...base, ...touched.flatMap(({ index }) => selection.selectableAt(index) ?? [])];
  });
  const gesture = followPointer(down, list.element, {
    move(event, dx, dy) {
      if (!band.isConnected && Math.hypot(dx, dy) < DRAG_THRESHOLD) return;
      if (!band.isConnected) viewport.track.element.append(band);
      gesture.claim();
      dragSelection.moveTo(event);
    },
    end(isCancelled) {
      band.remove();
      dragSelection.end(isCancelled);
    },
  });
  return gesture;
}

/** A long press selects the entry under the finger. Dragging on from there selects the range up to the finger. */
export function followLongPress(
  list: List,
  selection: Selection,
  down: PointerEvent,
  binding: Binding,
): PointerGesture {
  const dragSelection = new DragSelection(list, selection, (point) => {
    const from = list.content.indexOf(binding.entry.identity);
    const to = nearestBox(list, point)?.index ?? from;
    return [...selection.keys, ...(from < 0 ? [] : selection.between(from, to))];
  });
  let isLongPress = false;
  const stopWaiting = delay(LONG_PRESS, () => {
    const index = list.content.indexOf(binding.entry.identity);
    const key = selection.selectableAt(index);
    if (key === undefined) return gesture.cancel();
    isLongPress = true;
    gesture.claim();
    if (!selection.has(key)) selection.pick(index, true);
  });
  const gesture = followPointer(down, list.element, {
    move(event, dx, dy) {
      if (!isLongPress && Math.hypot(dx, dy) > 2 * DRAG_THRESHOLD) gesture.cancel();
      else if (isLongPress && selection.isMultiple) dragSelection.moveTo(event);
    },
    end(isCancelled) {
      stopWaiting();
      dragSelection.end(isCancelled);
    },
  });
  return gesture;
}

/** Previews the entries that a drag covers as a draft selection, and scrolls while the pointer is near an edge. */
class DragSelection {
  readonly #list: List;
  readonly #selection: Selection;
  readonly #keysUpTo: (point: Point) => Key[];
  #pointer: PointerEvent | undefined;
  #draft: ReadonlySet<Key> = new Set();
  #isHolding = false;

  constructor(list: List, selection: Selection, keysUpTo: (point: Point) => Key[]) {
    this.#list = list;
    this.#selection = selection;
    this.#keysUpTo = keysUpTo;
  }

  moveTo(pointer: PointerEvent): void {
    this.#isHolding ||= hold(this.#list);
    this.#pointer = pointer;
    this.#update(pointer);
    nextFrame(this.#tick);
  }

  end(isCancelled: boolean): void {
    if (!this.#pointer) return;
    this.#pointer = undefined;
    if (this.#isHolding) releaseHold(this.#list);
    if (isCancelled) this.#selection.showDraft(undefined);
    else this.#selection.replace(this.#draft);
  }

  readonly #tick = (): void => {
    if (!this.#pointer) return;
    const { start, size } = this.#list.viewport.span;
    const inView = pointOf(this.#list, this.#pointer).along - start;
    const edge = Math.min(EDGE, size / 4);
    const depth = Math.min(0, inView - edge) + Math.max(0, inView - size + edge);
    if (depth !== 0) scrollHeld(this.#list, Math.round(clamp(depth / edge, -1, 1) * EDGE_SPEED));
    this.#update(this.#pointer);
    nextFrame(this.#tick);
  };

  #update(pointer: PointerEvent): void {
    const { along, across } = pointOf(this.#list, pointer);
    const { start, size } = this.#list.viewport.span;
    const extent = this.#list.scope?.memory.geometry.layout.extent ?? 0;
    const point = { along: clamp(Math.min(along, extent), start, start + size), across };
    const draft = new Set(this.#keysUpTo(point));
    const isSame = draft.size === this.#draft.size && [...draft].every((key) => this.#draft.has(key));
    if (!isSame || draft.size === 0) this.#selection.showDraft((this.#draft = draft));
  }
}

function pointOf({ viewport, element }: List, { clientX, clientY }: PointerEvent): Point {
  const { axis, track, scroller } = viewport;
  const box = track.element.getBoundingClientRect();
  const scale = scaleOf(element);
  const along =
    (axis.sign * ((axis.horizontal ? clientX : clientY) - box[axis.start])) / scale + scroller.shift;
  const isRtl = styleOf(element).direction === 'rtl';
  const across = axis.horizontal ? clientY - box.top : isRtl ? box.right - clientX : clientX - box.left;
  return { along, across: clamp(across, 0, axis.horizontal ? box.height : box.width) / scale };
}

/** Where a box begins and ends on the cross axis, in pixels. */
function lanesOf(
  { viewport: { track, axis, metrics }, scope }: List,
  { lane, laneEnd }: Box,
): [number, number] {
  const crossSize = axis.horizontal ? track.element.clientHeight : track.element.clientWidth;
  const pitch = (crossSize + metrics.gap) / (scope?.memory.geometry.layout.lanes ?? 1);
  return [lane * pitch, laneEnd * pitch - metrics.gap];
}

function boxesBetween({ scope }: List, from: number, to: number): Box[] {
  const geometry = scope?.memory.geometry;
  if (!geometry) return [];
  const { first, last } = geometry.layout.rangeBetween(from, to);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => boxOf(geometry, first + i));
}

function nearestBox(list: List, { along, across }: Point): Box | undefined {
  const { size } = list.viewport.span;
  return minBy(boxesBetween(list, along - size, along + size), (box) => {
    const [first, last] = lanesOf(list, box);
    return Math.max(0, box.start - along, along - box.end) + Math.max(0, first - across, across - last);
  });
}
