import { parentOf } from '../../core/cells/ancestors.js';
import { lists, rowElements, type List } from '../../core/list/list.js';
import { RestDetector } from '../../core/scroll/rest-detector.js';
import { afterDraw } from '../../core/viewport/scheduler.js';
import { listen } from '../../util/listen.js';

/** What a link, a label, a form or a script is likely to reach for. */
const REACHABLE = '[id], [name], [href], [tabindex], [contenteditable], button, input, select, textarea';

/** The lists that have been on screen. One that is put back into the document keeps its place, whatever the address. */
const opened = new WeakSet<List>();

/**
 * Lets the browser reach what is in a declared row that is not drawn.
 *
 * Nothing in a row with `display: none` can be found, focused or scrolled to. So a far row is parked instead: it becomes
 * a scroller of its own, outside the window and as large as the list's viewport, whose content the browser lays out only
 * on demand. Whatever reaches into the row scrolls it, and the list then shows the part that it was scrolled to.
 */
export class FarRows {
  /** The styles of the parked rows. */
  readonly sheet: CSSStyleSheet;
  readonly document: Document;
  readonly #list: List;
  readonly #listening = new AbortController();
  /** A link may ask for a text as the document loads, and scripts are not told of that. */
  #maySearch: boolean;
  #height = 0;
  #rules = '';

