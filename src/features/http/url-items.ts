import type { BindingScope } from '../../core/cells/binding.js';
import type { KeptPages } from '../../core/content/list-memory.js';
import type { Behavior } from '../../core/list/behavior.js';
import { listOf, type List } from '../../core/list/list.js';
import { urlPager, type FromUrlOptions, type RequestOptions } from '../../paging/http/from-url.js';
import { lackedFetcher } from '../../paging/http/late-fetcher.js';
import { hasInputs, keptPages } from '../paging/index.js';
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

  constructor(list: List) {
    this.#list = list;
  }

  pagesFor({ memory }: BindingScope): KeptPages | undefined {
    const { element } = this.#list;
    const { items, src } = element;
    if (items != null || !src) return undefined;
    // A removed attribute is null and one never set is undefined, but both mean the same.
    const [itemsPath, nextPath, cursorParam, pageParam, offsetParam] = [
      element.itemsPath,
      element.nextPath,
      element.cursorParam,
      element.pageParam,
      element.offsetParam,
    ].map((value) => value || undefined);
    const options = { itemsPath, nextPath, cursorParam, pageParam, offsetParam };
    const inputs = [src, ...Object.values(options)];
    const pages: UrlPages = hasInputs(memory.pages, inputs)
      ? memory.pages
      : createPages(src, element.baseURI, options, inputs);
    pages.requestOptions = this.#requestOptions;
    // The pages may have failed while their row was not drawn, or before this list was given its `fetcher`.
    retryWithFetcher(pages);
    return pages;
  }

  /**
   * Replaces the options callback with a snapshot. A framework may discard this element, and the callback, which the
   * row's memory holds, would keep the element from being garbage-collected.
   */
  left({ memory, outer }: BindingScope): void {
    const pages: UrlPages | undefined = memory.pages;
    if (pages && outer) pages.requestOptions = constant(requestOptionsOf(this.#list, listOf(outer)));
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
