/** Tells the developer about a mistake that Jubako can work around. */
export function warn(message: string): void {
  console.warn(`Jubako: ${message}`);
}

/** Logs what failed and why instead of throwing, so that the rest of the document keeps working. */
export function logFailure(what: string, cause: unknown): void {
  console.error(`Jubako: ${what}: ${toError(cause).message}`, cause);
}

/** Anything can be thrown; views and events always get an `Error`. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const message = (thrown as Partial<Error> | undefined)?.message ?? thrown;
  return new Error(typeof message === 'string' ? message : `It threw ${describe(thrown)}.`, {
    cause: thrown,
  });
}

/** Describes a value of any type briefly, for use in a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}...` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a promise';
  if (typeof value !== 'object' || !value) return String(value);
  const keys = Object.keys(value).slice(0, 6).join(', ');
  return `an object${keys && ` with ${keys}`}`;
}
