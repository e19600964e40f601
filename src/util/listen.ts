/** Listens for events of several types, which are separated by spaces. Returns a function that stops listening. */
export function listen<E = Event>(
  target: EventTarget | null | undefined,
  types: string,
  listener: (event: E) => unknown,
  options: AddEventListenerOptions = {},
): () => void {
  const each = (method: 'addEventListener' | 'removeEventListener') => () => {
    for (const type of types.split(' ')) target?.[method]?.(type, listener as EventListener, options);
  };
  each('addEventListener')();
  return each('removeEventListener');
}
