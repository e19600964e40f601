import type { Key } from '../../util/keys.js';
import { EMPTY_RANGE } from '../../util/range.js';
import type { Entry } from '../content/entries.js';
import type { EntryMemory, ListMemory, ListName } from '../content/list-memory.js';
import type { ViewContext } from '../views/types.js';

/** What a view can ask of its list. */
export interface BindingActions {
  readonly element: HTMLElement;
  readonly content: { toPublic(index: number): number };
  isSelected(binding: Binding): boolean;
  /** Makes the list keep `isVisible` up to date. */
  watchVisibility(): void;
  click(binding: Binding, action: string): void;
  reload(binding: Binding, payload: unknown): Promise<boolean>;
}

/**
 * Links one entry to a cell for as long as the entry is drawn. Unlike cells, bindings are never reused, so a callback
 * that a view calls late still refers to the right item.
 */
export class Binding {
  entry: Entry;
  index: number;
  /** The view that was asked for; an error view stands in for it while `failure` is set. */
  view: unknown;
  failure: Error | undefined;
  /** The message of the failure that was last reported. */
  reported: string | undefined;
  /** The values of `view.index` and `view.selected`, if the view read them. It is bound again when they change. */
  indexAsRead: number | undefined;
  selectedAsRead: boolean | undefined;
  /** Whether the entry is on screen. It is known only once a view has asked, or impressions are counted. */
  isVisible = false;
  readsVisible = false;
  /** The serial numbers of the paged lists that the view made when it last ran. */
  listsMade = EMPTY_RANGE;
  /** The binding of the row that this list is in. */
  readonly outer: Binding | undefined;
  /** Whether this is a row of a recycler, be it declared, assembled or an item. */
  readonly isRow: boolean;
  readonly actions: BindingActions;
  readonly context: ViewContext = new Context(this);
  readonly listMemory: ListMemory;

  constructor(entry: Entry, index: number, scope: BindingScope) {
    this.entry = entry;
    this.index = index;
    this.outer = scope.outer;
    this.actions = scope.actions;
    this.listMemory = scope.memory;
    this.isRow = scope.holdsRows && entry.key !== undefined;
  }

  /** The row that this is, or is in. */
  get row(): Binding | undefined {
    return this.isRow ? this : this.outer?.row;
  }

  /** The index that the public API reports, which does not count the header. */
  get publicIndex(): number {
    return this.actions.content.toPublic(this.index);
  }

  get isOutdated(): boolean {
    return (
      (this.indexAsRead !== undefined && this.indexAsRead !== this.publicIndex) ||
      (this.selectedAsRead !== undefined && this.selectedAsRead !== this.actions.isSelected(this))
    );
  }

  get showsError(): boolean {
    return this.entry.status === 'error' || this.failure !== undefined;
  }

  get memory(): EntryMemory {
    return this.listMemory.of(this.entry.identity, this.entry.key);
  }
}

/** What all the bindings of a list have in common. */
export interface BindingScope {
  readonly outer: Binding | undefined;
  /** Tells the list from the others in the same row. */
  readonly listName: ListName | undefined;
  readonly memory: ListMemory;
  readonly actions: BindingActions;
  readonly holdsRows: boolean;
}

/** The data of the row that is `depth` levels around an entry. */
export function outerDataOf(view: ViewContext, depth: number): unknown {
  let binding = Context.bindingOf(view);
  for (let level = 0; binding && level < depth; level++) binding = binding.outer;
  return binding?.entry.data;
}

/** The part of a binding that views may see. Getters keep it cheap for the many views that use none of it. */
class Context implements ViewContext {
  readonly #binding: Binding;

  constructor(binding: Binding) {
    this.#binding = binding;
  }

  static bindingOf(view: ViewContext): Binding | undefined {
    return #binding in view ? view.#binding : undefined;
  }

  get rowId(): Key | undefined {
    return this.#binding.row?.entry.key;
  }

  get key(): Key | undefined {
    return this.#binding.entry.key;
  }

  get index(): number {
    return (this.#binding.indexAsRead = this.#binding.publicIndex);
  }

  get selected(): boolean {
    return (this.#binding.selectedAsRead = this.#binding.actions.isSelected(this.#binding));
  }

  get visible(): boolean {
    const binding = this.#binding;
    if (!binding.readsVisible) binding.actions.watchVisibility();
    binding.readsVisible = true;
    return binding.isVisible;
  }

  get state(): Record<string, unknown> {
    return (this.#binding.memory.state ??= {});
  }

  get reload(): ViewContext['reload'] {
    return (payload) => this.#binding.actions.reload(this.#binding, payload);
  }

  get click(): ViewContext['click'] {
    return (action) => this.#binding.actions.click(this.#binding, action);
  }
}
