import { isWebKit } from '../viewport/frames.js';
import { adoptAround } from '../views/adopt.js';

/** For each of the lists' style sheets, its rules for cells. */
const derivedSheets = new WeakMap<CSSStyleSheet, CSSStyleSheet>();

/**
 * Holds a list's cells. WebKit builds a shadow host's boxes anew whenever it gains or loses a child, which ends any
 * scroll that is under way. So there the cells lie in one child without a box; elsewhere, in the list itself.
 */
export class WebKitCellParent {
  readonly #list: HTMLElement;
  readonly #element: HTMLElement | undefined;

  constructor(list: HTMLElement) {
    this.#list = list;
    if (!isWebKit()) return;
    this.#element = Object.assign(document.createElement('div'), { className: 'jubako-shelf' });
    this.#element.style.setProperty('display', 'contents', 'important');
  }

  /** `name` is the class that gives the track its direction. */
  orient(name: string): void {
    this.#element?.setAttribute('data-track', name);
  }

  /** The parent for cells. With `mustBeLast`, it is put after the declared rows, as its cells are. */
  get(mustBeLast = false): HTMLElement {
    const list = this.#list;
    const element = this.#element;
    if (!element) return list;
    if (element.parentNode !== list || (mustBeLast && element.nextElementSibling)) list.append(element);
    this.adoptStyles();
    return element;
  }

  /** Brings the cells' styles to the tree that the list is in now. */
  adoptStyles(): void {
    if (!this.#element) return;
    for (const sheet of this.#list.shadowRoot?.adoptedStyleSheets ?? [])
      adoptAround(this.#list, deriveSheet(sheet));
  }
}

/** `::slotted` reaches only a list's own children. A layer ranks against the page's rules just as it does. */
function deriveSheet(sheet: CSSStyleSheet): CSSStyleSheet {
  let derived = derivedSheets.get(sheet);
  if (derived) return derived;
  const rules = [...sheet.cssRules].filter(({ cssText }) => cssText.includes('::slotted'));
  const text = (rules as CSSStyleRule[]).map(
    ({ selectorText, style }) =>
      `${selectorText.split(', ').flatMap(rewriteSelector).join()}{${style.cssText}}`,
  );
  derivedSheets.set(sheet, (derived = new CSSStyleSheet()));
  derived.replaceSync(`@layer jubako{${text.join('')}}`);
  return derived;
}

/** Rewrites `:host(list) .track ::slotted(cell)`, of which the first two parts are optional. */
function rewriteSelector(selector: string): string[] {
  const [, list = '*', track, cell] =
    /^(?::host\((.+?)\) )?(?:\.(\w+) )?::slotted\((.+)\)$/.exec(selector) ?? [];
  return cell ? [`${list}>.jubako-shelf${track ? `[data-track=${track}]` : ''}>${cell}`] : [];
}
