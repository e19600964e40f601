import type { DeclaredBox, InPlaceView } from '../core/cells/declared-box.js';
import { NestedLists } from '../core/cells/nested-lists.js';
import type { Entry } from '../core/content/entries.js';
import type { Behavior } from '../core/list/behavior.js';
import { lists, type List } from '../core/list/list.js';
import { requestCommit } from '../core/viewport/scheduler.js';
import { SERVER_ITEM } from '../core/views/child-templates.js';
import type { Key } from '../util/keys.js';
import type { ServerItem } from './server-items.js';

/** Renders these items in place of the last ones. Like a `Commit`, it returns a promise if that happens later. */
export type RenderItems = (items: ServerItem[]) => Promise<unknown> | void;

interface ServerCell extends DeclaredBox {
  item: ServerItem;
  /** Set once the item is to get an ordinary cell. */
  isReleased?: boolean;
}

/** Has a list show its items in the elements that a server wrote for them. Call it as the component mounts. */
export function adoptServerItems(
  element: Element,
  items: readonly ServerItem[],
  render: RenderItems,
): ServerCells | undefined {
  const list = lists.get(element);
  element.removeAttribute('data-server-list');
  if (!list || items.length === 0) return undefined;
  list.require('serverMarkup', 'the scroll made before hydration');
  const cells = list.behaviors.use(ServerCells);
  cells.adopt(items, render);
  return cells;
}

/**
 * Keeps hydrated items in their own elements, which the framework goes on rendering. They all stay until the reader has
 * left them all behind. From then on they are drawn like any other item.
 */
export class ServerCells implements Behavior {
  readonly #list: List;
  readonly #cells = new Map<Key | undefined, ServerCell>();
  #render: RenderItems | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  adopt(items: readonly ServerItem[], render: RenderItems): void {
    this.#render = render;
    this.#list.element.querySelectorAll<HTMLElement>(SERVER_ITEM).forEach((element, i) => {
      const item = items[i];
      if (!item) return;
      const nestedLists = new NestedLists(element);
      const [show, hide] = [(): CSSStyleDeclaration => element.style, (): void => this.#remove(item.key)];
      this.#cells.set(item.key, { item, element, roleElement: element, nestedLists, show, hide });
    });
    this.#list.viewport.invalidate();
  }

  /** Gives an item an ordinary cell. If its view has thrown, that is where the error view can be shown. */
  release(key: Key | undefined): void {
    const cell = this.#cells.get(key);
    if (cell) cell.isReleased = true;
    this.#list.viewport.invalidate();
  }

  declaredBoxOf({ key, row, status }: Entry): ServerCell | undefined {
    const cell = row || status !== 'ready' ? undefined : this.#cells.get(key);
    return cell?.isReleased ? undefined : cell;
  }

  readonly viewOfItem = (entry: Entry): unknown => this.declaredBoxOf(entry) && this.#view;

  addAlwaysDrawn(indices: Set<number>): void {
    for (const [key, { isReleased }] of this.#cells) {
      const index = isReleased ? -1 : this.#list.content.indexOfKey(key as Key);
      if (index >= 0) indices.add(index);
    }
  }

  /** An item that had gone before the first draw never got a cell, so nothing else would remove its element. */
  drawn(): void {
    const { all } = this.#list.viewport.cells;
    for (const [key, cell] of this.#cells)
      if (!all.some(({ declaredBox }) => declaredBox === cell)) this.#remove(key);
    if (this.#cells.size === 0) this.#list.behaviors.toggle(ServerCells, false);
  }

  settled(): void {
    const { viewport, scope } = this.#list;
    const { start, size } = viewport.span;
    const { all, focused } = viewport.cells;
    if (!scope || viewport.metrics.hidden) return;
    const { geometry } = scope.memory;
    const own = all.filter(({ kind }) => kind === this.#view);
    const isNear = (index: number): boolean =>
      geometry.startOf(index) < start + 2 * size &&
      geometry.startOf(index) + geometry.sizeOf(index) > start - size;
    // A list that the document scrolls may be far below the reader, who has then yet to see these items.
    if (start < 0 || own.some(({ index }) => isNear(index))) return;
    const selected = this.#list.behaviors.first('keptCells');
    const keptAlive = new Set<number>();
    for (const behavior of this.#list.behaviors.all)
      if (behavior !== this) behavior.addAlwaysDrawn?.(keptAlive);
    for (const cell of own)
      if (cell !== focused && !selected?.has(cell) && !keptAlive.has(cell.index))
        this.release(cell.binding.entry.key);
  }

  readonly #view: InPlaceView = {
    isInPlace: true,
    create: () => ({
      bind: (data, view) => {
        const cell = this.#cells.get(view.key);
        if (!cell) return;
        if (cell.item.view !== view) Object.assign(view.state, cell.item.view.state);
        cell.item = { ...cell.item, data, view };
        requestCommit(this.#commit);
      },
    }),
  };

  #remove(key: Key | undefined): void {
    this.#cells.get(key)?.nestedLists.release();
    this.#cells.delete(key);
    requestCommit(this.#commit);
  }

  readonly #commit = (): Promise<unknown> | void =>
    this.#render?.([...this.#cells.values()].map(({ item }) => item));
}
