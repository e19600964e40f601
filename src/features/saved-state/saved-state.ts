import type { ListMemory } from '../../core/content/list-memory.js';
import { START, type ListState, type SavedPlace } from '../../core/content/saved-list.js';
import { activeElement } from '../../core/input/focusables.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List, ListHost } from '../../core/list/list.js';
import { nameOf } from '../../core/list/settings.js';
import { afterDraw } from '../../core/viewport/scheduler.js';
import { warn } from '../../util/messages.js';
import { delay } from '../../util/timers.js';
import { describeFocus, restoreFocus } from './focus-memory.js';
import { validationErrorOf } from './format.js';
import { restoreMemory, saveMemory } from './memory-state.js';
import { isAfterTraversal, StateKeeper, type KeptList } from './state-keeper.js';

/** For how many milliseconds a restored place holds against the scroll restoration of a browser or a router. */
const HOLD_TIME = 500;

/** The element that had the focus at the last `restore`. Restoring the saved focus may take the focus from it. */
let focusedAtRestore: WeakRef<Element> | undefined;

/** Turns a list's memory into plain JSON, and back. */
export class SavedState implements Behavior {
  readonly #list: List;
  /** A state that has been given to `restore`, until the next draw applies it to the list's memory. */
  #pending: ListState | undefined;
  /** The memory used by the last draw. It is kept here because a list is also saved as it leaves the document. */
  #memory: ListMemory | undefined;
  #keeper: StateKeeper | undefined;
  /** A restored place that is defended against scroll restoration, and whether its time has begun to run. */
  #held: { readonly place: SavedPlace; isTimed?: boolean } | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  save(): ListState {
    const { element, viewport } = this.#list;
    // The reader may have scrolled since the last scroll event.
    if (element.isConnected) viewport.syncScroll();
    return this.#describe();
  }

  restore(state: unknown): boolean {
    const { element, viewport } = this.#list;
    const fault = validationErrorOf(state);
    if (fault) warn(`${nameOf(element)}: a saved state is ignored, because ${fault}.`);
    else {
      const active = activeElement();
      focusedAtRestore = active ? new WeakRef(active) : undefined;
      this.#pending = JSON.parse(JSON.stringify(state)) as ListState;
      viewport.scrollPosition.dropTarget();
      viewport.invalidate();
    }
    return !fault;
  }

  /** Keeps the state in `sessionStorage` under this key from now on. Without a key, stops keeping it. */
  keepUnder(key: string | undefined, restores: boolean): void {
    if (key)
      this.#keeper ??= new StateKeeper(this.#list.element as ListHost & KeptList, () =>
        this.#list.settings.followsPage ? this.#describe() : undefined,
      );
    this.#keeper?.setKey(key || undefined, restores);
  }

  /** A scroll requested after `restore` overrides the saved position. The selection and nested lists still apply. */
  scrollRequested(): void {
    if (this.#keeper) this.#keeper.beforeTraversal = this.#keeper.atClick = undefined;
    this.#held = undefined;
    this.#pending &&= { ...START, lists: this.#pending.lists, selected: this.#pending.selected };
  }

  userInput(): void {
    if (this.#keeper) this.#keeper.atClick = undefined;
  }

  preparing(memory: ListMemory): void {
    this.#memory = memory;
    const state = this.#pending;
    if (!state) return;
    const { viewport, settings } = this.#list;
    this.#pending = undefined;
    restoreMemory(memory, state);
    this.#held = this.#keeper && settings.followsPage && state.place ? { place: state.place } : undefined;
    memory.hasBegun &&= state.place !== undefined;
    // A list that the document scrolls changes the document's offset only for a scroll target, so a state with no saved
    // position needs a target to return to the start.
    const isInside = settings.followsPage && viewport.span.start > 0 && !viewport.metrics.hidden;
    if (isInside && !state.place && !viewport.scrollPosition.target)
      void viewport.scrollPosition.go({ index: 0, align: 'start', offset: 0 });
    this.#redraw(this.#list);
  }

  /**
   * After Back, the browser or a router scrolls the document to its old offset, perhaps after the list has arrived. That
   * offset now belongs to another entry, because the entries above have not been measured. So the place stays pending
   * a little longer, which makes the list undo any scroll that the reader did not cause.
   */
  settled(): void {
    const held = this.#held;
    const memory = this.#memory;
    if (!held || !memory) return;
    const { scrollPosition } = this.#list.viewport;
    if (!scrollPosition.target) this.#held = undefined;
    if (!scrollPosition.hasArrived) return;
    // On the first visit to a list, the router may mount it from a `popstate` listener, before there is one of ours.
    if (isAfterTraversal() || globalThis.event?.type === 'popstate') memory.placeToRestore = held.place;
    if (held.isTimed) return;
    held.isTimed = true;
    delay(HOLD_TIME, () => {
      if (this.#held !== held) return;
      this.#held = undefined;
      if (scrollPosition.hasArrived) memory.placeToRestore = undefined;
    });
  }

  reported(): void {
    const { scope, viewport } = this.#list;
    if (scope?.memory.focusToRestore)
      afterDraw(() => restoreFocus(scope.memory, viewport.cells, focusedAtRestore?.deref() ?? null));
  }

  #describe(): ListState {
    const focused = this.#list.element.isConnected ? describeFocus(activeElement()) : this.#keeper?.lastFocus;
    return this.#pending ?? { ...START, ...(this.#memory && saveMemory(this.#memory, focused)) };
  }

  /** Makes a list and its nested lists scroll to the positions stored in their memories. */
  #redraw(list: List): void {
    const { viewport } = list;
    if (list !== this.#list) viewport.scrollPosition.dropTarget();
    viewport.scroller.requireOffsetWrite();
    viewport.invalidate();
    for (const nested of list.nested()) this.#redraw(nested);
  }
}
