import { expectList, ignoreRejection, isThenable } from '../util/guards.js';
import { readId, toKey, type Key } from '../util/keys.js';
import { describe } from '../util/messages.js';
import type { LoadedPage, Batch } from './contents.js';
import { DerivedList, oncePerPage, type Step } from './derived-list.js';
import { toList } from './to-list.js';
import type { Transform } from './types.js';

type Keyed<T> = readonly [item: T, key: Key | undefined];

function transform<T, U>(makeStep: () => Step<T, U>): Transform<T, U> {
  return (list) => new DerivedList<T, U>([toList(list, 'A transform')], makeStep());
}

function toBatch<T>(entries: readonly Keyed<T>[]): Batch<T> {
  return { items: entries.map(([item]) => item), keys: entries.map(([, key]) => key) };
}

/** Builds a `Step.page` hook that turns each item into any number of items. */
function eachItem<T, U>(
  expand: (item: T, key: Key | undefined, i: number, page: LoadedPage<T>) => Keyed<U>[],
): Step<T, U>['page'] {
  return oncePerPage((page) => toBatch(page.items.flatMap((item, i) => expand(item, page.keys[i], i, page))));
}

/** Pairs a new item with a key: its own id, else the key of the item that it came from plus `suffix`. */
function keyed<U>(item: U, from: Key | undefined, suffix: string): Keyed<U> {
  return [item, toKey(readId(item, 0)) ?? (from === undefined ? from : `${from}${suffix}`)];
}

/** Validates a transform's callback. A non-function throws now, and an async function throws when it is called. */
function checked<Args extends unknown[], R>(
  name: string,
  callback: (...args: Args) => R,
): (...args: Args) => R {
  if (typeof callback !== 'function')
    throw new TypeError(`${name}() got ${describe(callback)}. Give it a function.`);
  return (...args) => {
    const result = callback(...args);
    ignoreRejection(result);
    if (isThenable(result))
      throw new TypeError(`The function given to ${name}() returned a promise. Do async work in load.`);
    return result;
  };
}

/** Replaces each item. */
export function map<T, U>(convert: (item: T) => U): Transform<T, U> {
  const call = checked('map', convert);
  return transform(() => ({
    replacesItems: true,
    page: eachItem((item: T, key) => {
      const result = call(item);
      return [[result, key ?? toKey(readId(result, 0))]];
    }),
  }));
}

/** Keeps the items that pass. Loading goes on past pages that are left empty. */
export function filter<T, U extends T>(passes: (item: T) => item is U): Transform<T, U>;
/** The same for a test that does not narrow the type. */
export function filter<T>(passes: (item: T) => unknown): Transform<T, T>;
export function filter<T>(passes: (item: T) => unknown): Transform<T, T> {
  const call = checked('filter', passes);
  return transform(() => ({ page: eachItem((item: T, key) => (call(item) ? [[item, key]] : [])) }));
}

/** Replaces each item by any number of items. */
export function flatMap<T, U>(expand: (item: T) => readonly U[]): Transform<T, U> {
  const call = checked('flatMap', expand);
  return transform(() => ({
    replacesItems: true,
    page: eachItem((item: T, key) =>
      (expectList(call(item), 'The function given to flatMap()', 'items') as U[]).map((each, i): Keyed<U> =>
        // Several results may share the id of their source item, so the key is made from its key and their index.
        key === undefined ? keyed(each, key, '') : [each, `${key}/${i}`],
      ),
    ),
  }));
}

/**
 * Puts what `separate` returns, unless that is `null` or `undefined`, between two neighbours. At the very start
 * `before` is `undefined`, and at the very end `after`. Between two pages it is asked once both are there.
 */
export function insertSeparators<T, S>(
  separate: (before: T | undefined, after: T | undefined) => S | null | undefined,
): Transform<T, T | S> {
  const call = checked('insertSeparators', separate);
  const separator = (before: T | undefined, after: T | undefined, key: Key | undefined): Keyed<S>[] => {
    const item = call(before, after);
    return item == null ? [] : [keyed(item, key, '/separator')];
  };
  return transform(() => {
    const separatorsBefore = new WeakMap<object, { neighbour: unknown; batch: Batch<S> }>();
    const separatorsAtEnd = new WeakMap<object, { neighbour: unknown; batch: Batch<S> }>();
    return {
      page: eachItem<T, T | S>((item, key, i, { items }) => [
        ...(i > 0 ? separator(items[i - 1], item, key) : []),
        [item, key],
      ]),
      seam(before, after) {
        const [cache, cacheKey] = after
          ? [separatorsBefore, after.items]
          : [separatorsAtEnd, before?.items ?? separatorsAtEnd];
        const known = cache.get(cacheKey);
        if (known && known.neighbour === before?.items) return known.batch;
        const batch = toBatch(
          separator(before?.items.at(-1), after?.items[0], after ? after.keys[0] : '/end'),
        );
        cache.set(cacheKey, { neighbour: before?.items, batch });
        return batch;
      },
    };
  });
}

/** Puts an item before the first, once the start of the list has loaded. */
export function insertHeader<T, H>(item: H): Transform<T, T | H> {
  const batch = toBatch([keyed(item, undefined, '')]);
  return transform<T, T | H>(() => ({
    page: (page) => page,
    seam: (before) => (before ? undefined : batch),
  }));
}

/** Puts an item after the last, once the end of the list has loaded. */
export function insertFooter<T, F>(item: F): Transform<T, T | F> {
  const batch = toBatch([keyed(item, undefined, '')]);
  return transform<T, T | F>(() => ({
    page: (page) => page,
    seam: (_, after) => (after ? undefined : batch),
  }));
}
