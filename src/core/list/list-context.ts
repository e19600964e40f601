import type { Binding, BindingActions, BindingScope } from '../cells/binding.js';
import { cellOf } from '../cells/cell.js';
import { NestedLists, type NestedList } from '../cells/nested-lists.js';
import { ListMemory } from '../content/list-memory.js';
import { nextFrame } from '../viewport/frames.js';
import type { List } from './list.js';
import { NestingLimit } from './nesting-limit.js';

/** Decides which `ListMemory` a list uses: one that belongs to the enclosing row, or else the list's own. */
export class ListContext implements NestedList {
  readonly element: HTMLElement;
  /** Absent while the list is out of the document, or its row is not shown. */
  scope: BindingScope | undefined;
  nestedLists: NestedLists | undefined;
  readonly #list: List;
  readonly #actions: BindingActions;
  readonly #nestingLimit = new NestingLimit();
  #ownMemory: ListMemory | undefined;
  #lastRow: Binding | undefined;
  #awaitsProperties = false;

  constructor(list: List, actions: BindingActions) {
    this.element = list.element;
    this.#list = list;
    this.#actions = actions;
  }

  get depth(): number {
    const owner = cellOf(this.nestedLists)?.owner;
    return owner ? owner.depth + 1 : 0;
  }

  /** Whether the list is inside a pooled row, waiting to be reused. */
  get isPooled(): boolean {
    return this.nestedLists !== undefined && (this.#awaitsProperties || !this.element.isConnected);
  }

  checkHover(): void {
    const list = this.#list;
    if (list.viewport.dormancy.isDormant && list.isHoveredAtRest) list.viewport.dormancy.setHovered(true);
  }

  rowChanged(): void {
    // A declared row is hidden and shown again, which can reset the list's size and offset. A pooled row stays in
    // place.
    if (cellOf(this.nestedLists)?.declaredBox) this.#list.viewport.invalidateMetrics();
    this.#list.viewport.invalidate();
  }

  /**
   * Finds the enclosing row again and updates `scope`. `hasNewProperties` says whether any property was set since the
   * last call.
   */
  locate(hasNewProperties: boolean): void {
    const nestedLists = NestedLists.around(this.element);
    if (nestedLists !== this.nestedLists) {
      this.nestedLists?.lists.delete(this);
      nestedLists?.lists.add(this);
      this.nestedLists = nestedLists;
    }
    const row = cellOf(nestedLists)?.binding;
    if (hasNewProperties) this.#setAwaiting(false);
    else if (row && this.#lastRow && row.entry.identity !== this.#lastRow.entry.identity)
      this.#awaitProperties();
    this.#lastRow = row ?? this.#lastRow;

    const listName = row && nestedLists?.nameOf(this);
    const isShown = this.element.isConnected && !(nestedLists && !row) && !this.#awaitsProperties;
    if (!this.#nestingLimit.admits(this.element, isShown ? row : undefined) || !isShown)
      this.scope = undefined;
    else if (!this.scope || this.scope.outer !== row || this.scope.listName !== listName) {
      const memory = row
        ? row.listMemory.listIn(row.memory, listName ?? 0)
        : (this.#ownMemory ??= new ListMemory());
      this.scope = { outer: row, listName, memory, actions: this.#actions, holdsRows: this.#list.holdsRows };
    }
  }

  /** Replaces `scope` with a copy. The viewport sees a new scope with the same memory, and binds every cell again. */
  renew(): void {
    this.scope &&= { ...this.scope };
  }

  /**
   * The row has changed but the list's properties have not, so a component between the two may be about to render.
   * Until it does, or until the next frame, the list is hidden and has no scope, so that the old row's items do not get
   * into the new row's memory.
   */
  #awaitProperties(): void {
    this.#setAwaiting(true);
    nextFrame(() => {
      if (this.#awaitsProperties) this.#list.viewport.invalidate();
      this.#setAwaiting(false);
    });
  }

  #setAwaiting(awaiting: boolean): void {
    if (awaiting !== this.#awaitsProperties) this.#list.viewport.track.concealed = awaiting;
    this.#awaitsProperties = awaiting;
  }
}
