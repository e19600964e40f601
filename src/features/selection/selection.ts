import type { Binding } from '../../core/cells/binding.js';
import type { ListContent } from '../../core/content/list-content.js';
import type { ListMemory } from '../../core/content/list-memory.js';
import type { Behavior } from '../../core/list/behavior.js';
import { emit } from '../../core/list/events.js';
import type { List } from '../../core/list/list.js';
import { afterDraw } from '../../core/viewport/scheduler.js';
import type { Key } from '../../util/keys.js';
import { logFailure } from '../../util/messages.js';
import type { Range } from '../../util/range.js';

export type CanSelect = (key: Key, item: unknown) => unknown;

/** The object that each list has given out as its `selection`. The author sets `canSelect` on it. */
export const trackers = new WeakMap<List, { readonly canSelect?: CanSelect }>();

const NONE: ReadonlySet<Key> = new Set();

/**
 * Tracks which entries are selected. The keys are kept in the list's memory, so they survive when cells or rows are
 * recycled and when pages are dropped.
 */
export class Selection implements Behavior {
  /** The entry that a Shift range starts from, and the keys that were selected apart from that range. */
  #anchor: { key: Key; base: ReadonlySet<Key> } | undefined;
  /** The selection that a drag in progress would produce. It is shown, but not yet stored or announced. */
  #draft: ReadonlySet<Key> | undefined;
  #announced: { memory: ListMemory; keys: ReadonlySet<Key> } | undefined;
  /** The order of entries that the keys were last checked against. */
  #checkedOrder: unknown;
  #failedPredicate: CanSelect | undefined;
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  get keys(): ReadonlySet<Key> {
    return this.#list.scope?.memory.selected ?? NONE;
  }

  get isMultiple(): boolean {
    return this.#list.element.selectionMode === 'multiple';
  }

