import { isPagedList } from '../../paging/base-list.js';
import { ignoreRejection, isAsyncIterable, isFunction, isObject, isThenable } from '../../util/guards.js';
import { logFailure } from '../../util/messages.js';

/** An RxJS observable, a Svelte store, or anything else that hands its values to a function. */
export interface Subscribable<T> {
  subscribe(next: (value: T) => void): unknown;
}

export interface DataContext {
  /** Aborts when the result is no longer wanted. */
  readonly signal: AbortSignal;
  /** What the latest `reload` was given. */
  readonly payload: unknown;
}

export type DataResult<T> = PromiseLike<T> | AsyncIterable<T> | Subscribable<T> | T;

/** A row's data: a value, a promise, a stream, or a function that gives one when the row nears the viewport. */
export type RowData<T> = ((context: DataContext) => DataResult<T>) | DataResult<T>;

export interface DataObserver {
  next(value: unknown): void;
  error(error: unknown): void;
  complete(): void;
}

function isSubscribable(value: unknown): value is { subscribe(...observers: unknown[]): unknown } {
  // A paged list has `subscribe` too, but it is not a stream: the row passes it on to a carousel as its data.
  return isObject(value) && isFunction(value['subscribe']) && !isPagedList(value);
}

/** True for data that needs no loading: not a function, a promise or a stream. */
export function isPlainValue(data: unknown): boolean {
  return !isFunction(data) && !isThenable(data) && !isAsyncIterable(data) && !isSubscribable(data);
}

/** Reads any form of `RowData` as a stream. Once the signal has aborted, the observer is not called again. */
export function openData(data: unknown, context: DataContext, observer: DataObserver): void {
  const { signal } = context;
  const guarded: DataObserver = {
    next: (value) => signal.aborted || observer.next(value),
    error: (error) => signal.aborted || observer.error(error),
    complete: () => signal.aborted || observer.complete(),
  };
  try {
    const result = isFunction(data) ? (data as (context: DataContext) => unknown)(context) : data;
    follow(result, signal, guarded);
  } catch (error) {
    guarded.error(error);
  }
}

function follow(result: unknown, signal: AbortSignal, observer: DataObserver): void {
  const fail = (error: unknown): void => observer.error(error);
  if (isThenable(result)) {
    Promise.resolve(result)
      .then((value) => signal.aborted || follow(value, signal, observer))
      .catch(fail);
  } else if (isSubscribable(result)) {
    subscribe(result, signal, observer);
  } else if (isAsyncIterable(result)) {
    iterate(result[Symbol.asyncIterator](), signal, observer).catch(fail);
  } else {
    observer.next(result);
    observer.complete();
  }
}

function subscribe(
  stream: { subscribe(...observers: unknown[]): unknown },
  signal: AbortSignal,
  observer: DataObserver,
): void {
  // Libraries expect a callback, an observer object or three callbacks, so the first argument is both a callback and an
  // observer.
  const next = Object.assign((value: unknown) => observer.next(value), observer);
  // A Svelte store calls the second argument with no arguments before each value, which is not an error. The native
  // `Observable` takes the second argument as its options, and reads `signal` from it.
  const error = Object.assign((...reason: unknown[]) => reason.length > 0 && observer.error(reason[0]), {
    signal,
  });
  const subscription = stream.subscribe(next, error, () => observer.complete());
  onAbort(signal, () => {
    if (isFunction(subscription)) subscription();
    else (subscription as { unsubscribe?(): void } | undefined)?.unsubscribe?.();
  });
}

/**
 * An iterator that never waits would block the main thread, so the loop yields to the browser after this many values.
 */
const VALUES_PER_TASK = 1000;

async function iterate(
  iterator: AsyncIterator<unknown>,
  signal: AbortSignal,
  observer: DataObserver,
): Promise<void> {
  onAbort(signal, () => ignoreRejection(iterator.return?.()));
  for (let count = 1; !signal.aborted; count++) {
    const step = await iterator.next();
    if (step.done) return observer.complete();
    observer.next(step.value);
    if (count % VALUES_PER_TASK === 0) await new Promise((resume) => setTimeout(resume));
  }
}

function onAbort(signal: AbortSignal, stop: () => void): void {
  const stopSafely = (): void => {
    try {
      stop();
    } catch (error) {
      logFailure("a row's stream threw as it was closed", error);
    }
  };
  if (signal.aborted) stopSafely();
  else signal.addEventListener('abort', stopSafely, { once: true });
}
