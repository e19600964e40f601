import type { Binding } from '../../core/cells/binding.js';
import { activeDocument, activeElement, forceFocus } from '../../core/input/focusables.js';
import type { Behavior } from '../../core/list/behavior.js';
import { withOuterLists, type List } from '../../core/list/list.js';
import { dropFocusTarget, focusMoverOf, pendingFocusTarget } from './focus-mover.js';

/** When the focused entry is removed or hidden, moves the focus to a neighbour, so that it does not fall back to the body. */
export class FocusKeeper implements Behavior {
  readonly #list: List;
  /** The focused entry, and the identities of the entries to focus if its cell goes, in order of preference. */
  #lastFocused: { binding: Binding; successors: unknown[] } | undefined;

  constructor(list: List) {
    this.#list = list;
    list.element.addEventListener('focusout', (event) => {
      const blurred = event.composedPath()[0] as Element;
      // Some browsers send `focusout` for an element that is about to be removed. That is not the reader leaving the
      // list, so wait a microtask and see whether the element is still connected.
      queueMicrotask(
        () => blurred.isConnected && !list.viewport.cells.focused && (this.#lastFocused = undefined),
      );
    });
  }

  focused(): void {
    const { viewport, scope } = this.#list;
    const cell = viewport.cells.focused;
    const { binding, index = 0, showsData } = cell ?? {};
    const successors = showsData
      ? [0, 1, -1].map((by) => viewport.cells.at(index + by)).filter((successor) => successor?.showsData)
      : [];
    this.#lastFocused = binding && {
      binding,
      successors: successors.map((successor) => successor?.binding.entry.identity),
    };
    if (scope && showsData) scope.memory.lastFocused = binding?.entry.identity;
  }

  /** A script's scroll overrules a key that is still waiting, as the wheel does. Only a key's move says if it repeats. */
  scrollRequested(): void {
    const pending = pendingFocusTarget();
    if (pending?.isKeyRepeat !== undefined && withOuterLists(pending.list).includes(this.#list))
      dropFocusTarget();
  }

  drawn(): void {
    const previous = this.#lastFocused;
    const { viewport, content, element, scope } = this.#list;
    if (!previous) return;
    const { focused } = viewport.cells;
    if (focused?.binding === previous.binding && !focused.isCollapsed) return this.focused();
    this.#lastFocused = undefined;
    const isElsewhere = activeElement() !== activeDocument().body && !element.matches(':focus-within');
    // If this list has been recycled for another row, the outer list moves the focus instead.
    if (isElsewhere || previous.binding.outer !== scope?.outer) return;
    const pending = pendingFocusTarget();
    forceFocus(viewport.track.element);
    // A move that is under way goes on. The End key, for one, drops the page that had the focus before its own has loaded.
    if (pending?.list === this.#list) return focusMoverOf(this.#list).moveTo(pending.index, pending);
    const successor = previous.successors
      .map((identity) => content.indexOf(identity))
      .find((index) => index >= 0);
    const isInPlace =
      previous.binding.listMemory === scope?.memory && previous.binding.index < content.length;
    focusMoverOf(this.#list).moveTo(successor ?? (isInPlace ? previous.binding.index : undefined), {
      reveals: false,
    });
  }
}
