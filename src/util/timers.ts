/** `setTimeout` overflows, and fires at once, for a longer delay. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Runs `action` after `ms` milliseconds. Returns a way to call it off. */
export function delay(ms: number, action: () => void): () => void {
  const timer = setTimeout(action, Math.min(ms, LONGEST_TIMEOUT));
  return () => clearTimeout(timer);
}
