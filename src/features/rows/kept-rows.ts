import type { ListMemory } from '../../core/content/list-memory.js';
import { Geometry } from '../../core/layout/geometry.js';
import { placeOf, returnTo } from '../../core/scroll/place-search.js';
import type { List } from '../../core/list/list.js';
import { distanceFrom, type Range } from '../../util/range.js';
import { RowRecord } from './row-record.js';

/** A trim keeps this fraction of `keep-rows`, so that the next few new rows do not each trigger another trim. */
const AFTER_TRIM = 7 / 8;

/** Enforces `keep-rows`: limits how many rows keep their loaded data, or the pages and sizes of their nested lists. */
export class KeptRows {
  readonly #list: List;
  readonly #limits: { readonly keepRows: number };
  readonly #identities = new Set<unknown>();

  constructor(list: List, limits: { readonly keepRows: number }) {
    this.#list = list;
    this.#limits = limits;
  }

  add(identity: unknown): void {
    this.#identities.add(identity);
  }

  /** Stops tracking the rows that have left the list. */
  prune(): void {
    for (const identity of this.#identities)
      if (this.#list.content.indexOf(identity) < 0) this.#identities.delete(identity);
  }

  /** Unloads the farthest rows, if there are too many. Those that are near, drawn or loading always stay. */
  trim(near: Range): void {
    const { keepRows } = this.#limits;
    const { content, scope, viewport } = this.#list;
    if (this.#identities.size <= keepRows || !viewport.isCurrent) return;
    this.prune();
    const drawn = new Set(
      [...viewport.cells.all, ...viewport.cells.retained].map(({ binding }) => binding.entry.identity),
    );
    const nearestFirst = [...this.#identities]
      .map((identity) => ({ identity, distance: distanceFrom(near, content.indexOf(identity)) }))
      .sort((a, b) => a.distance - b.distance);
    for (const { identity, distance } of nearestFirst.slice(Math.ceil(keepRows * AFTER_TRIM))) {
      const row = identity instanceof RowRecord ? identity : undefined;
      if (distance === 0 || drawn.has(identity) || row?.isRunning) continue;
      row?.unload();
      if (scope) unloadListsIn(scope.memory, identity);
      this.#identities.delete(identity);
    }
  }
}

/** Drops the pages and sizes of the lists inside an entry. Their scroll positions and their views' state are kept. */
function unloadListsIn(memory: ListMemory, identity: unknown): void {
  const entry = memory.entries.get(identity);
  if (!entry) return;
  for (const [name, nested] of entry.lists ?? []) if (!unload(nested)) entry.lists?.delete(name);
  if (!entry.lists?.size && Object.keys(entry.state ?? {}).length === 0) memory.entries.delete(identity);
}

/** Returns whether any state is left that is worth keeping. */
function unload(memory: ListMemory): boolean {
  memory.items?.close();
  memory.pages?.pager.forget();
  returnTo(memory, placeOf(memory));
  memory.items = memory.pages = memory.anchor = undefined;
  memory.geometry = new Geometry();
  memory.hasBegun = false;
  for (const identity of memory.entries.keys()) unloadListsIn(memory, identity);
  const hasState = (memory.placeToRestore ?? memory.focusToRestore ?? memory.isPaused) !== undefined;
  return hasState || memory.entries.size + memory.selected.size + memory.listsToRestore.length > 0;
}
