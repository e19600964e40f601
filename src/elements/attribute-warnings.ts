import { ReactiveElement } from 'lit';
import { lists } from '../core/list/list.js';
import { nameOf } from '../core/list/settings.js';
import { toggleSheet } from '../core/views/adopt.js';
import { describe, warn } from '../util/messages.js';

const reported = new Set<string>();

/** A mistake in a view is made again by every row, so each kind is reported once. */
function warnOnce(element: Element, kind: string, message: string): void {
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

/** An element that warns about a mistaken attribute, which it would ignore, and says what to write instead. */
export abstract class CheckedElement extends ReactiveElement {
  /** @internal */
  static override get observedAttributes(): string[] {
    // Reading `observedAttributes` makes Lit collect the class's properties, so it has to come first.
    const attributes = super.observedAttributes;
    const mistaken = mistakenAttributes(this);
    for (const name of attributes) mistaken.delete(name);
    mistakesOf.set(this, mistaken);
    return [...attributes, ...mistaken.keys()];
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    const intended = mistakesOf.get(this.constructor)?.get(name);
    if (intended && value !== null) queueMicrotask(() => checkAttribute(this, name, value, intended));
  }

  /** @internal The browser drops a shadow root's constructed sheets when its host moves to another document. */
  adoptedCallback(): void {
    for (const styles of (this.constructor as typeof ReactiveElement).elementStyles)
      toggleSheet(this.shadowRoot, styles, true);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    // Lit would adopt the sheets of the document that loaded it, which throws in any other.
    const root =
      this.shadowRoot ?? this.attachShadow((this.constructor as typeof ReactiveElement).shadowRootOptions);
    this.adoptedCallback();
    return root;
  }
}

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

/**
 * Warns if a row is not a child of a recycler. It checks again in a microtask, since the recycler may be defined just
 * after the row.
 */
export function checkRowParent(row: Element): void {
  const isMisplaced = (): boolean => {
    const parent = row.parentNode as Element;
    return row.isConnected && !lists.get(parent)?.holdsRows && parent.localName !== 'jubako-recycler';
  };
  const message = 'is not a child of a recycler, so it is no row. Put it directly inside <jubako-recycler>.';
  if (isMisplaced()) queueMicrotask(() => isMisplaced() && warnOnce(row, 'astray', message));
}
