import type { CSSResult, ReactiveElement } from 'lit';
import { isWebKit } from '../viewport/frames.js';
import { adoptIntoRoot } from '../views/adopt.js';
import { createElement } from '../views/create-element.js';

/** Maps each shadow style sheet of a list to a copy of its cell rules, rewritten to apply from outside. */
const derivedSheets = new WeakMap<CSSStyleSheet, CSSStyleSheet>();

/**
 * Provides the parent element of a list's cells. WebKit rebuilds a shadow host's layout boxes whenever the host gains
 * or loses a child, which ends any scroll in progress. So in WebKit the cells go into a single child with `display:
 * contents`. In other browsers they are children of the list itself.
 */
export class WebKitCellParent {
  readonly #list: HTMLElement;
  readonly #element: HTMLElement | undefined;

  constructor(list: HTMLElement) {
    this.#list = list;
    if (!isWebKit()) return;
    this.#element = createElement('div', { className: 'jubako-shelf' });
    this.#element.style.setProperty('display', 'contents', 'important');
  }

  /** Takes over the track's classes, which rules outside the shadow root cannot see. */
  mirror(track: Element): void {
    this.#element?.setAttribute('data-track', track.className);
  }

  /** Returns the parent for cells. `mustBeLast` moves it after the declared rows, since its cells come after them. */
  get(mustBeLast = false): HTMLElement {
    const list = this.#list;
    const element = this.#element;
    if (!element) return list;
    if (element.parentNode !== list || (mustBeLast && element.nextElementSibling)) list.append(element);
    this.adoptStyles();
    return element;
  }

  /**
   * Adopts the cells' styles into the document or shadow root that now contains the list. There they apply to every list,
   * so they come from the element's class, and not from sheets that this one list has added.
   */
  adoptStyles(): void {
    if (!this.#element) return;
    for (const styles of (this.#list.constructor as typeof ReactiveElement).elementStyles)
      adoptIntoRoot(this.#list, deriveSheet((styles as CSSResult).styleSheet ?? (styles as CSSStyleSheet)));
  }
}

/**
 * Copies a sheet's `::slotted` rules as ordinary rules, because `::slotted` matches only a list's direct children. The
 * copy is in a cascade layer, which ranks against the document's rules just as `::slotted` does.
 */
function deriveSheet(sheet: CSSStyleSheet): CSSStyleSheet {
  let derived = derivedSheets.get(sheet);
  if (derived) return derived;
  derivedSheets.set(sheet, (derived = new CSSStyleSheet()));
  derived.replaceSync(`@layer jubako{${cellRulesIn(sheet)}}`);
  return derived;
}

/** A rule with no selector is a group such as `@media`, which is copied around the cell rules that it holds. */
function cellRulesIn({ cssRules }: Pick<CSSStyleSheet, 'cssRules'>): string {
  return ([...cssRules] as CSSStyleRule[])
    .filter(({ cssText }) => cssText.includes('::slotted'))
    .map((rule) =>
      rule.selectorText
        ? `${rule.selectorText.split(', ').flatMap(rewriteSelector).join()}{${rule.style.cssText}}`
        : `${rule.cssText.split('{')[0]}{${cellRulesIn(rule)}}`,
    )
    .join('');
}

/** Rewrites `:host(list) .track ::slotted(cell)::after`, of which only `::slotted(cell)` is required. */
function rewriteSelector(selector: string): string[] {
  const [, list = '*', track = 'track', cell, pseudo] =
    /^(?::host\((.+?)\) )?(?:\.(\w+) )?::slotted\((.+)\)(.*)/.exec(selector) ?? [];
  return cell ? [`${list}>.jubako-shelf[data-track~=${track}]>${cell}${pseudo}`] : [];
}
