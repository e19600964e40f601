import type { CSSResultOrNative } from 'lit';

/** For each frame or popup, its copies of our sheets. A constructed sheet can be used only in the document that made it. */
const copies = new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();

/** Adopts a sheet into the document or shadow root that contains the list, because cells are in its light DOM. */
export function adoptIntoRoot(list: Element, sheet: CSSResultOrNative | undefined): void {
  toggleSheet(list.getRootNode(), sheet, true);
}

/** Adds a sheet to a document or a shadow root, or removes it. */
export function toggleSheet(
  root: (Node & Partial<DocumentOrShadowRoot>) | null | undefined,
  styles: CSSResultOrNative | undefined,
  isOn: boolean,
): void {
  const sheets = root?.adoptedStyleSheets;
  const sheet = sheets && styles && sheetFor(root.ownerDocument ?? (root as Document), styles);
  if (sheet && sheets.includes(sheet) !== isOn)
    root.adoptedStyleSheets = isOn ? [...sheets, sheet] : sheets.filter((other) => other !== sheet);
}

/** Returns nothing for a document without a window, such as a template's, where nothing is shown. */
function sheetFor(owner: Document, styles: CSSResultOrNative): CSSStyleSheet | undefined {
  const view = owner.defaultView;
  if (!view) return undefined;
  if (styles instanceof view.CSSStyleSheet) return styles;
  if (owner === document) return styles.styleSheet;
  const known = copies.get(owner) ?? new WeakMap<CSSResultOrNative, CSSStyleSheet>();
  copies.set(owner, known);
  if (!known.has(styles)) {
    const copy = new view.CSSStyleSheet();
    const parts = [...((styles as Partial<CSSStyleSheet>).cssRules ?? [styles])];
    copy.replaceSync(parts.map(({ cssText }) => cssText).join(''));
    known.set(styles, copy);
  }
  return known.get(styles);
}
