type Value = string | number | boolean | undefined;

const written = new WeakMap<Element, Record<string, Value>>();

/** Sets or removes an attribute, unless the element has one that somebody else wrote. The same value again costs nothing. */
export function setOwn(element: Element, name: string, value: Value): void {
  let values = written.get(element);
  if (values?.[name] === value || authorsOwn(element, name) !== undefined) return;
  if (!values) written.set(element, (values = {}));
  values[name] = value;
  if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

/** An attribute's value, unless `setOwn` wrote it. */
export function authorsOwn(element: Element, name: string): string | undefined {
  const value = element.getAttribute(name);
  return value === null || value === String(written.get(element)?.[name]) ? undefined : value;
}