  /** `parkAll` is called when `parks` has become true for every row. */
  constructor(list: List, view: Window & typeof globalThis, parkAll: () => void) {
    const { document } = view;
    const { signal } = this.#listening;
    const on = <E>(
      target: EventTarget | undefined,
      type: string,
      listener: (event: E) => unknown,
      capture = false,
    ): unknown => listen(target, type, listener, { signal, capture });
    const expectSearch = (): void => {
      if (this.#maySearch) return;
      this.#maySearch = true;
      parkAll();
    };
    let isTraversal = false;
    let moving: Element;
    let selected: Node | null | undefined;
    this.#list = list;
    this.document = document;
    this.sheet = new view.CSSStyleSheet();
    this.#maySearch = document.readyState !== 'complete';
    this.#write();

    // A smooth scroll says where it is going only by arriving there, which without `scrollend` has to be watched for.
    const rest = new RestDetector(() => this.#scrolled(moving));
    on(
      list.element,
      'onscrollend' in view ? 'scrollend' : 'scroll',
      ({ target, type }: { target: Element; type: string }) => {
        if (!target.shadowRoot?.adoptedStyleSheets.includes(this.sheet)) return;
        moving = target;
        if (type === 'scroll') rest.moved();
        else this.#scrolled(moving);
      },
      true,
    );
    // The browser's search field takes the focus from the window.
    on(view, 'blur', expectSearch);
    on(
      view,
      'keydown',
      ({ key, code, ctrlKey, metaKey }: KeyboardEvent) => {
        if (key === 'F3' || ((ctrlKey || metaKey) && /^Key[FG]/.test(code))) expectSearch();
        if (key !== 'Tab' && code !== 'Tab') return;
        // Parked rows are no Tab stops.
        this.sheet.replaceSync(`${this.#rules}:host(:not(:focus-within)){display:none!important}`);
        setTimeout(() => this.sheet.replaceSync(this.#rules));
      },
      true,
    );
    // The row is drawn before the browser follows the link, which then scrolls as it always does.
    on(view, 'click', (event: MouseEvent) => {
      const link = (event.composedPath() as HTMLAnchorElement[]).find(({ hash }) => hash);
      if (
        !link ||
        event.defaultPrevented ||
        event.ctrlKey ||
        event.metaKey ||
        event.shiftKey ||
        link.target === '_blank' ||
        link.href !== new URL(link.hash, document.URL).href
      )
        return;
      if (link.hash.includes(':~:')) expectSearch();
      // The browser is about to note the document's offset for Back, so there the row has to wait for `hashchange`.
      if (!list.settings.followsPage || link.href === document.URL) drawRowsAround(this.#targetOf(link.hash));
    });
    on((view as { navigation?: EventTarget }).navigation, 'navigate', (event: { navigationType: string }) => {
      isTraversal = event.navigationType === 'traverse';
    });
    // After Back, the browser has already restored the offset of the document.
    on(view, 'hashchange', () => (isTraversal && list.settings.followsPage) || this.#followAddress());
    // `window.find()` selects its match, but does not scroll a parked row.
    on(document, 'selectionchange', () => {
      const { anchorNode, focusNode, isCollapsed } = document.getSelection() ?? {};
      const isNew = anchorNode !== selected;
      selected = anchorNode;
      if (!isNew || isCollapsed) return;
      const row = [...list.element.children].find((child) => child.contains(anchorNode ?? null));
      if (row?.contains(focusNode ?? null) && drawRowsAround(row))
        anchorNode?.parentElement?.scrollIntoView({ block: 'nearest' });
    });
  }

  /** Whether a far row is parked. Any other has no box at all, which costs less. */
  parks(row: Element): boolean {
    return this.#maySearch || row.querySelector(REACHABLE) !== null;
  }

  /** Called when the list is on screen and at rest. */
  update(): void {
    const { metrics, scrollPosition } = this.#list.viewport;
    this.#height = metrics.size - metrics.scrollPaddingStart - metrics.scrollPaddingEnd;
    this.#write(
      this.#list.viewport.track.element.clientWidth / (this.#list.scope?.memory.geometry.layout.lanes ?? 1),
    );
    // A saved place, or a script's own scroll, wins over the address.
    if (!opened.has(this.#list) && !scrollPosition.target) afterDraw(() => this.#followAddress(true));
    opened.add(this.#list);
  }

  stop(): void {
    this.#listening.abort();
  }

  /** The margins let any part of the content be aligned with any part of the scroller. */
  #write(width = 0): void {
    const host = `position:fixed;inset:auto auto 9999px 0;width:${width}px;height:${this.#height}px;min-height:0;max-height:none;`;
    const scrolling = 'overflow:auto;scrollbar-width:none;scroll-behavior:auto;transition:none;';
    const content = `display:block;flex:auto;margin:${this.#height}px 0 1e6px;content-visibility:auto;`;
    // Firefox never runs a smooth scroll of an unseen scroller, unless the reader cannot scroll it. Chromium's search does
    // not scroll one that the reader cannot.
    const inFirefox = '@supports (-moz-appearance:none){:host{overflow:hidden;}}';
    const rules = `:host{${host}${scrolling}}div{${content}}${inFirefox}`.replaceAll(';', '!important;');
    if (rules !== this.#rules) this.sheet.replaceSync((this.#rules = rules));
  }

  #scrolled(row: Element): void {
    const { element, settings } = this.#list;
    if (!row.scrollTop) return;
    const offset = this.#height - row.scrollTop;
    drawRowsAround(row, 'start', offset);
    // The browser does not scroll what is around a fixed box.
    const shown = row.querySelector(':focus') ?? (settings.followsPage ? undefined : element);
    shown?.scrollIntoView({ block: 'nearest' });
  }

  #followAddress(isFirst = false): void {
    const target = this.#targetOf(this.document.location.hash);
    // At the start the browser has scrolled, if at all, before the rows had their places.
    if (drawRowsAround(target) || isFirst) target?.scrollIntoView?.();
  }

  /** The element in this list that a URL's fragment names. */
  #targetOf(hash: string): Element | undefined {
    let name = hash.slice(1);
    try {
      if (!this.document.getElementById(name)) name = decodeURIComponent(name);
    } catch {
      // A stray percent sign stands for itself.
    }
    const target =
      this.document.getElementById(name) ??
      [...this.document.anchors].find((each) => name && each.name === name);
    return target !== this.#list.element && this.#list.element.contains(target ?? null) ? target : undefined;
  }
}

/**
 * Scrolls at once to each declared row that contains a node and is not drawn, the outermost first. Returns whether there
 * was any. `offset` is for the innermost.
 */
export function drawRowsAround(
  node: Node | null | undefined,
  align: 'start' | 'nearest' = 'start',
  offset = 0,
): boolean {
  if (!node) return false;
  const hasScrolled = drawRowsAround(parentOf(node), align);
  const list = rowElements.has(node) ? lists.get(node.parentNode ?? node) : undefined;
  list?.flush();
  const index = list?.api('rows')?.of(list).indexOfElement(node) ?? -1;
  if (!list || index < 0 || list.viewport.cells.at(index)) return hasScrolled;
  // The browser would restore this offset when the row is parked again, and a scroll to the same place would go unnoticed.
  (node as Element).scrollTop = 0;
  for (const behavior of list.behaviors.all) behavior.scrollRequested?.();
  void list.viewport.scrollTo({ index, align, offset });
  list.flush();
  return true;
}
