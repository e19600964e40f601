import type { Binding } from '../../core/cells/binding.js';
import type { ListMemory } from '../../core/content/list-memory.js';
import type { Behavior, ItemSource } from '../../core/list/behavior.js';
import { lists, withOuterLists, type List } from '../../core/list/list.js';
import type { BaseList } from '../../paging/base-list.js';
import type { Edit } from '../../paging/edits.js';
import { findLast } from '../../util/fallbacks.js';
import { isArray } from '../../util/guards.js';
import { tryKey, type KeyReader } from '../../util/keys.js';
import { logFailure } from '../../util/messages.js';
import { hasItem } from './has-item.js';

interface LoggedEdit extends Edit<object> {
  /** The memories of the list that it was made on, and of the lists around that. */
  readonly memories: readonly (ListMemory | undefined)[];
  /** What it has made of each array's item, so that the result stays the same object. It also has the paged lists that it was made in. */
  readonly results: WeakMap<object, object[]>;
  /** It leaves the items alone that were inserted after this count. */
  readonly until: number;
}

/** Makes the edits of a list, and of the lists around it, in that list's items whenever they are shown. */
export class ItemEdits implements Behavior {
  readonly #list: List;
  /** The outermost list has the edits of all the lists inside it, in order. */
  #log: LoggedEdit[] = [];
  /** In the outermost list, the way to read a key that any list has last used. Rows that were never drawn probably share it. */
  #keyOf: KeyReader | undefined;
  /** The pages, and the last edit, when the edits were last offered to a paged list. */
  #offered: unknown[] = [];

  constructor(list: List) {
    this.#list = list;
  }

  add(edit: Edit<object>, until = Infinity): boolean {
    const list = this.#list;
    const outermost = this.#outermost;
    outermost.#redraw();
    list.flush();
    // An earlier update may have taken the item out of a filter's result, and its page may have been dropped since.
    const wasUpdated = findLast(this.#edits, ({ key }) => key === edit.key)?.until === Infinity;
    if (edit.key == null || !(wasUpdated || hasItem(list, edit.key, outermost.#keyOf))) return false;
    outermost.#log.push({ ...edit, memories: this.#memories, results: new WeakMap(), until });
    this.#redraw();
    return true;
  }

  nestedListEntered(_: Binding, element: Element): void {
    lists.get(element)?.behaviors.use(ItemEdits);
  }

  narrowItems(source: ItemSource, keyOf: KeyReader | undefined): ItemSource {
    const edits = this.#edits;
    const keys = new Set(edits.map(({ key }) => key));
    this.#outermost.#keyOf = keyOf ?? this.#outermost.#keyOf;
    if (keys.size === 0 || !isArray(source.items)) return source;
    const items = source.items.flatMap((item: object, index) => {
      const key = tryKey(item, index, keyOf);
      let versions = [item];
      for (const edit of keys.has(key) ? edits : [])
        if (edit.key === key) versions = versions.flatMap((old) => resultOf(edit, old));
      return versions;
    });
    return { ...source, items };
  }

  /** A paged list is edited itself, once, as soon as it has the item. */
  preparing({ items }: ListMemory): void {
    const edits = this.#edits;
    const pager = items?.pager;
    const inputs = [pager?.contents, edits.at(-1)];
    if (!pager || inputs.every((input, i) => input === this.#offered[i])) return;
    this.#offered = inputs;
    // Several rows may show one list through transforms, and it has to take each edit only once.
    const owner = ownerOf(pager);
    for (const edit of edits) {
      const change = (item: unknown): object[] => resultOf(edit, item as object);
      const isDue = !edit.results.has(owner) && (owner.insertions.get(edit.key) ?? 0) <= edit.until;
      if (isDue && pager.edit({ key: edit.key, change })) edit.results.set(owner, []);
    }
  }

  refresh(): void {
    const outermost = this.#outermost;
    outermost.#log = outermost.#log.filter(({ memories }) => !memories.includes(this.#list.scope?.memory));
    this.#redraw();
  }

  restarted(): void {
    this.refresh();
  }

  get #outermost(): ItemEdits {
    return (withOuterLists(this.#list).pop() as List).behaviors.use(ItemEdits);
  }

  get #memories(): (ListMemory | undefined)[] {
    return withOuterLists(this.#list).map(({ scope }) => scope?.memory);
  }

  get #edits(): LoggedEdit[] {
    const own = this.#memories;
    return this.#outermost.#log.filter(({ memories }) => own.includes(memories[0]));
  }

  #redraw(): void {
    const list = this.#list;
    list.invalidateItems();
    list.viewport.invalidate();
    for (const nested of list.nested()) nested.behaviors.use(ItemEdits).#redraw();
  }
}

/** The list whose pages get the edits that are made through this one. */
function ownerOf(list: BaseList<unknown>): BaseList<unknown> {
  const source = list.editedSource?.();
  return source ? ownerOf(source) : list;
}

function resultOf({ change, results }: LoggedEdit, item: object): object[] {
  try {
    if (!results.has(item)) results.set(item, change?.(item) ?? []);
  } catch (error) {
    logFailure('an edit threw', error);
    return [item];
  }
  return results.get(item) as object[];
}
