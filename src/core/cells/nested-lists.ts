import { findUpward, parentOf } from './ancestors.js';

/** A list inside a row. */
export interface NestedList {
  readonly element: HTMLElement;
  /** The row around it shows something else now, or nothing. */
  rowChanged(): void;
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

  /** The nest of a cell's or a declared row's element. */
  static of(target: EventTarget): NestedLists | undefined {
    const own = byRowElement.get(target);
    // What is stamped inside a declared row shares that row's nest.
    return own && (byRowElement.get((target as Node).parentNode ?? target) ?? own);
  }

  /** The nearest nest above a node, through shadow roots. */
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

  /** What a list's memory is filed under: its id, else its place among the lists without one. */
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

  /** The node itself, or the shadow host that stands for it in the row's own tree. */
  #hostInRow(node: Node): Node {
    const root = node.getRootNode();
    return root instanceof ShadowRoot && root !== this.#element.getRootNode()
      ? this.#hostInRow(root.host)
      : node;
  }
}
