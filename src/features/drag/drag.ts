import { DRAG_THRESHOLD, followPointer, mayDrag } from '../../core/input/pointer.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { hold, releaseHold, scrollHeld } from '../../core/scroll/hold.js';
import { positionOf, scrollToPosition, stopsOf } from '../../core/scroll/stepping.js';
import { scaleOf } from '../../core/viewport/metrics.js';
import { drawNow } from '../../core/viewport/scheduler.js';
import { clamp, type Direction } from '../../util/range.js';

/** The release speed is measured over the last `SPEED_WINDOW` ms, from samples at least `MIN_SPEED_WINDOW` ms apart. */
const SPEED_WINDOW = 100;
const MIN_SPEED_WINDOW = 12;
/** In pixels a millisecond. Anything slower is not a fling. */
const MIN_FLING = 0.35;
/** A fling goes as far as its speed would take it in this many milliseconds. */
const COASTING = 140;

/** A drag by the mouse or by a script. Like a touch scroll, it ends with a fling and comes to rest on a stop. */
export class Drag implements Behavior {
  readonly #list: List;
  /** Recent readings of the distance dragged, for the release speed. Absent between drags. */
  #samples: { time: number; distance: number }[] | undefined;
  #distance = 0;
  #isFake = false;

  constructor(list: List) {
    this.#list = list;
  }

  get isFake(): boolean {
    return this.#isFake && this.#samples !== undefined;
  }

  begin(isFake: boolean): boolean {
    const { gesture } = this.#list.viewport.scroller;
    this.#list.flush();
    const isReaderScrolling =
      (gesture.isTouching && gesture.hasMoved) || (gesture.isDraggingScrollbar && isFake);
    if (isReaderScrolling || !stopsOf(this.#list) || !hold(this.#list)) return false;
    this.#samples = [];
    this.#distance = 0;
    this.#isFake = isFake;
    return true;
  }

  /** `pixels` is how far the pointer has moved right or down since the last call. */
  dragBy(pixels: number): void {
    const before = Math.round(this.#distance);
    this.#distance -= pixels * this.#list.viewport.axis.sign;
    const time = performance.now();
    this.#samples &&= [
      ...this.#samples.filter((sample) => time - sample.time < SPEED_WINDOW),
      { time, distance: this.#distance },
    ];
    if (this.#samples) scrollHeld(this.#list, Math.round(this.#distance) - before);
  }

  end(): void {
    const list = this.#list;
    const speed = this.#speed;
    if (!this.#samples) return;
    drawNow();
    this.stop();
    const stops = stopsOf(list);
    if (!stops) return;
    const { snap } = list.element;
    const position = positionOf(list);
    const direction = Math.sign(speed) as Direction;
    let target = position + speed * COASTING;
    if (snap === 'page' && speed !== 0) {
      // Go one slide from where the drag began. If the drag has already passed that slide, go to the next stop.
      const nextSlide = stops.page(position - this.#distance, direction);
      const stop =
        direction * this.#distance > 0 && direction * (nextSlide - position) > 0
          ? stops.nearest(nextSlide)
          : stops.beyond(position, direction);
      target = stop ? clamp(target, stop.from, stop.to) : position;
    }
    if (snap !== 'none' || speed !== 0)
      void scrollToPosition(list, stops, clamp(target, stops.port.min, stops.port.max), true);
  }

  /** Real pointer or wheel input ends a fake drag. */
  userInput({ type }: Event): void {
    if (this.#isFake && type !== 'keydown') this.stop();
  }

  entered(): void {
    this.stop();
  }

  stop(): void {
    if (this.#samples) releaseHold(this.#list);
    this.#samples = undefined;
  }

  /** Follows a press of the mouse, and drags once it moves along the list's axis. */
  pressed(down: PointerEvent): void {
    const { element, viewport } = this.#list;
    if (!mayDrag(down, element)) return;
    const scale = scaleOf(element);
    let dragged: number | undefined;
    const gesture = followPointer(down, element, {
      move: (_, dx, dy) => {
        const [along, across] = viewport.axis.horizontal ? [dx, dy] : [dy, dx];
        if (dragged === undefined) {
          if (Math.hypot(dx, dy) < DRAG_THRESHOLD) return;
          if (Math.abs(across) > Math.abs(along) || !this.begin(false)) return gesture.cancel();
          gesture.claim();
        }
        this.dragBy((along - (dragged ?? 0)) / scale);
        dragged = along;
      },
      end: () => dragged !== undefined && this.end(),
    });
  }

  get #speed(): number {
    const now = performance.now();
    const recent = this.#samples?.filter(({ time }) => now - time < SPEED_WINDOW) ?? [];
    const first = recent[0];
    const last = recent.at(-1);
    if (!first || !last || last.time - first.time < MIN_SPEED_WINDOW) return 0;
    const speed = (last.distance - first.distance) / (last.time - first.time);
    return Math.abs(speed) < MIN_FLING ? 0 : speed;
  }
}
