import type { BaseList } from '../../paging/base-list.js';
import type { Key } from '../../util/keys.js';
import type { Range } from '../../util/range.js';
import { Geometry } from '../layout/geometry.js';
import type { Section, WatchPages } from './entries.js';
import type { ItemList } from './item-list.js';
import type { ListContent } from './list-content.js';
import type { SavedFocus, SavedList, SavedPlace } from './saved-list.js';

export type ListName = string | number;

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

/** How the search for a saved place stands. It is empty while the list has no entries to search. */
export interface Whereabouts {
  /** The place's entry or, while the search goes on, the entry at which to wait. */
  readonly index?: number;
  /** While the search goes on, the entries that have to be loaded next. */
  readonly range?: Range;
  /** While there is no entry at which to wait, the header or the footer, which is then all that is drawn. */
  readonly status?: Range;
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
  /** Whether the list has loaded as far as its end. Until then, the end that it holds is not where the reader is. */
  hasEnd = true;
  /** False until the list has had entries. */
  hasBegun = false;
  placeToRestore: SavedPlace | undefined;
  /** Looks for `placeToRestore` in the content. `returnTo` sets the two together. */
  findPlace: ((content: ListContent) => Whereabouts) | undefined;
  focusToRestore: SavedFocus | undefined;
  /** The identity of the entry that last had the focus. */
  lastFocused: unknown;
  /** Whether autoplay is paused. Absent until autoplay first reads or sets it. */
  isPaused: boolean | undefined;
  /** The selected keys. The set is replaced on each change, and never mutated. */
  selected = NO_KEYS;
  items: ItemList | undefined;
  pages: KeptPages | undefined;
  /** By identity. Only entries that have something to remember are here. */
  readonly entries = new Map<unknown, EntryMemory>();
  /** The saved states of nested lists whose rows have not been shown since the state was restored. */
  listsToRestore: NonNullable<SavedList['lists']> = [];
  /** Applies one of those states to a nested list's new memory. */
  restoreNested: ((memory: ListMemory, rowKey: Key | undefined, name: ListName) => void) | undefined;

  of(identity: unknown, key: Key | undefined): EntryMemory {
    let memory = this.entries.get(identity);
    if (!memory) this.entries.set(identity, (memory = { key }));
    return memory;
  }

  /** Returns the memory of a list nested in `entry`. On first use it is created, from a saved state if one exists. */
  listIn(entry: EntryMemory, name: ListName): ListMemory {
    let memory = entry.lists?.get(name);
    if (memory) return memory;
    (entry.lists ??= new Map()).set(name, (memory = new ListMemory()));
    this.restoreNested?.(memory, entry.key, name);
    return memory;
  }

  /** Forgets the entries that have left the list. */
  prune(entries: Section): void {
    for (const [identity, memory] of this.entries) {
      if (entries.indexOf(identity) >= 0) continue;
      closeLists(memory);
      // The items of a dropped page may be loaded again, but the state that their views stored cannot, so it is kept.
      if (this.items?.pager && Object.keys(memory.state ?? {}).length) delete memory.lists;
      else this.entries.delete(identity);
    }
  }

  /** Called when the list's element is recycled for another row. Each nested list calls this on its own memory. */
  leave(): void {
    this.items?.leave();
  }

  /** Makes the pages of this list and of its nested lists load again when they are next shown. */
  invalidate(): void {
    this.pages?.pager.invalidate();
    for (const { lists } of this.entries.values()) lists?.forEach((list) => list.invalidate());
  }

  /** Aborts every request of this list and of those inside it. */
  close(): void {
    this.items?.close();
    this.entries.forEach(closeLists);
  }

  /** Forgets all entries and returns to the start. Used when the new content is unrelated to the old. */
  clear(): void {
    this.entries.forEach(closeLists);
    this.entries.clear();
    this.geometry = new Geometry();
    this.anchor = this.lastFocused = undefined;
    this.selected = NO_KEYS;
    this.hasBegun = this.holdsEnd = false;
  }
}

function closeLists(memory: EntryMemory): void {
  memory.lists?.forEach((list) => list.close());
}
