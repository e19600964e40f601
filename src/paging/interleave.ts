import type { Key } from '../util/keys.js';
import type { BaseList } from './base-list.js';
import { keyFrom } from './concat.js';
import { mapDemand, pageAt, type Contents, type Demand, type LoadedPage, type Batch } from './contents.js';
import { DerivedList } from './derived-list.js';
import { wholeNumber } from './options.js';
import { toList, type ListLike } from './to-list.js';
import type { LoadStates, PagedList } from './types.js';

export interface InterleaveOptions {
  /** How many items of the main list come before each extra. Default: 1. */
  every?: number;
}

/**
 * A list with an item of another put in at intervals, such as articles with adverts. It never waits for an extra:
 * one that is late is put in when it comes. It ends where the main list does.
 */
export function interleave<T, E>(
  main: ListLike<T>,
  extras: ListLike<E>,
  options: InterleaveOptions = {},
): PagedList<T | E> {
  const every = wholeNumber('every', options.every, 1, 1);
  return new InterleavedList<T, E>(
    toList(main, 'interleave()'),
    toList(extras, 'interleave()') as BaseList<E>,
    every,
  );
}

class InterleavedList<T, E> extends DerivedList<T, T | E> {
  readonly #extras: BaseList<E>;
  readonly #every: number;

  constructor(main: BaseList<unknown>, extras: BaseList<E>, every: number) {
    const made = new WeakMap<readonly T[], Batch<T | E>>();
    super([main, extras], {
      page(page) {
        const batch = insertExtras(page, extras.contents, every);
        const old = made.get(page.items);
        // Return the old batch if nothing changed, because `driftOf` recognises a page by the identity of its items
        // array.
        if (old?.items.length === batch.items.length && old.items.every((item, i) => item === batch.items[i]))
          return old;
        made.set(page.items, batch);
        return batch;
      },
    });
    this.#extras = extras;
    this.#every = every;
  }

  protected override get stepInputs(): readonly unknown[] {
    return [this.#extras.contents];
  }

  /** A failure of the extras becomes this list's `append` error, unless the main list has an `append` error itself. */
  protected override compose(old: Contents<T | E>): [Contents<T | E>, LoadStates] {
    const [contents, states] = super.compose(old);
    const { refresh, append } = this.#extras.loadStates;
    const failure = [refresh, append].find(({ error }) => error);
    if (!failure || states.append.error || contents.length === 0) return [contents, states];
    return [contents, { ...states, append: { ...failure, endReached: states.append.endReached } }];
  }

  protected override distribute(demands: readonly Demand[]): (readonly Demand[] | undefined)[] {
    const [main = []] = super.distribute(demands);
    const { origin, length } = this.source.contents;
    const slotOf = (index: number): number =>
      Math.max(0, Math.floor((Math.min(index, length) - origin) / this.#every));
    return [
      main,
      main.map((demand) => mapDemand(demand, (index) => slotOf(index) + this.#extras.contents.origin)),
    ];
  }
}

/**
 * Inserts the extras into one page. Slots are computed from positions, not indices, so an extra stays after the same
 * item when pages are dropped or prepended.
 */
function insertExtras<T, E>(page: LoadedPage<T>, extras: Contents<E>, every: number): Batch<T | E> {
  const items: (T | E)[] = [];
  const keys: (Key | undefined)[] = [];
  page.items.forEach((item, i) => {
    keys[items.push(item) - 1] = page.keys[i];
    const slot = (page.at + i + 1) / every - 1;
    const from = Number.isInteger(slot) && slot >= 0 ? pageAt(extras.pages, slot) : undefined;
    if (from)
      keys[items.push(from.items[slot - from.at] as E) - 1] = keyFrom(
        1,
        from.keys[slot - from.at] ?? `#${slot}`,
      );
  });
  return { items, keys };
}
