import type { Snippet } from 'svelte';
import type { ViewContext } from '../../core/views/types.js';

export type ViewSnippet<T = unknown> = Snippet<[item: T, view: ViewContext]>;

/** What a view that was made of a snippet returns. */
export class SnippetContent {
  readonly snippet: ViewSnippet;
  readonly data: unknown;
  readonly view: ViewContext;

  constructor(snippet: ViewSnippet, data: unknown, view: ViewContext) {
    this.snippet = snippet;
    this.data = data;
    this.view = view;
  }
}
