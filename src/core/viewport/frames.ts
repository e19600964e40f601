/** False in test environments such as jsdom, where nothing has a size. */
export function hasLayout(): boolean {
  return typeof ResizeObserver === 'function';
}

/** For WebKit bugs that feature detection cannot find. Only WebKit has the function that this looks for. */
export function isWebKit(): boolean {
  return 'webkitConvertPointFromNodeToPage' in globalThis;
}

let waiting = new Set<() => void>();

/** Runs `callback` once in the next frame. All lists share one request. */
export function nextFrame(callback: () => void): void {
  if (waiting.size === 0) {
    // A tab in the background gets no frames.
    if (typeof requestAnimationFrame === 'function' && !document.hidden) requestAnimationFrame(runWaiting);
    else setTimeout(runWaiting);
  }
  waiting.add(callback);
}

/** Runs `callback` in the frame after the one that shows what has been drawn so far. */
export function afterPaint(callback: () => void): void {
  if (hasLayout()) nextFrame(() => nextFrame(callback));
}

function runWaiting(): void {
  const callbacks = waiting;
  waiting = new Set();
  for (const callback of callbacks) callback();
}

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

export function prefersReducedMotion(): boolean {
  return typeof matchMedia === 'function' && matchMedia(REDUCED_MOTION).matches;
}
