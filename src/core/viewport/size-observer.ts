import { hasLayout, nextFrame } from './frames.js';

/** Returns true if the new size is news, and the list is going to act on it. */
export type SizeListener = (entry: ResizeObserverEntry) => boolean;

/** An element is watched by the box that its first listener asked for. */
const watched = new Map<Element, { listeners: Set<SizeListener>; box: ResizeObserverBoxOptions }>();
let observer: ResizeObserver | undefined;
let isPaused = false;

/** One observer serves every list. Returns a way to stop. */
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

/** Has an element's size reported in this frame, whether it has changed or not. */
export function observeAfresh(element: Element): void {
  const box = watched.get(element)?.box;
  if (!box || isPaused) return;
  observer?.unobserve(element);
  observer?.observe(element, { box });
}

/**
 * Lists answer a new size before the frame is painted, and that changes other sizes. An observer that went on
 * watching would raise the "ResizeObserver loop" error, so it rests for the remainder of this frame. The lists
 * measure what they change themselves, and observing again reports whatever else has changed since.
 */
function deliver(entries: ResizeObserverEntry[]): void {
  let isNews = false;
  for (const entry of entries) {
    for (const listener of watched.get(entry.target)?.listeners ?? []) if (listener(entry)) isNews = true;
  }
  if (!isNews) return;
  observer?.disconnect();
  isPaused = true;
  nextFrame(resume);
}

function resume(): void {
  isPaused = false;
  for (const [element, { box }] of watched) observer?.observe(element, { box });
}
