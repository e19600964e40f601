import { isArray } from './guards.js';

/** Writes any data as text. It throws for what JSON cannot hold, such as an object that contains itself. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null) return '';
  if (isArray(value)) return value.map(toText).join(', ');
  // Use JSON for an object that would print as `[object Object]`, or whose `toString` is not a function.
  const isPlain =
    typeof value === 'object' &&
    (typeof value.toString !== 'function' || value.toString === Object.prototype.toString);
  return isPlain ? JSON.stringify(value) : (value as { toString(): string }).toString();
}
