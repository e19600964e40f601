const defined = new WeakMap<CustomElementConstructor, string>();

/** Does nothing if the tag is taken, as it is when the script has been loaded twice. */
export function defineElement(
  type: CustomElementConstructor,
  tag: string,
  registry: CustomElementRegistry | undefined = globalThis.customElements,
): void {
  if (!registry || registry.get(tag)) return;
  // A class can be registered only once, so further tags get a subclass.
  registry.define(tag, defined.has(type) ? class extends type {} : type);
  if (!defined.has(type)) defined.set(type, tag);
}

/** The tag that a class was first defined as. */
export function tagOf(type: CustomElementConstructor): string | undefined {
  return defined.get(type);
}
