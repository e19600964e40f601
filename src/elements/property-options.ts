import type { PropertyDeclaration } from 'lit';

export interface PropertyOptions extends PropertyDeclaration {
  /** The feature that the property needs. Setting the property without that feature logs a warning. */
  readonly feature?: string;
}

export type Properties = Readonly<Record<string, PropertyOptions>>;

/**
 * Options for a keyword property that styles depend on. It is reflected to its attribute, unless it has its default
 * value.
 */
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
