import type { BaseList } from '../../paging/base-list.js';
import type { Key } from '../../util/keys.js';
import { Geometry } from '../layout/geometry.js';
import type { Section, WatchPages } from './entries.js';
import type { ItemList } from './item-list.js';
import type { SavedFocus, SavedList, SavedPlace } from './saved-list.js';

type ListName = string | number;

const NO_KEYS: ReadonlySet<Key> = new Set();

/** The reader's place: an entry, and how far the viewport has gone past its start. */
export interface Anchor {
  /** Absent after a jump to entries that have not been drawn. */
  readonly identity: unknown;
  readonly index: number;
  readonly offset: number;
  /** Whether the viewport starts inside the entry. If so, the viewport stays inside when the entry shrinks. */
  readonly isInside: boolean;
}

/** What is kept for one row or item while no element shows it. */
export interface EntryMemory {
  readonly key: Key | undefined;
  state?: Record<string, unknown>;
  /** The memories of the lists inside the entry, by each list's id or its number among those lists. */
  lists?: Map<ListName, ListMemory>;
}

export interface KeptPages {
  readonly pager: BaseList<unknown>;
  /** The inputs that the paged list was made from. A list compares them to tell whether it can reuse the pages. */
  readonly inputs: readonly unknown[];
  readonly watch: WatchPages;
}

/** The state of a list that has to outlive its element. A nested list borrows its memory from the row it is in. */
export class ListMemory {
  geometry = new Geometry();
  /** Absent at the very start of the list. */
  anchor: Anchor | undefined;
  /** The anchor's public key and index, kept so that the state can be saved while no element shows the list. */
  publicAnchor: Omit<SavedPlace, 'offset'> | undefined;
  /** Whether the viewport stays at the end as sizes change. */
  holdsEnd = false;
  /** False until the list has had entries. */
  hasBegun = false;
  placeToRestore: SavedPlace | undefined;
  focusToRestore: SavedFocus | undefined;
  /** The identity of the entry that last had the focus. */
  lastFocused: unknown;
  /** Whether autoplay is paused. Absent until autoplay first reads or sets it. */
  isPaused: boolean | undefined;
  /** The selected keys. The set is replaced on each change, and never mutated. */
  selected = NO_KEYS;
  items: ItemList | undefined;
  pages: KeptPages | undefined;
  readonly #entries = new Map<unknown, EntryMemory>();
  /** The saved states of nested lists whose rows have not been shown since `restore` was called. */
  #listsToRestore: NonNullable<SavedList['lists']> = [];

  of(identity: unknown, key: Key | undefined): EntryMemory {
    let memory = this.#entries.get(identity);
    if (!memory) this.#entries.set(identity, (memory = { key }));
    return memory;
  }

  /** Returns the memory of a list nested in `entry`. On first use it is created, from a saved state if one exists. */
  listIn(entry: EntryMemory, name: ListName): ListMemory {
    let memory = entry.lists?.get(name);
    if (memory) return memory;
    (entry.lists ??= new Map()).set(name, (memory = new ListMemory()));
    const saved = this.#takeSaved(entry.key, name);
    if (saved) memory.restore(saved);
    return memory;
  }

  /** Saves this list and its nested lists. `focusIn` returns a value only for the list that contains the focus. */
  save(focusIn: (memory: ListMemory) => SavedFocus | undefined): SavedList {
    const { holdsEnd } = this;
    const place = this.#place;
    const focus = focusIn(this) ?? this.focusToRestore;
    const lists = [...this.#listsToRestore];
    for (const entry of this.#entries.values()) {
      for (const [name, memory] of entry.lists ?? []) {
        const state = memory.save(focusIn);
        if (entry.key !== undefined && Object.keys(state).length > 0) lists.push([entry.key, name, state]);
      }
    }
    return {
      ...(place && { place }),
      ...(holdsEnd && { holdsEnd }),
      ...(focus && { focus }),
      ...(this.selected.size > 0 && { selected: [...this.selected] }),
      ...(lists.length > 0 && { lists }),
    };
  }

  restore({ place, holdsEnd, focus, selected, lists = [] }: SavedList): void {
    this.anchor = undefined;
    this.placeToRestore = place;
    this.holdsEnd = holdsEnd === true;
    this.focusToRestore = focus;
    this.selected = new Set(selected);
    this.#listsToRestore = lists;
    for (const entry of this.#entries.values())
      entry.lists?.forEach((memory, name) => memory.restore(this.#takeSaved(entry.key, name) ?? {}));
  }

  /** Forgets the entries that have left the list. */
  prune(entries: Section): void {
    for (const [identity, memory] of this.#entries) {
      if (entries.indexOf(identity) >= 0) continue;
      closeLists(memory);
      // The items of a dropped page may be loaded again, but the state that their views stored cannot, so it is kept.
      if (this.items?.pager && Object.keys(memory.state ?? {}).length > 0) delete memory.lists;
      else this.#entries.delete(identity);
    }
  }

  /** Drops the pages and sizes of the lists inside an entry. Their scroll positions and their views' state are kept. */
  unloadListsIn(identity: unknown): void {
    const entry = this.#entries.get(identity);
    if (!entry) return;
    for (const [name, list] of entry.lists ?? []) if (!list.#unload()) entry.lists?.delete(name);
    if (!entry.lists?.size && Object.keys(entry.state ?? {}).length === 0) this.#entries.delete(identity);
  }

  /** Called when the list's element is recycled for another row. Each nested list calls this on its own memory. */
  leave(): void {
    this.items?.leave();
  }

  /** Makes the pages of this list and of its nested lists load again when they are next shown. */
  invalidate(): void {
    this.pages?.pager.invalidate();
    for (const { lists } of this.#entries.values()) lists?.forEach((list) => list.invalidate());
  }

  /** Aborts every request of this list and of those inside it. */
  close(): void {
    this.items?.close();
    this.#entries.forEach(closeLists);
  }

  /** Forgets all entries and returns to the start. Used when the new content is unrelated to the old. */
  clear(): void {
    this.#entries.forEach(closeLists);
    this.#entries.clear();
    this.geometry = new Geometry();
    this.anchor = this.lastFocused = undefined;
    this.selected = NO_KEYS;
    this.hasBegun = this.holdsEnd = false;
  }

  get #place(): SavedPlace | undefined {
    const { anchor, publicAnchor } = this;
    return this.placeToRestore ?? (anchor && publicAnchor && { ...publicAnchor, offset: anchor.offset });
  }

  /** Drops the pages and sizes. Returns whether any state is left that is worth keeping. */
  #unload(): boolean {
    this.items?.close();
    this.pages?.pager.forget();
    this.placeToRestore = this.#place;
    this.items = this.pages = this.anchor = undefined;
    this.geometry = new Geometry();
    this.hasBegun = false;
    for (const identity of this.#entries.keys()) this.unloadListsIn(identity);
    const hasState = (this.placeToRestore ?? this.focusToRestore ?? this.isPaused) !== undefined;
    return hasState || this.#entries.size + this.selected.size + this.#listsToRestore.length > 0;
  }

  #takeSaved(key: Key | undefined, name: ListName): SavedList | undefined {
    const saved = this.#listsToRestore.find(([row, list]) => row === key && list === name);
    if (saved) this.#listsToRestore = this.#listsToRestore.filter((other) => other !== saved);
    return saved?.[2];
  }
}

function closeLists(memory: EntryMemory): void {
  memory.lists?.forEach((list) => list.close());
}
