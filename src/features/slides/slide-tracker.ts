import { distanceTo, SLACK, type Stops } from '../../core/layout/stops.js';
import type { Behavior } from '../../core/list/behavior.js';
import { emit, type PageScrollDetail } from '../../core/list/events.js';
import type { List } from '../../core/list/list.js';
import { scrollStateOf } from '../../core/scroll/scroll-reports.js';
import type { ScrollTarget } from '../../core/scroll/scroll-target.js';
import { alignmentOf, destinationOf, positionOf, step, stopsOf } from '../../core/scroll/stepping.js';
import { prefersReducedMotion } from '../../core/viewport/frames.js';
import { afterDraw, isDrawing, requestDraw } from '../../core/viewport/scheduler.js';
import { logFailure } from '../../util/messages.js';
import { clamp, type Direction } from '../../util/range.js';

/** Styles one page of a pager. `position` is 0 for the page in place, -1 for the one before and 1 for the next. */
export type PageTransformer = (page: HTMLElement, position: number) => void;

/** The public index of the slide that a list is on, or is smoothly scrolling to. */
export function currentOf(list: List): number {
  const { content, viewport } = list;
  const stops = stopsOf(list);
  if (!stops) return 0;
  const position = destinationOf(list);
  const targetIndex = viewport.scrollPosition.target?.index;
  // The last few tiles all share one scroll position, so prefer the tile that was asked for.
  const isTarget = targetIndex !== undefined && distanceTo(stops.of(targetIndex), position) <= SLACK;
  return content.toPublic(Math.min(isTarget ? targetIndex : stops.indexAt(position), content.dataLength - 1));
}

/** Reports the current slide and the progress between two slides, and calls the `pageTransformer`. */
export class SlideTracker implements Behavior {
  readonly #list: List;
  #current: number | undefined;
  /** Where the list was when `#current` was worked out. */
  #place: string | undefined;
  /** A requested slide, kept until the list has entries, and the list's scroll target at the time of the request. */
  #requested: { index: number; target: ScrollTarget | undefined } | undefined;
  /**
   * The `current` that a row's view has set. It is remembered because, when the carousel is recycled for another row,
   * the view does not set an unchanged value again.
   */
  #declared: number | undefined;
  /** The slide that the app takes a new list to be on, while a saved place takes the list elsewhere. */
  #assumed: number | undefined;
  #scroll: PageScrollDetail | undefined;
  #transformer: PageTransformer | undefined;
  #hasFailed = false;

  constructor(list: List) {
    this.#list = list;
    if (stopsOf(list)) this.#current = currentOf(list);
  }

