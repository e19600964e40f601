import type { ReactiveElement } from 'lit';
import { describe, warn } from '../../util/messages.js';
import { nameOf } from './settings.js';

const reported = new Set<string>();

/** A mistake in a view is made again by every row, so each kind is reported once. */
export function warnOnce(element: Element, kind: string, message: string): void {
  const key = `${element.localName} ${kind}`;
  if (!reported.has(key)) warn(`${nameOf(element)} ${message}`);
  reported.add(key);
}

/** A property that can be mistaken for an attribute, and the attribute that it does have, if any. */
interface Intended {
  readonly property: string;
  readonly attribute: string | false;
}

/** Maps each mistaken attribute to what was meant: `item-view` and `itemview` to `itemView`, `keypath` to `key-path`. */
function mistakenAttributes({ elementProperties }: typeof ReactiveElement): Map<string, Intended> {
  const mistaken = new Map<string, Intended>();
  for (const [property, { attribute = true }] of elementProperties) {
    if (attribute === true || typeof property !== 'string') continue;
    for (const name of [property, property.replace(/[A-Z]/g, '-$&')])
      mistaken.set(name.toLowerCase(), { property, attribute });
  }
  return mistaken;
}

const mistakesOf = new WeakMap<object, Map<string, Intended>>();

/** Warns about a mistaken attribute, which an element would ignore, and says what to write instead. */
export const attributeChecker = {
  /** The attributes that a class has to observe for this, beyond its `own`. */
  attributesFor(type: typeof ReactiveElement, own: readonly string[]): Iterable<string> {
    const mistaken = mistakenAttributes(type);
    for (const name of own) mistaken.delete(name);
    mistakesOf.set(type, mistaken);
    return mistaken.keys();
  },

  attributeSet(element: Element, name: string, value: string): void {
    const intended = mistakesOf.get(element.constructor)?.get(name);
    if (intended) queueMicrotask(() => checkAttribute(element, name, value, intended));
  },
};

export type AttributeChecker = typeof attributeChecker;

function checkAttribute(
  element: Element,
  name: string,
  value: string,
  { property, attribute }: Intended,
): void {
  // Some frameworks write the attribute on the server, and set the property in the browser.
  if (attribute ? element.hasAttribute(attribute) : Reflect.get(element, property) !== undefined) return;
  const remedy = attribute
    ? `Write ${attribute} instead.`
    : `Set the property instead: element.${property} = …, or .${property}=\${…} in Lit. In a framework, import 'jubako' before the first render.`;
  warnOnce(element, name, `ignores the attribute ${name}=${describe(value)}. ${remedy}`);
}
