/** Adopts a sheet into the document or shadow root that contains the list, because cells are in its light DOM. */
export function adoptIntoRoot(list: Element, sheet: CSSStyleSheet | undefined): void {
  // A constructed sheet belongs to one document, so a list that has moved into a frame goes unstyled there.
  if (list.ownerDocument === document)
    toggleSheet(list.getRootNode() as Partial<DocumentOrShadowRoot>, sheet, true);
}

/** Adds a sheet to a document or a shadow root, or removes it. */
export function toggleSheet(
  root: Partial<DocumentOrShadowRoot> | null,
  sheet: CSSStyleSheet | undefined,
  isOn: boolean,
): void {
  const sheets = root?.adoptedStyleSheets;
  if (sheet && sheets && sheets.includes(sheet) !== isOn)
    root.adoptedStyleSheets = isOn ? [...sheets, sheet] : sheets.filter((other) => other !== sheet);
}