  get current(): number {
    const { content, viewport } = this.#list;
    if (!this.#requested) return this.#current ?? currentOf(this.#list);
    const isKnown = viewport.isCurrent && content.isKnown;
    return clamp(this.#requested.index, 0, isKnown ? content.dataLength - 1 : Infinity);
  }

  goTo(index: number): void {
    const { viewport, element } = this.#list;
    if (isDrawing() || element.getAttribute('current') === String(index)) this.#declared = index;
    this.#requested = { index, target: viewport.scrollPosition.target };
    requestDraw(viewport);
  }

  step(direction: Direction): Promise<boolean> {
    return step(this.#list, direction);
  }

  entered(): void {
    const { scope, element } = this.#list;
    this.#current = this.#scroll = this.#place = this.#assumed = undefined;
    if (!scope) return;
    // A row that has been shown before returns to its own remembered slide.
    if (scope.outer && scope.memory.hasBegun) return void (this.#requested = undefined);
    const first = element.loop && element.snap === 'center' && !scope.memory.hasBegun ? 0 : undefined;
    const index = (scope.outer && this.#declared) ?? this.#requested?.index ?? first;
    this.#requested = index === undefined ? undefined : { index, target: this.#requested?.target };
  }

  drawn(): void {
    const list = this.#list;
    const { viewport, content, element } = list;
    const { target } = viewport.scrollPosition;
    const requested = this.#requested;
    if (list.scope?.memory.placeToRestore) this.#assumed ??= requested?.index ?? 0;
    if (!requested || content.dataLength === 0) return;
    this.#requested = undefined;
    const index = Math.max(0, requested.index);
    const isFirst = this.#current === undefined;
    // An app may set `current` to the value that it just got from an event. That must not interrupt the reader's
    // scroll.
    const isEcho =
      !isFirst && index === (target || !viewport.scroller.isMoving ? currentOf(list) : this.#current);
    if (isEcho || (target && target !== requested.target)) return;
    const align = alignmentOf(element);
    void viewport.scrollTo({ index, align, offset: 0, isSmooth: !isFirst && !prefersReducedMotion() });
  }

  settled(): void {
    const list = this.#list;
    const { content, viewport } = list;
    const stops = stopsOf(list);
    const { target } = viewport.scrollPosition;
    if (!stops) return void (this.#current &&= content.dataLength > 0 ? this.#current : this.#report(0));
    // The slides that a list passes in search of a saved place are not the reader's.
    if (target?.searchRange) return;
    const position = positionOf(list);
    const scroll = this.#scrollAt(stops, position);
    const place = `${scroll.index} ${scroll.fraction} ${content.dataLength}`;
    if (this.#scroll && (scroll.index !== this.#scroll.index || scroll.fraction !== this.#scroll.fraction))
      afterDraw(() => emit(list.element, 'jubako-page-scroll', scroll));
    this.#scroll = scroll;
    const isDragged = scrollStateOf(viewport) === 'dragging';
    if (!isDragged && (target || place !== this.#place)) this.#current = this.#report(currentOf(list));
    if (!isDragged) this.#place = place;
    this.#transform(stops, position);
  }

  #report(current: number): number {
    const list = this.#list;
    if (current === (this.#current ?? this.#assumed ?? current)) return current;
    afterDraw(() => emit(list.element, 'jubako-page-change', { current }));
    // If the focused slide is leaving the viewport, move the focus to the current slide, so that keys act on that.
    const keyboard = list.api('keyboard');
    const focused = list.element.snap === 'page' && !keyboard?.isMovingFocus() && list.viewport.cells.focused;
    if (focused && stopsOf(list)?.shows(focused.index, destinationOf(list)) === false)
      keyboard?.focusEntry(list, list.content.fromPublic(current), false);
    return current;
  }

  #scrollAt(stops: Stops, position: number): PageScrollDetail {
    const { content } = this.#list;
    let index = Math.min(stops.indexAt(position), content.dataLength - 1);
    if (index > 0 && position < stops.of(index).from - SLACK) index--;
    const from = stops.of(index).to;
    const to = index + 1 < content.length ? stops.of(index + 1).from : from;
    const fraction =
      position - from < SLACK || to <= from ? 0 : clamp((position - from) / (to - from), 0, 0.999);
    return { index: content.toPublic(index), fraction };
  }

  #transform(stops: Stops, position: number): void {
    const { element, viewport, scope } = this.#list;
    const transformer = element.pageTransformer;
    if (transformer !== this.#transformer) this.#hasFailed = false;
    if (this.#transformer && !transformer) {
      // Only new elements are sure to be rid of what it wrote.
      viewport.cells.destroy();
      viewport.invalidate();
    }
    this.#transformer = transformer;
    if (!transformer || !scope) return;
    const { geometry } = scope.memory;
    for (const { host, index, showsData } of viewport.cells.all) {
      // The cell is positioned by its own transform, so pass the view's root element instead, if there is exactly one.
      const slide = host.childElementCount === 1 ? (host.firstElementChild as HTMLElement) : host;
      const distance = stops.aligning(index) - position;
      try {
        if (showsData)
          transformer(
            slide,
            Math.abs(distance) < SLACK ? 0 : distance / (geometry.sizeOf(index) + geometry.gap),
          );
      } catch (error) {
        if (!this.#hasFailed) logFailure('the pageTransformer threw', error);
        this.#hasFailed = true;
      }
    }
  }
}