  has(key: Key): boolean {
    return (this.#draft ?? this.keys).has(key);
  }

  readonly isSelected = ({ entry: { key, status }, listMemory }: Binding): boolean => {
    const draft = listMemory === this.#list.scope?.memory ? this.#draft : undefined;
    return key !== undefined && status === 'ready' && (draft ?? listMemory.selected).has(key);
  };

  /** The key of an entry that has loaded and may be selected. */
  selectableAt(index: number): Key | undefined {
    const { content } = this.#list;
    if (index < 0 || index >= content.dataLength) return undefined;
    const { key, status, data } = content.entryAt(index);
    const predicate = trackers.get(this.#list)?.canSelect;
    try {
      return key !== undefined && status === 'ready' && (!predicate || predicate(key, data))
        ? key
        : undefined;
    } catch (error) {
      if (this.#failedPredicate !== predicate)
        logFailure('canSelect threw, so the item is not selected', error);
      this.#failedPredicate = predicate;
      return undefined;
    }
  }

  /** The keys of the loaded entries from one index to another, in that order. */
  between(from: number, to: number): Key[] {
    const [start, end] = [from, to].map((index) => this.#list.content.toPublic(index)) as [number, number];
    return start <= end ? this.#keysIn(start, end) : this.#keysIn(end, start).reverse();
  }

  selectAll(): void {
    this.replace([...this.keys, ...this.#keysIn(0, Infinity)]);
  }

  /** Replaces the selection with these keys, and drops any draft. Returns true if the selection changed. */
  replace(keys: Iterable<Key>): boolean {
    const memory = this.#list.scope?.memory;
    if (!memory) return false;
    this.#announce();
    memory.selected = new Set(this.isMultiple ? keys : [...keys].slice(-1));
    this.showDraft(undefined);
    return this.#announce();
  }

  /** Shows a gesture's draft in place of the selection. `undefined` drops the draft. */
  showDraft(draft: ReadonlySet<Key> | undefined): void {
    this.#draft = draft;
    this.#list.viewport.invalidate();
  }

  /** What a click does: selects only this entry, or with `toggles` changes only this entry. */
  pick(index: number, toggles: boolean): void {
    const { key } = this.#list.content.entryAt(index);
    if (key === undefined) return;
    const others = new Set(toggles ? this.keys : []);
    if (others.delete(key)) this.replace(others);
    else if (this.selectableAt(index) === undefined) return;
    else this.replace([...others, key]);
    this.#anchor = { key, base: others };
  }

  /** Selects the range from the last picked entry to this entry, replacing the previous range. */
  extend(index: number, keepsOthers: boolean): void {
    const anchor = this.#anchor;
    const from = anchor && this.isMultiple ? this.#list.content.indexOfKey(anchor.key) : -1;
    if (!anchor || from < 0) return this.pick(index, false);
    const base = keepsOthers ? this.keys : [...anchor.base].filter((key) => this.keys.has(key));
    this.replace([...base, ...this.between(from, index)]);
  }

  /**
   * For Shift with a navigation key. Returns a callback that extends the selection from `index` to the newly focused
   * entry, to be called once the focus has arrived.
   */
  prepareExtend(index: number | undefined): () => void {
    const key = index === undefined ? undefined : this.#list.content.entryAt(index).key;
    if (key !== undefined && !(this.#anchor && this.has(key))) this.#anchor = { key, base: this.keys };
    return () => {
      const cell = this.#list.viewport.cells.focused;
      if (cell) this.extend(cell.index, false);
    };
  }

  entered(): void {
    this.#anchor = this.#draft = this.#checkedOrder = undefined;
  }

  /** Announces a restored selection. Once all entries are known, deselects keys that are no longer in the list. */
  settled(): void {
    const { content, viewport } = this.#list;
    if (!viewport.isCurrent) return;
    // An app often starts with an empty array, so a restored selection is kept until the real items arrive.
    const isKnown = content.dataLength > 0 || this.#checkedOrder !== undefined;
    const isComplete = isKnown && !content.isOpenEnded && content.items?.isAllLoaded !== false;
    const isStale =
      isComplete && (this.#checkedOrder !== content.order || this.keys !== this.#announced?.keys);
    if (isComplete) this.#checkedOrder = content.order;
    const kept = isStale ? [...this.keys].filter((key) => content.indexOfKey(key) >= 0) : this.keys;
    const count = isStale ? (kept as Key[]).length : this.keys.size;
    if (count < this.keys.size || (count > 1 && !this.isMultiple)) this.replace(kept);
    else this.#announce();
  }

  /** The selectable keys in a range of public indices. */
  #keysIn(from: number, to: number): Key[] {
    const { content } = this.#list;
    const keys: Key[] = [];
    for (const { first, last } of loadedRangesOf(content)) {
      for (let index = Math.max(from, first); index <= Math.min(to, last); index++) {
        const key = this.selectableAt(content.fromPublic(index));
        if (key !== undefined) keys.push(key);
      }
    }
    return keys;
  }

  #announce(): boolean {
    const memory = this.#list.scope?.memory;
    const { keys } = this;
    const old = this.#announced?.memory === memory ? this.#announced?.keys : this.#list.outer ? keys : NONE;
    this.#announced = memory && { memory, keys };
    if (!old || old === keys) return false;
    const added = [...keys].filter((key) => !old.has(key));
    const removed = [...old].filter((key) => !keys.has(key));
    if (added.length + removed.length === 0) return false;
    afterDraw(() => emit(this.#list.element, 'jubako-selection-change', { added, removed, keys: [...keys] }));
    return true;
  }
}

/** The ranges of the rows and of the loaded items, in public indices. */
function loadedRangesOf({ rows, items }: ListContent): Range[] {
  const rowCount = rows?.length ?? 0;
  const origin = rowCount + (items?.origin ?? 0);
  const pages = items?.contents.pages ?? [];
  return [
    { first: 0, last: rowCount - 1 },
    ...pages.map((page) => ({ first: origin + page.at, last: origin + page.at + page.items.length - 1 })),
  ];
}
