/** Adopts a sheet into the document or shadow root that contains the list, because cells are in its light DOM. */
export function adoptIntoRoot(list: Element, sheet: CSSStyleSheet | undefined): void {
  const root = list.getRootNode() as Partial<DocumentOrShadowRoot>;
  // A constructed sheet belongs to one document, so a list that was moved into an iframe goes without it.
  if (!sheet || !root.adoptedStyleSheets || list.ownerDocument !== document) return;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
