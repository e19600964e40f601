import { LIVE_CHILDREN, type DeclaredBox } from '../../core/cells/declared-box.js';
import { NestedLists } from '../../core/cells/nested-lists.js';
import type { RowDescription } from '../../core/content/entries.js';
import { createElement } from '../../core/views/create-element.js';

/** One of a carousel's own children. `TileSheet` places it, so the style that its cell writes to goes unused. */
export class Tile implements DeclaredBox, RowDescription {
  /** It is not the tile itself, because a row's memory keeps identities after its carousel has gone. */
  readonly identity = {};
  readonly view = LIVE_CHILDREN;
  readonly element: HTMLElement;
  readonly roleElement: HTMLElement;
  readonly nestedLists: NestedLists;
  /** Its place among the tiles. */
  index = 0;

  constructor(element: HTMLElement) {
    this.element = this.roleElement = element;
    this.nestedLists = new NestedLists(element);
  }

  get key(): string {
    const { dataset, id } = this.element;
    return dataset['key'] ?? dataset['id'] ?? (id || `tile-${this.index + 1}`);
  }

  show(): CSSStyleDeclaration {
    return createElement('div').style;
  }
}
