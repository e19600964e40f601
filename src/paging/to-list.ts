import { isArray } from '../util/guards.js';
import { readId, toKey, type Key } from '../util/keys.js';
import { describe } from '../util/messages.js';
import { BaseList, isPagedList } from './base-list.js';
import type { Contents } from './contents.js';
import { COMPLETE } from './load-state.js';
import type { PagedList } from './types.js';

/** An array as a paged list that has nothing left to load. */
class FixedList<T> extends BaseList<T> {
  readonly loadStates = COMPLETE;
  readonly refreshes = 0;
  readonly contents: Contents<T>;

  constructor(array: readonly T[]) {
    super();
    const page = { at: 0, items: [...array], keys: array.map((item) => this.keyOf(item)) };
    this.contents = { pages: [page], origin: 0, length: array.length, revision: {} };
  }

  keyOf(item: T): Key | undefined {
    return toKey(readId(item, 0));
  }

  adoptKey(): void {}
  faultAt(): undefined {}
  retry(): void {}
  forget(): void {}
  refresh(): void {}
  invalidate(): void {}
  protected advance(): void {}
  protected suspend(): void {}
}

/** What `concat` and `interleave` take. */
export type ListLike<T> = PagedList<T> | readonly T[];

export function toList(source: unknown, taker: string): BaseList<unknown> {
  if (isArray(source)) return new FixedList(source);
  if (isPagedList(source)) return source;
  throw new TypeError(
    `${taker} got ${describe(source)}, which is not a list. Give it a paged list or an array.`,
  );
}
