import { isObject } from '../core/guards.js';
import { toKey, type Key, type KeyReader } from '../core/keys.js';
import { describe } from '../core/messages.js';
import type { Page } from './types.js';

/** After this many pages in a row with nothing new, the source is taken to be stuck. */
export const MAX_EMPTY_PAGES = 20;

/** The pages of one run through a source, from its first page on. A refresh starts another. */
export class Generation<T, K> {
  readonly items: T[] = [];
  pages = 0;
  nextKey: K | undefined;
  readonly #itemKeys = new Set<Key | undefined>();
  readonly #pageKeys = new Set<K | undefined>();
  #emptyPages = 0;
  /** Set when a page pointed back: a retry asks for it again, only to learn its next key. */
  #askingAgain = false;

  get ended(): boolean {
    return this.pages > 0 && this.nextKey == null && !this.#askingAgain;
  }

  /** Takes in the answer to `nextKey`. Returns an error if going on from here would never end. */
  add(page: Page<T, K>, keyOf: KeyReader<T>, onRepeat?: (key: Key) => void): Error | undefined {
    const added = this.#askingAgain ? 0 : this.#addItems(page.items, keyOf, onRepeat);
    this.pages++;
    if (!isObject(this.nextKey)) this.#pageKeys.add(this.nextKey);
    this.#askingAgain = page.nextKey != null && this.#pageKeys.has(page.nextKey);
    if (this.#askingAgain) {
      return new Error(
        `The next key ${describe(page.nextKey)} repeats a page that has already loaded, so paging stopped. ` +
          'Give every page a new next key, and none to the last.',
      );
    }
    this.nextKey = page.nextKey;
    this.#emptyPages = added > 0 ? 0 : this.#emptyPages + 1;
    if (this.ended || this.#emptyPages < MAX_EMPTY_PAGES) return undefined;
    this.#emptyPages = 0;
    return new Error(
      `${MAX_EMPTY_PAGES} pages in a row were empty or repeated earlier ones while the source said there was ` +
        'more, so paging stopped. At the end, let hasMore return false or give no next key.',
    );
  }

  /** Leaves out what an earlier page had: offset pages overlap when the server gains an item. */
  #addItems(items: readonly T[], keyOf: KeyReader<T>, onRepeat?: (key: Key) => void): number {
    const before = this.items.length;
    const keys = Array.from(items, (item, i) => toKey(keyOf(item, before + i)));
    keys.forEach((key, i) => {
      if (key !== undefined && this.#itemKeys.has(key)) onRepeat?.(key);
      else this.items.push(items[i] as T);
    });
    for (const key of keys) this.#itemKeys.add(key);
    return this.items.length - before;
  }
}
