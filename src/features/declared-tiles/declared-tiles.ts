import type { Entry, RowSection } from '../../core/content/entries.js';
import { SpansAndSticky } from '../../core/content/spans-and-sticky.js';
import type { Behavior, ItemSource } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { nameOf } from '../../core/list/settings.js';
import { TILE } from '../../core/views/child-templates.js';
import type { Key, KeyReader } from '../../util/keys.js';
import { warn } from '../../util/messages.js';
import { remainingItems } from './remaining-items.js';
import { TileSheet } from './tile-sheet.js';
import { Tile } from './tile.js';

/** Every declared tile is laid out at all times, and each needs a rule that the browser tries on all the others. */
const MAX_TILES = 1000;

/**
 * Shows a carousel's element children as its first entries. They are in the document anyway, so all of them stay drawn:
 * the browser can then find them, and the carousel is as tall as it was before it was defined.
 */
export class DeclaredTiles implements Behavior, RowSection {
  order = {};
  edits = 0;
  readonly marks = new SpansAndSticky();
  readonly isWaiting = false;
  readonly #list: List;
  #tiles: Tile[] = [];
  #byIdentity = new Map<unknown, Tile>();
  #hasRead = false;
  #firstSurplus: Element | undefined;
  /** Absent until the carousel has had a tile, as most never do. */
  #sheet: TileSheet | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  get length(): number {
    return this.#tiles.length;
  }

  get declaredCount(): number {
    return this.length;
  }

  identityAt(index: number): unknown {
    return this.#tiles[index]?.identity;
  }

  indexOf(identity: unknown): number {
    return this.#byIdentity.get(identity)?.index ?? -1;
  }

  entryAt(index: number): Entry {
    const spec = this.#tiles[index] as Tile;
    return {
      identity: spec.identity,
      key: spec.key,
      status: 'ready',
      data: undefined,
      version: 0,
      row: { spec },
    };
  }

  find(id: Key): Tile | undefined {
    return this.#tiles.find(({ key }) => key === String(id));
  }

  declaredBoxOf({ identity }: Entry): Tile | undefined {
    return this.#byIdentity.get(identity);
  }

  childrenChanged(): void {
    if (this.#hasRead) this.#read();
  }

  /** It is the first hook of a list's first draw, when the parser is past the children, so they are first read here. */
  narrowItems(source: ItemSource, keyOf: KeyReader | undefined): ItemSource {
    if (!this.#hasRead) this.#read();
    if (this.length === 0) return source;
    return remainingItems(
      source,
      keyOf,
      this.#tiles.map(({ key }) => key),
    );
  }

  addAlwaysDrawn(indices: Set<number>): void {
    for (const { identity } of this.#tiles) indices.add(this.#list.content.indexOf(identity));
  }

  drawn(): void {
    this.#sheet?.update(this.#firstSurplus);
  }

  #read(): void {
    const { element, content } = this.#list;
    const children = [...element.querySelectorAll<HTMLElement>(`:scope > ${TILE}`)];
    const old = new Map(this.#tiles.map((tile) => [tile.element, tile]));
    const tiles = children.slice(0, MAX_TILES).map((child) => old.get(child) ?? new Tile(child));
    this.#hasRead = true;
    if (children.length > MAX_TILES && !this.#firstSurplus)
      warn(
        `${nameOf(element)} shows only the first ${MAX_TILES} of its children. Give it the rest as items or src.`,
      );
    this.#firstSurplus = children[MAX_TILES];
    if (tiles.length === this.length && tiles.every((tile, i) => tile === this.#tiles[i])) return;
    this.#tiles = tiles;
    this.#byIdentity = new Map(tiles.map((tile, index) => [tile.identity, Object.assign(tile, { index })]));
    for (const { identity, nestedLists } of old.values())
      if (this.indexOf(identity) < 0) nestedLists.release();
    this.order = {};
    this.edits++;
    content.rows = this;
    this.#list.invalidateItems();
    this.#sheet ??= new TileSheet(this.#list);
  }
}
