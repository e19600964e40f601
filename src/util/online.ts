const passing = new WeakSet<Error>();

export function isOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}

/** Notes that a failure is likely to pass, as one of the network is. */
export function markPassing(error: Error): Error {
  passing.add(error);
  return error;
}

/** Calls `callback` when the browser comes back online. Returns a way to stop waiting. */
export function onOnline(callback: () => void): () => void {
  const scope = globalThis as Partial<EventTarget>;
  scope.addEventListener?.('online', callback);
  return () => scope.removeEventListener?.('online', callback);
}

/** Like `onOnline`, but only if one of the errors is likely to pass. Whatever fails offline is. */
export function whenOnline(
  errors: readonly (Error | undefined)[],
  callback: () => void,
): (() => void) | undefined {
  return errors.some((error) => error && (passing.has(error) || isOffline()))
    ? onOnline(callback)
    : undefined;
}
