/** Cells are light DOM, so styles for what is in them go to the tree that the list is in. */
export function adoptAround(list: Element, sheet: CSSStyleSheet | undefined): void {
  const root = list.getRootNode() as Partial<DocumentOrShadowRoot>;
  // A sheet belongs to one document; a list moved into a frame goes unstyled there.
  if (!sheet || !root.adoptedStyleSheets || list.ownerDocument !== document) return;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
