import type { BindingScope } from '../../core/cells/binding.js';
import { distanceTo, SLACK, type Stop, type Stops } from '../../core/layout/stops.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import type { Snap } from '../../core/scroll/scroll-target.js';
import { positionOf, scrollToPosition, stopsOf } from '../../core/scroll/stepping.js';
import { isWebKit, nextFrame } from '../../core/viewport/frames.js';
import { requestReport } from '../../core/viewport/scheduler.js';
import { clamp, type Direction } from '../../util/range.js';
import { SnapMarkers } from './snap-markers.js';

/** Stops get markers for about this many viewports in each direction. */
const REACH = 3;
/**
 * Changing the markers costs a layout. Where every entry has one, they are therefore moved on only after this many
 * viewports, and reach one viewport further to make up for it.
 */
const STRIDE = 3;
/**
 * In pixels. For those markers, a smaller viewport counts as this large. A fling goes as far on a phone as on a wide
 * screen, and would otherwise move the markers on several times.
 */
const MIN_VIEWPORT = 800;

/**
 * Brings scrolling to rest on an entry. CSS scroll snap does this with markers, which are hidden while a script moves
 * the list. If the list still rests between two stops, as after a long jump, it is moved to the nearer stop.
 */
export class Snapping implements Behavior {
  readonly #list: List;
  readonly #markers: SnapMarkers;
  /** The identity of the entry that slides are counted from. */
  #origin: unknown;
  /** What the markers were last placed for. While it is the same, so are they. */
  #markedFor: unknown[] = [];
  #hasReaderMoved = false;

  constructor(list: List) {
    this.#list = list;
    this.#markers = new SnapMarkers(list.viewport);
  }

  drawn(): void {
    const { scroller, scrollPosition, dormancy } = this.#list.viewport;
    if (
      dormancy.isDormant ||
      scroller.isWriting ||
      scroller.gesture.isHeld ||
      scrollPosition.target?.isAnimating
    )
      this.#markers.isOn = false;
  }

  /** Input that interrupts a smooth scroll may cause no scrolling itself, so make sure that `settled` runs again. */
  userInput(): void {
    const { viewport } = this.#list;
    if (viewport.scrollPosition.target?.isAnimating) nextFrame(() => requestReport(viewport));
  }

