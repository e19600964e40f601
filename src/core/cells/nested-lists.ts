import { findUpward, parentOf } from './ancestors.js';
import type { Cell } from './cell.js';

/** A list inside a row. */
export interface NestedList {
  readonly element: HTMLElement;
  /** The row around it shows something else now, or nothing. */
  rowChanged(): void;
}

const nests = new WeakMap<object, Nest>();

/** Links the element of a row to the lists inside it, however they got there. */
export class Nest {
  readonly lists = new Set<NestedList>();
  /** The cell that has the element now. */
  cell: Cell | undefined;
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
    nests.set(element, this);
  }

  /** The nest of a cell's or a declared row's element. */
  static of(target: EventTarget): Nest | undefined {
    const nest = nests.get(target);
    // What is stamped inside a declared row shares that row's nest.
    return nest && (nests.get((target as Node).parentNode ?? target) ?? nest);
  }

  /** The nearest nest above a node, through shadow roots. */
  static around(node: Node): Nest | undefined {
    return findUpward(parentOf(node), (above) => Nest.of(above));
  }

  /** Ends the link, when a cell is thrown away or a declared row leaves its recycler. */
  dissolve(): void {
    if (nests.get(this.#element) === this) nests.delete(this.#element);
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
      a.getRootNode() === b.getRootNode() ? [a, b] : [this.#surface(a), this.#surface(b)];
    if (first === second) return 0;
    return first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  }

  /** The node itself, or the shadow host that stands for it in the row's own tree. */
  #surface(node: Node): Node {
    const root = node.getRootNode();
    return root instanceof ShadowRoot && root !== this.#element.getRootNode()
      ? this.#surface(root.host)
      : node;
  }
}
