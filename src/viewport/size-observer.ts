import { hasLayout, nextFrame } from './frames.js';

/** Returns true if the new size is news, and the list is going to act on it. */
export type SizeListener = (entry: ResizeObserverEntry) => boolean;

const listeners = new Map<Element, { listener: SizeListener; box: ResizeObserverBoxOptions }>();
let observer: ResizeObserver | undefined;
let isPaused = false;

/** One observer serves every list. */
export function observeSize(element: Element, box: ResizeObserverBoxOptions, listener: SizeListener): void {
  if (!hasLayout()) return;
  listeners.set(element, { listener, box });
  observer ??= new ResizeObserver(deliver);
  if (!isPaused) observer.observe(element, { box });
}

export function unobserveSize(element: Element): void {
  if (listeners.delete(element)) observer?.unobserve(element);
}

/**
 * Lists answer a new size before the frame is painted, and that changes other sizes. An observer that went on
 * watching would raise the "ResizeObserver loop" error, so it rests for the remainder of this frame. The lists
 * measure what they change themselves, and observing again reports whatever else has changed since.
 */
function deliver(entries: ResizeObserverEntry[]): void {
  let isNews = false;
  for (const entry of entries) if (listeners.get(entry.target)?.listener(entry)) isNews = true;
  if (!isNews) return;
  observer?.disconnect();
  isPaused = true;
  nextFrame(resume);
}

function resume(): void {
  isPaused = false;
  for (const [element, { box }] of listeners) observer?.observe(element, { box });
}
