import { ReactiveElement } from 'lit';
import { cellOf } from '../core/cells/cell.js';
import { NestedLists } from '../core/cells/nested-lists.js';
import { warn } from '../util/messages.js';
import { LAYOUT_DEFAULTS } from './server-items.js';

export type Props = Record<string, unknown>;

export type ElementClass = (abstract new () => ReactiveElement) & {
  readonly prototype: object;
  readonly observedAttributes: string[];
};

const settable = new Map<ElementClass, Set<string>>();

export function propertiesOf(type: ElementClass): Set<string> {
  let names = settable.get(type);
  if (names) return names;
  settable.set(type, (names = new Set()));
  // Lit creates a class's property accessors when `observedAttributes` is first read.
  void type.observedAttributes;
  for (
    let own = type.prototype;
    own !== ReactiveElement.prototype;
    own = Object.getPrototypeOf(own) as object
  ) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(own)))
      if (descriptor.set) names.add(name);
  }
  return names;
}

/** Sorts props into the element's own properties, handlers by the name of their event, and what is left to the framework. */
export function splitProps(
  type: ElementClass,
  props: Props,
): Record<'properties' | 'handlers' | 'attributes', Props> {
  const names = propertiesOf(type);
  const [properties, handlers, attributes]: [Props, Props, Props] = [{}, {}, {}];
  for (const [name, value] of Object.entries(props)) {
    if (value === undefined) continue;
    if (names.has(name)) properties[name] = value;
    else if (/^on(Jubako|jubako-)/.test(name)) handlers[eventOf(name)] = value;
    else attributes[name] = value;
  }
  return { properties, handlers, attributes };
}

function eventOf(prop: string): string {
  return prop
    .slice('on'.length)
    .replace(/\B[A-Z]/g, '-$&')
    .toLowerCase();
}

type AssemblerFunction = (context: unknown) => unknown;

/** Keeps one element's properties and listeners in step with its component's props. */
export class ElementLink implements EventListenerObject {
  readonly #element: ReactiveElement;
  /** What each property was before a prop first set it. Some may have been set from a server's attributes by then. */
  readonly #defaults: Props = { ...LAYOUT_DEFAULTS };
  #properties: Props = {};
  #handlers: Props = {};
  /** The binding of the row that the element was last in. */
  #row: unknown;
  #assembler: { latest: AssemblerFunction; readonly stable: AssemblerFunction } | undefined;

  constructor(element: ReactiveElement, type: ElementClass) {
    this.#element = element;
    if (!(element instanceof type)) warnOfOtherCopy(this.#element.localName);
  }

  listen(handlers: Props): void {
    for (const name in handlers) if (!(name in this.#handlers)) this.#element.addEventListener(name, this);
    this.#handlers = handlers;
  }

  handleEvent(event: Event): void {
    // A handler loads more of one list's items, so it must not hear the lists inside that one.
    if (event.type === 'jubako-load-more' && event.target !== this.#element) return;
    // An unmounted list still dispatches events for the loads that unmounting aborts. Those are ignored.
    if (this.#element.isConnected) (this.#handlers[event.type] as EventListener | undefined)?.(event);
  }

  /**
   * Sets only the props that have changed, so that changes made by the reader or through a ref are kept. Returns true
   * if a prop or the enclosing row has changed.
   */
  assign(given: Props): boolean {
    const element = this.#element as unknown as Props;
    const old = this.#properties;
    const properties = (this.#properties = this.#withStableAssembler(given));
    const row = cellOf(NestedLists.around(this.#element))?.binding;
    // A carousel that was recycled into another row stays hidden until its properties are updated. So it needs an
    // update even if no prop has changed.
    const isInNewRow = row !== this.#row;
    this.#row = row;
    if (isInNewRow) this.#element.requestUpdate();

    let hasChanged = isInNewRow;
    for (const name in { ...old, ...properties }) {
      if (Object.is(old[name], properties[name])) continue;
      // `current` reports the scroll position, so its present value is not a default to restore when the prop is
      // removed.
      if (!(name in this.#defaults)) this.#defaults[name] = name === 'current' ? undefined : element[name];
      element[name] = name in properties ? properties[name] : this.#defaults[name];
      hasChanged = true;
    }
    return hasChanged;
  }

  /**
   * A new assembler starts the list over, and an inline function is a new object in every render. So functions with the
   * same source text share one stable wrapper, which calls the latest of them.
   */
  #withStableAssembler(properties: Props): Props {
    const given = properties['assembler'];
    if (typeof given !== 'function') {
      this.#assembler = undefined;
      return properties;
    }
    const latest = given as AssemblerFunction;
    if (this.#assembler && isSameCode(this.#assembler.latest, latest)) this.#assembler.latest = latest;
    else {
      const assembler = { latest, stable: (context: unknown): unknown => assembler.latest(context) };
      this.#assembler = assembler;
    }
    return { ...properties, assembler: this.#assembler.stable };
  }
}

function isSameCode(a: AssemblerFunction, b: AssemblerFunction): boolean {
  // Bound functions all have the same text, but not the same name.
  return a === b || (a.name === b.name && String(a) === String(b));
}

let hasWarned = false;

function warnOfOtherCopy(tag: string): void {
  if (!hasWarned) {
    warn(
      `<${tag}> was defined by another copy of Jubako, which cannot show your components. Load only the copy that they are imported from.`,
    );
  }
  hasWarned = true;
}
