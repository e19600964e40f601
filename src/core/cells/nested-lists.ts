import { findUpward, parentOf } from './ancestors.js';

/** A list inside a row. */
export interface NestedList {
  readonly element: HTMLElement;
  /** Called when the enclosing row's cell is bound to another entry, or unbound. */
  rowChanged(): void;
  /** Looks whether the list has come to lie under the pointer. */
  checkHover(): void;
}

const byRowElement = new WeakMap<object, NestedLists>();

/** Links the element of a row to the lists inside it, however they got there. */
export class NestedLists {
  readonly lists = new Set<NestedList>();
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
    byRowElement.set(element, this);
  }

  /** The instance that belongs to a cell's element or to a declared row's element. */
  static of(target: EventTarget): NestedLists | undefined {
    const own = byRowElement.get(target);
    // A cell that is rendered inside a declared row shares that row's instance.
    return own && (byRowElement.get((target as Node).parentNode ?? target) ?? own);
  }

  /** The instance of the nearest row above a node, through shadow roots. */
  static around(node: Node): NestedLists | undefined {
    return findUpward(parentOf(node), (above) => NestedLists.of(above));
  }

  /** Ends the link, when a cell is thrown away or a declared row leaves its recycler. */
  release(): void {
    if (byRowElement.get(this.#element) === this) byRowElement.delete(this.#element);
    this.notify();
  }

  notify(): void {
    for (const list of this.lists) list.rowChanged();
  }

  /** The key of a list's memory within its row: the list's id, or else its position among the lists without an id. */
  nameOf(list: NestedList): string | number {
    if (list.element.id) return list.element.id;
    if (this.lists.size === 1) return 0;
    return [...this.lists]
      .filter(({ element }) => !element.id && element.isConnected)
      .sort((a, b) => this.#compare(a.element, b.element))
      .indexOf(list);
  }

  #compare(a: Node, b: Node): number {
    const [first, second] =
      a.getRootNode() === b.getRootNode() ? [a, b] : [this.#hostInRow(a), this.#hostInRow(b)];
    if (first === second) return 0;
    return first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  }

  /** The node itself or, if it is in a shadow tree, the shadow host that contains it in the row's own tree. */
  #hostInRow(node: Node): Node {
    const root = node.getRootNode();
    return root instanceof ShadowRoot && root !== this.#element.getRootNode()
      ? this.#hostInRow(root.host)
      : node;
  }
}
