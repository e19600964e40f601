// What the oldest supported browser, Chromium 92, lacks. The linter refuses the built-in forms.

/** As `signal.throwIfAborted()`. An old browser has no `reason`, but whoever catches it goes by the signal. */
export function throwIfAborted({ aborted, reason }: AbortSignal): void {
  if (aborted) throw reason;
}

/** As `array.findLast`. */
export function findLast<T>(array: readonly T[], passes: (item: T) => unknown): T | undefined {
  return array.filter(passes).pop();
}

/** As `Object.hasOwn`. */
export function hasOwn(object: unknown, name: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, name);
}
