import type { Binding, BindingActions, BindingScope } from '../cells/binding.js';
import { nextFrame } from '../viewport/frames.js';
import { ListMemory } from '../content/list-memory.js';
import { Nest, type NestedList } from '../cells/nested-lists.js';
import type { Viewport } from '../viewport/viewport.js';
import { Nesting } from './nesting-limit.js';

/** Finds out whose memory a list works with: that of the row it is in, or else its own. */
export class ListHome implements NestedList {
  readonly element: HTMLElement;
  /** Absent while the list is out of the document, or its row is not shown. */
  scope: BindingScope | undefined;
  nest: Nest | undefined;
  readonly #viewport: () => Viewport;
  readonly #actions: BindingActions;
  readonly #holdsRows: boolean;
  readonly #nesting = new Nesting();
  #ownMemory: ListMemory | undefined;
  #lastRow: Binding | undefined;
  #name: string | number | undefined;
  #awaitsProperties = false;

  constructor(element: HTMLElement, viewport: () => Viewport, actions: BindingActions, holdsRows: boolean) {
    this.element = element;
    this.#viewport = viewport;
    this.#actions = actions;
    this.#holdsRows = holdsRows;
  }

  get depth(): number {
    const owner = this.nest?.cell?.owner;
    return owner ? owner.depth + 1 : 0;
  }

  /** Whether it waits in a pooled row, to be used again. */
  get isPooled(): boolean {
    return this.nest !== undefined && (this.#awaitsProperties || !this.element.isConnected);
  }

  rowChanged(): void {
    // A declared row is hidden and shown, where a pooled one stays in place.
    if (this.nest?.cell?.seat) this.#viewport().displaced();
    this.#viewport().invalidate();
  }

  /** Looks again where the list is. `hasNewProperties` says whether any were set since the last time. */
  locate(hasNewProperties: boolean): void {
    const nest = Nest.around(this.element);
    if (nest !== this.nest) {
      this.nest?.lists.delete(this);
      nest?.lists.add(this);
      this.nest = nest;
    }
    const row = nest?.cell?.binding;
    if (hasNewProperties) this.#setAwaiting(false);
    else if (row && this.#lastRow && row.entry.identity !== this.#lastRow.entry.identity)
      this.#awaitProperties();
    this.#lastRow = row ?? this.#lastRow;

    const name = row && nest.nameOf(this);
    const isShown = this.element.isConnected && !(nest && !row) && !this.#awaitsProperties;
    if (!this.#nesting.admits(this.element, isShown ? row : undefined) || !isShown) this.scope = undefined;
    else if (!this.scope || this.scope.outer !== row || this.#name !== name) {
      this.#name = name;
      const memory = row
        ? row.listMemory.listIn(row.memory, name ?? 0)
        : (this.#ownMemory ??= new ListMemory());
      this.scope = { outer: row, memory, actions: this.#actions, holdsRows: this.#holdsRows };
    }
  }

  /** Takes the same memory afresh, so that every cell is bound anew. */
  renew(): void {
    this.scope &&= { ...this.scope };
  }

  /**
   * The row has changed but the list's properties have not: a component between them may be about to render.
   * Until it does, or the frame ends, the old row's items must not meet the new row's memory.
   */
  #awaitProperties(): void {
    this.#setAwaiting(true);
    nextFrame(() => {
      if (this.#awaitsProperties) this.#viewport().invalidate();
      this.#setAwaiting(false);
    });
  }

  #setAwaiting(awaiting: boolean): void {
    if (awaiting !== this.#awaitsProperties) this.#viewport().stage.concealed = awaiting;
    this.#awaitsProperties = awaiting;
  }
}
