/** The first thing that `pick` finds at a node or above it, through shadow roots. */
export function findUpward<T>(start: Node | null, pick: (node: Node) => T | undefined): T | undefined {
  for (let node = start; node; node = parentOf(node)) {
    const found = pick(node);
    if (found) return found;
  }
  return undefined;
}

export function parentOf(node: Node): Node | null {
  return (
    node.parentNode ??
    (node.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? ((node as ShadowRoot).host ?? null) : null)
  );
}

/** The parent element in the flat tree. Unlike `parentOf`, this follows slots. */
export function flatTreeParent(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
}
