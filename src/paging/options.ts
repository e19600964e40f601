import { limitError, MAX_COUNT } from '../util/limits.js';
import { describe } from '../util/messages.js';

/** Validates a whole-number option, and returns `fallback` if it is absent. */
export function wholeNumber(name: string, value: unknown, min: number, fallback: number): number {
  if (value == null) return fallback;
  if (
    (value === Infinity && fallback === Infinity) ||
    (Number.isSafeInteger(value) && (value as number) >= min)
  )
    return value as number;
  throw new RangeError(`${name} is ${describe(value)}, but must be a whole number, ${min} or more.`);
}

/** Validates an item count from a source, and returns -1 if it is absent. */
export function itemCount(name: string, value: unknown): number {
  const count = wholeNumber(name, value, 0, -1);
  const error = limitError(name, count, MAX_COUNT, 'Page without it.');
  if (error) throw error;
  return count;
}
