import { excess, MAX_COUNT } from '../util/limits.js';
import { describe } from '../util/messages.js';

/** A whole number that a user gave, or `fallback` where they gave none. */
export function wholeNumber(name: string, value: unknown, min: number, fallback: number): number {
  if (value == null) return fallback;
  if (
    (value === Infinity && fallback === Infinity) ||
    (Number.isSafeInteger(value) && (value as number) >= min)
  )
    return value as number;
  throw new RangeError(`${name} is ${describe(value)}, but must be a whole number, ${min} or more.`);
}

/** A number of items that a source has given, or -1 where it gave none. */
export function itemCount(name: string, value: unknown): number {
  const count = wholeNumber(name, value, 0, -1);
  const error = excess(name, count, MAX_COUNT, 'Page without it.');
  if (error) throw error;
  return count;
}
