import type { PropertyDeclaration } from 'lit';

/**
 * Options for a keyword property that styles depend on. It is reflected to its attribute, unless it has its default
 * value.
 */
export function reflectedUnless(fallback: string): PropertyDeclaration {
  return {
    reflect: true,
    converter: {
      toAttribute: (value) => (value === fallback ? null : value),
      fromAttribute: (value) => value,
    },
  };
}
