import type { BindingScope } from '../../core/cells/binding.js';
import type { KeptPages, ListMemory } from '../../core/content/list-memory.js';
import type { Behavior } from '../../core/list/behavior.js';
import { reportLoadState } from '../../core/list/events.js';
import { nameOf } from '../../core/list/settings.js';
import { listOf, type List } from '../../core/list/list.js';
import type { RequestOptions } from '../../paging/http/fetch-json.js';
import { urlPager, type FromUrlOptions } from '../../paging/http/from-url.js';
import { lackedFetcher } from '../../paging/http/late-fetcher.js';
import type { Key } from '../../util/keys.js';
import { hasInputs, keptPages, PagedListWatch, showSkeletons } from '../paging/index.js';
import { requestOptionsOf } from './properties.js';

/** The pages of a `src`. They outlive the element that first requested them, so `requestOptions` can be replaced. */
interface UrlPages extends KeptPages {
  requestOptions?: () => RequestOptions;
}

/**
 * Supplies a list with the pages of its `src`. Loaded pages are reused while `src` and its paging options are the same.
 */
export class UrlItems implements Behavior {
  readonly #list: List;
  /** With `keep-previous`, the pages of a new `src` until their first has loaded or failed. */
  #incoming: { readonly pages: UrlPages; readonly watch: PagedListWatch } | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  pagesFor({ memory, outer }: BindingScope): KeptPages | undefined {
    const { element } = this.#list;
    const { items, src } = element;
    const incoming = this.#incoming;
    if (items != null || !src) return this.#dropIncoming();
    // A removed attribute is null and one never set is undefined, but both mean the same.
    const [itemsPath, nextPath, cursorParam, pageParam, offsetParam, method] = [
      element.itemsPath,
      element.nextPath,
      element.cursorParam,
      element.pageParam,
      element.offsetParam,
      element.method,
    ].map((value) => value || undefined);
    const options = {
      itemsPath,
      nextPath,
      cursorParam,
      pageParam,
      offsetParam,
      method,
      placeholders: element.placeholders,
    };
    // A framework may pass an equal body as a new object in every render.
    const body = typeof element.body === 'string' ? element.body : JSON.stringify(element.body ?? undefined);
    const inputs = [src, body, ...Object.values(options)];
    const old: UrlPages | undefined = memory.pages;
    const pages: UrlPages =
      [old, incoming?.pages].find((each) => hasInputs(each, inputs)) ??
      createPages(src, element.baseURI, { ...options, body }, inputs);
    pages.requestOptions = this.#requestOptions;
    // The pages may have failed while their row was not drawn, or before this list was given its `fetcher`.
    retryWithFetcher(pages);
    const isAwaited =
      element.keepPrevious &&
      old?.pager.length &&
      pages !== old &&
      pages.pager.loadStates.refresh.status === 'loading';
    if (!isAwaited || pages !== incoming?.pages) this.#dropIncoming();
    if (!isAwaited) return pages;
    this.#incoming ??= { pages, watch: this.#watchFirstLoad(pages, outer?.row?.entry.key) };
    return old;
  }

  preparing(memory: ListMemory): void {
    const { items, src } = this.#list.element;
    if (items == null && src) showSkeletons(this.#list, memory);
  }

  /**
   * Replaces the options callback with a snapshot. A framework may discard this element, and the callback, which the
   * row's memory holds, would keep the element from being garbage-collected.
   */
  left({ memory, outer }: BindingScope): void {
    this.#dropIncoming();
    const pages: UrlPages | undefined = memory.pages;
    if (pages && outer) pages.requestOptions = constant(requestOptionsOf(this.#list, listOf(outer)));
  }

  #watchFirstLoad({ pager }: UrlPages, rowId: Key | undefined): PagedListWatch {
    const { element, viewport } = this.#list;
    const watch = new PagedListWatch(
      pager,
      () => {
        this.#list.invalidateItems();
        viewport.invalidate();
      },
      (type, state) =>
        reportLoadState(
          () => element,
          { rowId, type, ...state },
          `${nameOf(element)} could not load its items`,
        ),
    );
    watch.open();
    return watch;
  }

  #dropIncoming(): undefined {
    this.#incoming?.watch.close();
    this.#incoming = undefined;
  }

  readonly #requestOptions = (): RequestOptions => requestOptionsOf(this.#list);
}

/** Repeats the page loads that failed without a `fetcher`, if there is one now. */
export function retryWithFetcher(pages: UrlPages | undefined): void {
  if (!pages?.requestOptions) return;
  const { refresh, append } = pages.pager.loadStates;
  if (lackedFetcher(refresh.error ?? append.error) && pages.requestOptions().fetcher) pages.pager.retry();
}

// These two functions are outside the class so that their closures hold no reference to the element.
function createPages(src: string, base: string, options: FromUrlOptions, inputs: unknown[]): UrlPages {
  const pages: UrlPages = keptPages(
    urlPager(src, base, options, () => pages.requestOptions?.() ?? {}),
    inputs,
  );
  return pages;
}

function constant<T>(value: T): () => T {
  return () => value;
}
