import { hasLayout, nextFrame } from './frames.js';

/** Returns true if the list did not know this size yet, and is going to act on it. */
export type SizeListener = (entry: ResizeObserverEntry) => boolean;

/** The observed elements. Each is observed with the `box` option that its first listener asked for. */
const watched = new Map<Element, { listeners: Set<SizeListener>; box: ResizeObserverBoxOptions }>();
let observer: ResizeObserver | undefined;
let isPaused = false;

/** Observes an element with the `ResizeObserver` that all lists share. Returns a function that stops observing. */
export function observeSize(
  element: Element,
  box: ResizeObserverBoxOptions,
  listener: SizeListener,
): () => void {
  if (!hasLayout()) return () => undefined;
  const watch = watched.get(element) ?? { listeners: new Set<SizeListener>(), box };
  watched.set(element, watch);
  watch.listeners.add(listener);
  observer ??= new ResizeObserver(deliver);
  if (!isPaused) observer.observe(element, { box: watch.box });
  return () => {
    if (!watch.listeners.delete(listener) || watch.listeners.size > 0) return;
    watched.delete(element);
    observer?.unobserve(element);
  };
}

/** Makes the observer report an element's size in this frame, whether it has changed or not. */
export function reobserveSize(element: Element): void {
  const box = watched.get(element)?.box;
  if (!box || isPaused) return;
  observer?.unobserve(element);
  observer?.observe(element, { box });
}

/**
 * Lists react to a new size before the frame is painted, and that changes other sizes. If the observer stayed
 * connected, it would raise the "ResizeObserver loop" error, so it is disconnected until the next frame. Nothing is
 * missed: the lists measure their own changes, and observing again reports any others.
 */
function deliver(entries: ResizeObserverEntry[]): void {
  let hasChanged = false;
  for (const entry of entries) {
    for (const listener of watched.get(entry.target)?.listeners ?? []) if (listener(entry)) hasChanged = true;
  }
  if (!hasChanged) return;
  observer?.disconnect();
  isPaused = true;
  nextFrame(resume);
}

function resume(): void {
  isPaused = false;
  for (const [element, { box }] of watched) observer?.observe(element, { box });
}
