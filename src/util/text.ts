/** Writes any data as text. It throws for what JSON cannot hold, such as an object that contains itself. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null) return '';
  if (Array.isArray(value)) return value.map(toText).join(', ');
  // A plain object has no text of its own, or has data where `toString` should be.
  const isPlain =
    typeof value === 'object' &&
    (typeof value.toString !== 'function' || value.toString === Object.prototype.toString);
  return isPlain ? JSON.stringify(value) : (value as { toString(): string }).toString();
}
