import { hasLayout, nextFrame } from './frames.js';

/** Returns true if the list did not know this size yet, and is going to act on it. */
export type SizeListener = (entry: ResizeObserverEntry) => boolean;

interface Watch {
  readonly listeners: Set<SizeListener>;
  /** The option that the element's first listener asked for. */
  readonly box: ResizeObserverBoxOptions;
  observer?: ResizeObserver | undefined;
}

const watched = new Map<Element, Watch>();
/** An observer reports only while its own window draws, so each document has one. */
const observers = new WeakMap<Document, ResizeObserver>();
let isPaused = false;

/** Observes an element with the `ResizeObserver` that its document's lists share. Returns a function that stops observing. */
export function observeSize(
  element: Element,
  box: ResizeObserverBoxOptions,
  listener: SizeListener,
): () => void {
  if (!hasLayout()) return () => undefined;
  const watch: Watch = watched.get(element) ?? { listeners: new Set<SizeListener>(), box };
  watched.set(element, watch);
  watch.listeners.add(listener);
  if (!watch.observer) reobserveSize(element);
  return () => {
    if (!watch.listeners.delete(listener) || watch.listeners.size) return;
    watched.delete(element);
    watch.observer?.unobserve(element);
  };
}

/** Makes the observer report an element's size in this frame, whether it has changed or not. */
export function reobserveSize(element: Element): void {
  const watch = watched.get(element);
  if (!watch || isPaused) return;
  const owner = element.ownerDocument;
  watch.observer?.unobserve(element);
  watch.observer = observers.get(owner) ?? new (owner.defaultView ?? window).ResizeObserver(deliver);
  observers.set(owner, watch.observer);
  watch.observer.observe(element, { box: watch.box });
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
  for (const watch of watched.values()) {
    watch.observer?.disconnect();
    watch.observer = undefined;
  }
  isPaused = true;
  nextFrame(resume);
}

function resume(): void {
  isPaused = false;
  for (const element of watched.keys()) reobserveSize(element);
}
