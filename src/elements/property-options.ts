import type { PropertyDeclaration } from 'lit';

export interface PropertyOptions extends PropertyDeclaration {
  /** The feature that the property needs. Without that, setting it gets a warning. */
  readonly feature?: string;
}

export type Properties = Readonly<Record<string, PropertyOptions>>;

/** For a word that styles depend on: it is reflected to its attribute, but its default is left out of the markup. */
export function reflectedUnless(fallback: string, feature?: string): PropertyOptions {
  return {
    feature,
    reflect: true,
    converter: {
      toAttribute: (value) => (value === fallback ? null : value),
      fromAttribute: (value) => value,
    },
  };
}
