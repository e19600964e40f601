import type { Section } from '../content/entries.js';
import type { ItemList } from '../content/item-list.js';
import type { BaseList } from '../paging/base-list.js';
import type { RequestOptions } from '../paging/http/from-url.js';
import type { Anchor } from './anchor.js';
import { Geometry } from './geometry.js';

/** What is kept for one row or item while no element shows it. */
export interface EntryMemory {
  state?: Record<string, unknown>;
  /** The lists inside it, by their id or their place among the others. */
  lists?: Map<string | number, ListMemory>;
}

export interface KeptPages {
  readonly pager: BaseList<unknown>;
  /** What they were made from, so that a list can tell whether it is asked for the same again. */
  readonly origin: readonly unknown[];
  /** Set by the element that shows them now. */
  requestOptions?: () => RequestOptions;
}

/** All that a list would lose with its element. A nested list borrows its memory from the row it is in. */
export class ListMemory {
  geometry = new Geometry();
  /** Absent at the very start of the list. */
  anchor: Anchor | undefined;
  /** False until it has had entries. */
  hasBegun = false;
  items: ItemList | undefined;
  pages: KeptPages | undefined;
  readonly #entries = new Map<unknown, EntryMemory>();

  of(identity: unknown): EntryMemory {
    let memory = this.#entries.get(identity);
    if (!memory) this.#entries.set(identity, (memory = {}));
    return memory;
  }

  /** Forgets the entries that have left the list. */
  prune(entries: Section): void {
    for (const [identity, memory] of this.#entries) {
      if (entries.indexOf(identity) >= 0) continue;
      closeLists(memory);
      // The items of a dropped page will be back, and what a view has noted cannot be loaded again.
      if (this.items?.pager && Object.keys(memory.state ?? {}).length > 0) delete memory.lists;
      else this.#entries.delete(identity);
    }
  }

  /** Its element has gone on to another row. The lists inside leave theirs by themselves. */
  leave(): void {
    this.items?.leave();
  }

  /** Has the pages of this list, and of those inside it, load afresh when they are next shown. */
  invalidate(): void {
    this.pages?.pager.invalidate();
    for (const { lists } of this.#entries.values()) lists?.forEach((list) => list.invalidate());
  }

  /** Aborts every request of this list and of those inside it. */
  close(): void {
    this.items?.close();
    this.#entries.forEach(closeLists);
  }

  /** Returns to the start, for content that has nothing to do with what was there. */
  clear(): void {
    this.#entries.forEach(closeLists);
    this.#entries.clear();
    this.geometry = new Geometry();
    this.anchor = undefined;
    this.hasBegun = false;
  }
}

function closeLists(memory: EntryMemory): void {
  memory.lists?.forEach((list) => list.close());
}
