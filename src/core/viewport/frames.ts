/** False in test environments such as jsdom, where nothing has a size. */
export function hasLayout(): boolean {
  return typeof ResizeObserver === 'function';
}

/** For WebKit bugs that feature detection cannot find. Only WebKit has the function that this looks for. */
export function isWebKit(): boolean {
  return 'webkitConvertPointFromNodeToPage' in globalThis;
}

let waiting = new Set<() => void>();

/** The frame or popup that a list has last been moved to or used in. */
export let otherDocument: Document | undefined;

/** Notes that a list is in this document. */
export function visit(owner: Document): void {
  if (owner === document || !owner.defaultView) return;
  otherDocument = owner;
  // A frame that was requested never comes once its window is hidden or closed, and a list in the other would stand still.
  for (const each of [document, owner]) each.addEventListener('visibilitychange', runWaiting);
}

/** Runs `callback` once in the next frame. All lists share one request. */
export function nextFrame(callback: () => void): void {
  if (waiting.size === 0) {
    // A tab in the background gets no frames, but a popup that it has opened may still be on screen.
    const shown = globalThis.document?.hidden ? otherDocument : globalThis.document;
    const view = shown?.hidden ? undefined : shown?.defaultView;
    if (view?.requestAnimationFrame) view.requestAnimationFrame(runWaiting);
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
