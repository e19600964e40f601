import { resolved } from '../../util/guards.js';
import type { Key } from '../../util/keys.js';
import { describe, warn } from '../../util/messages.js';
import type { ReaderWindow } from '../content/entries.js';
import {
  NOTHING_VISIBLE,
  scrollStateOf,
  visibleRangeOf,
  type ScrollState,
} from '../scroll/scroll-reports.js';
import type { Alignment } from '../scroll/scroll-target.js';
import { alignmentOf } from '../scroll/stepping.js';
import { prefersReducedMotion } from '../viewport/frames.js';
import { afterDraw } from '../viewport/scheduler.js';
import { emit } from './events.js';
import type { List } from './list.js';
import { nameOf } from './settings.js';

export interface ScrollToEntryOptions {
  /** Where in the viewport, inside its `scroll-padding`. `nearest` moves as little as it can. Default: `start`, or where the list snaps. */
  align?: Alignment;
  /** Moves the entry this many pixels further along the viewport than `align` puts it. */
  offset?: number;
  /** Default: `instant`. */
  behavior?: 'auto' | 'instant' | 'smooth';
}

const ALIGNMENTS: unknown[] = ['start', 'center', 'end', 'nearest'];

/** The public side of scrolling: `scrollToIndex` and `scrollToKey`, and `visibleRange` and `scrollState` with their events. */
export class ListPositions {
  visibleRange = NOTHING_VISIBLE;
  scrollState: ScrollState = 'idle';
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  scrollTo(
    target: { key: Key } | { index: number },
    options: ScrollToEntryOptions | null = {},
  ): Promise<boolean> {
    const { element, viewport, behaviors } = this.#list;
    const { align = alignmentOf(element), offset = 0, behavior } = options ?? {};
    const warnOf = (what: string, value: unknown, rest: string): void =>
      warn(`${nameOf(element)}: ${what} is ${describe(value)}, but must be ${rest}.`);
    if ('index' in target && (typeof target.index !== 'number' || Number.isNaN(target.index))) {
      warnOf('the index to scroll to', target.index, 'a number');
      return resolved(false);
    }
    if ('key' in target && target.key == null) return resolved(false);
    if (!ALIGNMENTS.includes(align))
      warnOf('align', align, `one of ${ALIGNMENTS.join(', ')}. start is used instead`);
    if (!Number.isFinite(offset)) warnOf('offset', offset, 'a number of pixels. 0 is used instead');
    for (const each of behaviors.all) each.scrollRequested?.();
    return viewport.scrollTo({
      ...('index' in target ? { index: Math.trunc(target.index) } : target),
      align: ALIGNMENTS.includes(align) ? align : 'start',
      offset: Number.isFinite(offset) ? offset : 0,
      isSmooth: behavior === 'smooth' && !prefersReducedMotion(),
    });
  }

  /** Updates both properties, and queues an event for each that has changed. */
  report(window: ReaderWindow | undefined): void {
    const { viewport, content, element, scope } = this.#list;
    const range =
      window && scope
        ? visibleRangeOf(window.visible, viewport.span, scope.memory.geometry, content, this.visibleRange)
        : NOTHING_VISIBLE;
    const state = window ? scrollStateOf(viewport) : 'idle';
    if (range !== this.visibleRange) afterDraw(() => emit(element, 'jubako-range-change', range));
    if (state !== this.scrollState) afterDraw(() => emit(element, 'jubako-scroll-state', { state }));
    this.visibleRange = range;
    this.scrollState = state;
  }
}
