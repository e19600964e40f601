type Value = string | number | boolean | undefined;

const written = new WeakMap<Element, Record<string, Value>>();

/**
 * Sets or removes an attribute, unless other code has written that attribute. An unchanged value is not written again.
 */
export function setManagedAttribute(element: Element, name: string, value: Value): void {
  let values = written.get(element);
  if (values?.[name] === value || authorAttribute(element, name) !== undefined) return;
  if (!values) written.set(element, (values = {}));
  values[name] = value;
  if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

/** An attribute's value, unless `setManagedAttribute` wrote it. */
export function authorAttribute(element: Element, name: string): string | undefined {
  const value = element.getAttribute(name);
  return value === null || value === String(written.get(element)?.[name]) ? undefined : value;
}