  settled(): void {
    const { viewport } = this.#list;
    const { scroller, scrollPosition, metrics, dormancy } = viewport;
    const { gesture } = scroller;
    const stops = stopsOf(this.#list);
    // A jump to a scroll target in mid-scroll also counts as a script's move: the browser would snap away from it.
    const isMovedByScript =
      gesture.isHeld || scrollPosition.target?.isAnimating || (scrollPosition.target && gesture.hasMoved);
    // A list that follows its end is about to move on to the page that is loading. Snapping now would let go of the end.
    const awaitsEnd =
      this.#list.scope?.memory.holdsEnd && this.#list.content.loadStates.append.status === 'loading';
    if (!stops || isMovedByScript || awaitsEnd) return void (this.#markers.isOn = false);
    const position = positionOf(this.#list);
    if (dormancy.isDormant && distanceTo(stops.of(0), position) <= SLACK) return;
    const isAtRest =
      !gesture.isMoving && !gesture.isTouching && !(gesture.awaitsScrollEnd && this.#markers.isOn);
    this.#hasReaderMoved ||= gesture.hasMoved;
    const isOnStop = isAtRest && this.#rest(stops, position);
    // Showing the markers makes the browser jump to the nearest, unless the list is already on a stop or the reader is
    // scrolling it with a wheel or a finger. After a script's instant scroll that jump is wanted, as in plain CSS snap.
    const isInstant = gesture.isFirstMove && !gesture.mayBeSmoothScrolling;
    const isOn = this.#markers.isOn || isOnStop || isInstant || (gesture.isDirect && gesture.hasMoved);
    // An instant scroll is known by its `scrollend`, which follows its `scroll` event before the frame's callbacks run.
    if (!isOn && gesture.isFirstMove) nextFrame(() => requestReport(viewport));
    // With markers, Chromium's arrow keys would scroll the list even under `no-user-input`.
    this.#markers.isOn = isOn && !metrics.followsPage && !this.#list.element.noUserInput;
    if (this.#markers.isOn) this.#mark(stops, position, isOnStop);
  }

  stop(): void {
    this.#markers.remove();
  }

  /** Moves a resting list to a stop if necessary. Returns true if the list was already on a stop. */
  #rest(stops: Stops, position: number): boolean {
    const { viewport, scope, content } = this.#list;
    const { metrics, scroller, scrollPosition } = viewport;
    const isSmooth = this.#hasReaderMoved;
    this.#hasReaderMoved = false;
    if (this.#isOutside(stops, position)) return false;
    let stop = stops.nearest(position);
    const isOnStop = !stop || distanceTo(stop, position) <= SLACK;
    const isSteered = scrollPosition.target ?? scope?.memory.placeToRestore;
    if (!stop || isSteered || (scope && scrollPosition.seeksEnd(scope.memory))) return isOnStop;
    // When the document scrolls the list there are no markers. Move on to the next stop in the direction of the scroll,
    // because the nearest stop would undo a small scroll.
    if (!isOnStop && isSmooth && metrics.followsPage && scroller.direction !== 0)
      stop = stops.beyond(position, scroller.direction) ?? stop;
    // Make an aligned entry the scroll target, so that it stays aligned when sizes change. A list that is waiting for its
    // end to load gets none, or it would not follow that end.
    const holds =
      !scope?.memory.holdsEnd &&
      !content.isStatus(stop.index) &&
      Math.abs(stops.aligning(stop.index) - position) < SLACK;
    if (!isOnStop) void scrollToPosition(this.#list, stops, clamp(position, stop.from, stop.to), isSmooth);
    else if (holds)
      scrollPosition.holdAt({ index: content.toPublic(stop.index), align: stops.align, offset: 0 });
    return isOnStop;
  }

  /** Whether the document scrolls the list, and the viewport reaches beyond either end of the list. */
  #isOutside({ port }: Stops, position: number): boolean {
    const { viewport, scope } = this.#list;
    const extent = scope?.memory.geometry.layout.extent ?? 0;
    return viewport.metrics.followsPage && (position <= 0 || position + port.size >= extent);
  }

  readonly snap: Snap = (start, index) => {
    const stops = stopsOf(this.#list);
    if (!stops) return start;
    const inset = this.#list.viewport.metrics.scrollPaddingStart;
    const position = clamp(start + inset, stops.port.min, stops.port.max);
    if (this.#isOutside(stops, position)) return start;
    const restOn = ({ from, to }: Stop): number => clamp(position, from, to);
    const showing = (stop: Stop): boolean => index === undefined || stops.shows(index, restOn(stop));
    const stop = stops.nearest(position, showing) ?? stops.nearest(position);
    return stop ? restOn(stop) - inset : start;
  };

  #mark(stops: Stops, position: number, isOnStop: boolean): void {
    const { content, element, viewport, scope } = this.#list;
    const { shift, trackLength, gesture } = viewport.scroller;
    // WebKit would redirect a smooth scroll in progress to the nearest of the new markers, so they wait for its end.
    if (isWebKit() && gesture.isSmoothScrolling) return;
    // A list that has stops has a scope.
    const { geometry } = (scope as BindingScope).memory;
    const { size } = stops.port;
    const unit = Math.max(size, MIN_VIEWPORT);
    const around = Math.round(position / unit / STRIDE) * STRIDE;
    const stopsAround = (): Stop[] =>
      stops.between((around - (REACH + 1)) * unit, (around + (REACH + 1)) * unit);
    const isPager = element.snap === 'page';
    // Slides of several entries are counted from the one that the list rests on. Otherwise every entry gets a marker.
    const isGrouped =
      isPager && stopsAround().some(({ index }) => geometry.sizeOf(index) <= size / 2 + SLACK);
    const inputs = [
      isGrouped && isOnStop ? position : this.#markedFor[0],
      isGrouped && Math.round(position / size),
      around,
      element.snap,
      viewport.metrics,
      geometry,
      geometry.revision,
      shift,
      trackLength,
    ];
    if (inputs.every((input, i) => input === this.#markedFor[i])) return;
    this.#markedFor = inputs;
    if (!isGrouped) return this.#markers.show(stopsAround(), stops.port, isPager);

    const index = content.indexOf(this.#origin);
    const kept = index < 0 || isOnStop ? undefined : stops.of(index);
    const origin = kept && distanceTo(kept, position) < (REACH - 1) * size ? kept : stops.nearest(position);
    if (!origin) return;
    this.#origin = content.identityAt(origin.index);
    this.#markers.show(
      [...slidesFrom(stops, origin, -1), origin, ...slidesFrom(stops, origin, 1)],
      stops.port,
      true,
    );
  }
}

function slidesFrom(stops: Stops, origin: Stop, direction: Direction): Stop[] {
  const slides: Stop[] = [];
  for (let last: Stop | undefined = origin; last && slides.length < REACH;) {
    const edge: number = direction > 0 ? last.to : last.from;
    last = stops.nearest(
      stops.page(edge, direction),
      ({ from, to }) => (direction > 0 ? from - edge : edge - to) > SLACK,
    );
    if (last) slides.push(last);
  }
  return slides;
}
