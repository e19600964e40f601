import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react';

type Element = ReactElement<{ children?: ReactNode } & Record<string, unknown>>;

/** Custom elements, and the built-in ones that hold more than their props say. */
const STATEFUL_TAG = /-|^(input|textarea|select|form|details|dialog|canvas|video|audio|iframe|object|embed)$/;

/** The `Carousel` components: the released one, and those of `createComponents`. */
export const carousels = new Set<unknown>();

/**
 * Gives `key` to every part of a view's JSX that can hold state, so that React mounts those parts afresh for each
 * item. The plain elements around them are only updated, and so is a carousel, whose state belongs to its row.
 */
export function keyState(content: ReactNode, key: string): ReactNode {
  function visit(node: ReactNode, position: number): ReactNode {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map(visit);
    const element = isValidElement(node) ? (node as Element) : undefined;
    if (!element || holdsState(element)) {
      const name = element?.key == null ? `.${position}` : `:${element.key}`;
      return createElement(Fragment, { key: key + name }, node);
    }
    const { children } = element.props;
    // As arguments, children need no keys.
    if (Array.isArray(children)) return cloneElement(element, undefined, ...children.map(visit));
    const child = visit(children, 0);
    // Even a carousel that is a constant must render again, to take up its new row.
    return child === children && !carousels.has(element.type)
      ? element
      : cloneElement(element, undefined, child);
  }
  return visit(content, 0);
}

function holdsState({ type, props }: Element): boolean {
  if (props['ref'] || props['autoFocus'] || props['contentEditable'] || props['is']) return true;
  // `current` is an order to go somewhere, and a carousel that has carried it out would not do so again.
  if (carousels.has(type)) return props['current'] !== undefined;
  return typeof type === 'string' ? STATEFUL_TAG.test(type) : type !== Fragment;
}
