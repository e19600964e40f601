import { flushSync, mount, unmount, type Component, type Snippet } from 'svelte';
import { requestCommit } from '../../core/viewport/scheduler.js';
import type { ViewContext, ViewFunction } from '../../core/views/types.js';
import { OutletRenderer, type Mount, type Outlet } from '../outlet-renderer.js';
import Cell from './Cell.svelte';
import { SnippetContent, type ViewSnippet } from './snippet-content.js';

export const renderer = new OutletRenderer<SnippetContent>(
  (result) => result instanceof SnippetContent,
  'A snippet is the view of a list outside Svelte. Render the list with Recycler or Carousel from jubako/svelte.',
);

const views = new WeakMap<object, ViewFunction<never>>();

/** Makes a view of a snippet, for `row()` and `carouselRow()`. The list has to be one of these components. */
export function snippetView<T>(snippet: Snippet<[item: T, view: ViewContext]>): ViewFunction<T> {
  // The same snippet gives the same view, because a new view would make every cell bind again.
  const view =
    views.get(snippet) ?? ((data, context) => new SnippetContent(snippet as ViewSnippet, data, context));
  views.set(snippet, view);
  return view as ViewFunction<T>;
}

interface CellExports {
  update(content: SnippetContent): void;
}

const changed = new Set<MountedCells>();

/** Mounts a snippet in each of one element's cells, with the context of that element's component. */
export class MountedCells implements Outlet<SnippetContent> {
  readonly #context: Map<unknown, unknown>;
  readonly #mounted = new Map<HTMLElement, { readonly cell: CellExports; readonly key: string }>();
  /** What each cell is to show after the next commit. */
  readonly #pending = new Map<HTMLElement, readonly [SnippetContent, Mount] | undefined>();

  constructor(context: Map<unknown, unknown>) {
    this.#context = context;
  }

  show(host: HTMLElement, content: SnippetContent, stay: Mount): void {
    this.#change(host, [content, stay]);
  }

  clear(host: HTMLElement): void {
    this.#change(host, undefined);
  }

  destroy(): void {
    this.#pending.clear();
    for (const { cell } of this.#mounted.values()) void unmount(cell);
    this.#mounted.clear();
  }

  #change(host: HTMLElement, next: readonly [SnippetContent, Mount] | undefined): void {
    this.#pending.set(host, next);
    changed.add(this);
    requestCommit(MountedCells.#commit);
  }

  #apply(): void {
    for (const [target, next] of this.#pending) {
      const old = this.#mounted.get(target);
      this.#pending.delete(target);
      if (old && old.key === next?.[1].key) old.cell.update(next[0]);
      else {
        if (old) void unmount(old.cell);
        this.#mounted.delete(target);
        if (!next) continue;
        const [first, { key, fail }] = next;
        const type = Cell as unknown as Component<object, CellExports>;
        this.#mounted.set(target, {
          key,
          cell: mount(type, { target, context: this.#context, props: { first, fail } }),
        });
      }
    }
  }

  static #commit(this: void): void {
    for (const each of changed) {
      changed.delete(each);
      each.#apply();
    }
    flushSync();
  }
}
