import { limitError, MAX_ARRAY } from './limits.js';
import { describe, logFailure } from './messages.js';

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

/** A minifier can shorten this name at each use, but not `Array.isArray`. */
export const isArray: ArrayConstructor['isArray'] = Array.isArray;

export function isFunction(value: unknown): value is (...args: never[]) => unknown {
  return typeof value === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value['then'] === 'function';
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isObject(value) && typeof value[Symbol.asyncIterator] === 'function';
}

/** The answer of an asynchronous method that knows its outcome at once. */
export function resolved(outcome: boolean): Promise<boolean> {
  return Promise.resolve(outcome);
}

/** Keeps a promise that nobody awaits yet from being reported as an unhandled rejection. */
export function ignoreRejection(value: unknown): void {
  if (value instanceof Promise) value.catch(() => undefined);
}

/** Throws unless a user's function returned an array within the size limit. `giver` and `contents` word the message. */
export function expectList(value: unknown, giver: string, contents: string): readonly unknown[] {
  if (!isArray(value)) {
    throw new TypeError(
      `${giver} gave ${describe(value)}, which is not a list. Return an array of ${contents}.`,
    );
  }
  const error = limitError(
    `${giver} gave too many ${contents}`,
    value.length,
    MAX_ARRAY,
    'Use smaller pages.',
  );
  if (error) throw error;
  return value;
}

/** It is no `WeakSet`, because what the user gave may not even be an object. */
const failed = new Set<unknown>();

/** Wraps an optional function of the user's. Once that has thrown, it is reported and no longer called. */
export function untilItThrows<A, R>(
  name: string,
  callback: (argument: A) => R,
): (argument: A) => R | undefined {
  return (argument) => {
    try {
      return failed.has(callback) ? undefined : callback(argument);
    } catch (error) {
      failed.add(callback);
      return void logFailure(`${name} threw, so it is ignored`, error);
    }
  };
}
