import { focusIn, restoreFocus } from '../../features/saved-state/focus-memory.js';
import { activeElement } from '../input/focusables.js';
import {
  NOTHING_VISIBLE,
  scrollStateOf,
  visibleRangeOf,
  type ScrollState,
} from '../scroll/scroll-reports.js';
import { alignmentOf } from '../scroll/stepping.js';
import type { ReaderWindow } from '../content/entries.js';
import type { Key } from '../../util/keys.js';
import { describe, warn } from '../../util/messages.js';
import type { Alignment } from '../scroll/scroll-target.js';
import { prefersReducedMotion } from '../viewport/frames.js';
import type { ListMemory } from '../content/list-memory.js';
import { faultOf, START, type ListState } from '../content/saved-state.js';
import { afterDraw } from '../viewport/scheduler.js';
import { emit } from './events.js';
import type { ListController } from './list-controller.js';
import { nameOf } from './settings.js';

export interface ScrollToEntryOptions {
  /** Where in the viewport, inside its `scroll-padding`. `nearest` moves as little as it can. Default: `start`, or where the list snaps. */
  align?: Alignment;
  /** How many pixels further along than that the entry comes to lie. */
  offset?: number;
  /** Default: `instant`. */
  behavior?: 'auto' | 'instant' | 'smooth';
}

const ALIGNMENTS: unknown[] = ['start', 'center', 'end', 'nearest'];

/** The element that had the focus when a state was last restored, and so may be relieved of it. */
let focusedAtRestore: WeakRef<Element> | undefined;

/** A list's positions as its users see them: going to them, reporting them, saving and restoring them. */
export class ListPositions {
  visibleRange = NOTHING_VISIBLE;
  scrollState: ScrollState = 'idle';
  readonly #engine: ListController;
  /** A state that came before the list knew whose memory it has. */
  #early: ListState | undefined;
  #memory: ListMemory | undefined;

  constructor(engine: ListController) {
    this.#engine = engine;
  }

  scrollTo(
    target: { key: Key } | { index: number },
    options: ScrollToEntryOptions | null = {},
  ): Promise<boolean> {
    const { align = alignmentOf(this.#engine.element), offset = 0, behavior } = options ?? {};
    const complain = (what: string, value: unknown, rest: string): void =>
      warn(`${nameOf(this.#engine.element)}: ${what} is ${describe(value)}, but must be ${rest}.`);
    if ('index' in target && (typeof target.index !== 'number' || Number.isNaN(target.index))) {
      complain('the index to scroll to', target.index, 'a number');
      return Promise.resolve(false);
    }
    if ('key' in target && target.key == null) return Promise.resolve(false);
    if (!ALIGNMENTS.includes(align))
      complain('align', align, `one of ${ALIGNMENTS.join(', ')}. start is used instead`);
    if (!Number.isFinite(offset)) complain('offset', offset, 'a number of pixels. 0 is used instead');
    this.#early &&= { ...START, lists: this.#early.lists, selected: this.#early.selected };
    return this.#engine.viewport.scrollTo({
      ...('index' in target ? { index: Math.trunc(target.index) } : target),
      align: ALIGNMENTS.includes(align) ? align : 'start',
      offset: Number.isFinite(offset) ? offset : 0,
      isSmooth: behavior === 'smooth' && !prefersReducedMotion(),
    });
  }

  save(): ListState {
    const active = activeElement();
    // A scroll that no event has told of yet counts too.
    if (this.#engine.element.isConnected) this.#engine.viewport.syncScroll();
    return (
      this.#early ?? {
        ...START,
        ...this.#memory?.save((memory) => focusIn(memory, active)),
      }
    );
  }

  restore(state: unknown): boolean {
    const fault = faultOf(state);
    if (fault) warn(`${nameOf(this.#engine.element)}: a saved state is ignored, because ${fault}.`);
    else {
      const active = activeElement();
      focusedAtRestore = active ? new WeakRef(active) : undefined;
      this.#early = JSON.parse(JSON.stringify(state)) as ListState;
      this.#engine.viewport.scrollPosition.dropTarget();
      this.#engine.viewport.invalidate();
    }
    return !fault;
  }

  /** Before each draw. */
  prepare(memory: ListMemory): void {
    this.#memory = memory;
    if (!this.#early) return;
    const { viewport, settings } = this.#engine;
    memory.restore(this.#early);
    memory.hasBegun &&= this.#early.place !== undefined;
    // The page's offset is otherwise left alone.
    const isInside = settings.followsPage && viewport.span.start > 0 && !viewport.metrics.hidden;
    if (isInside && !this.#early.place && !viewport.scrollPosition.target)
      void viewport.scrollPosition.go({ index: 0, align: 'start', offset: 0 });
    this.#early = undefined;
    const startOver = (engine: ListController): void => {
      if (engine !== this.#engine) engine.viewport.scrollPosition.dropTarget();
      engine.viewport.scroller.requireOffsetWrite();
      engine.viewport.invalidate();
      engine.nested().forEach(startOver);
    };
    startOver(this.#engine);
  }

  settled(window: ReaderWindow | undefined): void {
    const { viewport, content, element, context } = this.#engine;
    const memory = context.scope?.memory;
    const range =
      window && memory
        ? visibleRangeOf(window.visible, viewport.span, memory.geometry, content, this.visibleRange)
        : NOTHING_VISIBLE;
    const state = window ? scrollStateOf(viewport) : 'idle';
    if (range !== this.visibleRange) afterDraw(() => emit(element, 'jubako-range-change', range));
    if (state !== this.scrollState) afterDraw(() => emit(element, 'jubako-scroll-state', { state }));
    this.visibleRange = range;
    this.scrollState = state;
    if (memory?.focusToRestore)
      afterDraw(() => restoreFocus(memory, viewport.cells, focusedAtRestore?.deref() ?? null));
  }
}
