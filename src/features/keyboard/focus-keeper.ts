import type { Binding } from '../../core/cells/binding.js';
import { activeElement, focusAnyway } from '../../core/input/focusables.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { focusMoverOf } from './focus-mover.js';

/** Keeps the focus from falling to the body: when its entry goes, it passes to a neighbour. */
export class FocusKeeper implements Behavior {
  readonly #list: List;
  /** The entry that has the focus, and the identities of those that would inherit it, in turn. */
  #held: { binding: Binding; successors: unknown[] } | undefined;

  constructor(list: List) {
    this.#list = list;
    list.element.addEventListener('focusout', (event) => {
      const left = event.composedPath()[0] as Element;
      // Some browsers send this for an element that is about to be removed, and that is not the reader leaving.
      queueMicrotask(() => left.isConnected && !list.viewport.cells.focused && (this.#held = undefined));
    });
  }

  focused(): void {
    const { viewport, scope } = this.#list;
    const cell = viewport.cells.focused;
    const { binding, index = 0, showsData } = cell ?? {};
    const successors = showsData
      ? [0, 1, -1].map((by) => viewport.cells.at(index + by)).filter((successor) => successor?.showsData)
      : [];
    this.#held = binding && {
      binding,
      successors: successors.map((successor) => successor?.binding.entry.identity),
    };
    if (scope && showsData) scope.memory.lastFocused = binding?.entry.identity;
  }

  drawn(): void {
    const held = this.#held;
    const { viewport, content, element, scope } = this.#list;
    if (!held) return;
    if (viewport.cells.focused?.binding === held.binding) return this.focused();
    this.#held = undefined;
    const isElsewhere = activeElement() !== document.body && !element.matches(':focus-within');
    // A list that has gone on to another row leaves the matter to the list around it.
    if (isElsewhere || held.binding.outer !== scope?.outer) return;
    focusAnyway(viewport.track.element);
    const successor = held.successors
      .map((identity) => content.indexOf(identity))
      .find((index) => index >= 0);
    const isInPlace = held.binding.listMemory === scope?.memory && held.binding.index < content.length;
    focusMoverOf(this.#list).moveTo(successor ?? (isInPlace ? held.binding.index : undefined), {
      reveals: false,
    });
  }
}
