import { isArray, isObject } from '../util/guards.js';
import type { Key } from '../util/keys.js';
import { describe } from '../util/messages.js';
import { keepIn, type Batch } from './contents.js';
import type { InsertPosition, ItemChange } from './types.js';

/** A local change to a list, at one of its items or at one of its ends. */
export interface Edit<T> {
  /** Absent for an insertion at an end. */
  readonly key?: Key | undefined;
  /** Gives the items that replace the one with the key: its new version, or none. */
  change?(this: void, item: T): T[];
  /** The items to insert. */
  readonly items?: readonly T[];
  /** Whether they go after the key, or at the end. */
  readonly after?: boolean;
}

export function updateOf<T>(key: Key, change: ItemChange<T>): Edit<T> {
  // Every copy of the item gets the same fields. A toggle would otherwise undo itself in a copy that the server sends later.
  let fields: unknown;
  return {
    key,
    change(item) {
      fields ??= typeof change === 'function' ? change({ ...item }) : change;
      // The copy keeps the getters and methods of an instance of a class.
      if (isObject(fields) && !(fields instanceof Promise))
        return [{ __proto__: Object.getPrototypeOf(item) as unknown, ...item, ...fields }];
      throw new TypeError(`update() got ${describe(fields)}. Give it the fields to change.`);
    },
  };
}

export function removalOf<T>(key: Key): Edit<T> {
  return { key, change: () => [] };
}

export function insertionOf<T>(items: readonly T[], where: InsertPosition): Edit<T> {
  const { before, after: key = before } = Object(where) as { before?: Key; after?: Key };
  if (isArray(items) && (key !== undefined || where === 'start' || where === 'end'))
    return { key, items, after: where === 'end' || key !== before };
  throw new TypeError("Give insert() an array, and 'start', 'end', { before: key } or { after: key }.");
}

/** Where an edit applies, and what takes the place of the `count` items from `index` on. */
export interface Splice<T> extends Batch<T> {
  readonly index: number;
  readonly count: number;
  /** If the item is brought again, this is applied to the new one, so that its other fields are the latest. */
  readonly change: Edit<T>['change'];
}

export function spliced<T>(page: Batch<T>, splice: Splice<T>): Batch<T> {
  const replace = <V>(old: readonly V[], added: readonly V[]): V[] => [
    ...old.slice(0, splice.index),
    ...added,
    ...old.slice(splice.index + splice.count),
  ];
  return { items: replace(page.items, splice.items), keys: replace(page.keys, splice.keys) };
}

/**
 * Returns a function that makes a splice again in whichever page has its place, which it knows by a neighbour's key. It also
 * takes the inserted items out of any page that brings them.
 */
export function replayOf<T>({ keys }: Batch<T>, splice: Splice<T>): (page: Batch<T>) => Batch<T> {
  const neighbour = Math.min(splice.index, keys.length - 1);
  return (given) => {
    const page = keepIn(given, (i) => splice.count || !splice.keys.includes(given.keys[i] ?? NaN));
    const index = page.keys.indexOf(keys[neighbour] ?? NaN);
    return index < 0
      ? page
      : spliced(page, {
          ...splice,
          items: splice.change?.(page.items[index] as T) ?? splice.items,
          index: index + splice.index - neighbour,
        });
  };
}
