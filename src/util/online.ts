const transientErrors = new WeakSet<Error>();

export function isOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}

/** Marks an error as transient, like a network failure, so that `whenOnline` acts on it. */
export function markTransient(error: Error): Error {
  transientErrors.add(error);
  return error;
}

/** Calls `callback` when the browser comes back online. Returns a way to stop waiting. */
export function onOnline(callback: () => void): () => void {
  globalThis.addEventListener?.('online', callback);
  return () => globalThis.removeEventListener?.('online', callback);
}

/** Like `onOnline`, but only if one of the states has a transient error. While the browser is offline, every error counts. */
export function whenOnline(
  states: readonly { readonly error: Error | undefined }[],
  callback: () => void,
): (() => void) | undefined {
  return states.some(({ error }) => error && (transientErrors.has(error) || isOffline()))
    ? onOnline(callback)
    : undefined;
}
