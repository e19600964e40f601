import { isObject } from './guards.js';

/** What names a row or an item. `1` and `'1'` are different keys. */
export type Key = string | number;

/** Gives an item's key, or nothing where it has none. */
export type KeyReader<T = unknown> = (item: T, index: number) => unknown;

export const readId: KeyReader = (item) => (isObject(item) ? item['id'] : undefined);

/** Converts any id to a key. Objects and bigints become strings, so that ids compare by value. */
export function toKey(value: unknown): Key | undefined {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value === 'bigint') return String(value);
  return isObject(value) ? JSON.stringify(value) : undefined;
}

/** An item's key, or nothing if the reader throws. The list reports that when it reads the key itself. */
export function tryKey(item: unknown, index: number, read: KeyReader = readId): Key | undefined {
  try {
    return toKey(read(item, index));
  } catch {
    return undefined;
  }
}
