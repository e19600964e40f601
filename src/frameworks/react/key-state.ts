import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react';

type Element = ReactElement<{ children?: ReactNode } & Record<string, unknown>>;

/** Matches custom elements, and the built-in elements that hold state which their props do not describe. */
const STATEFUL_TAG = /-|^(input|textarea|select|form|details|dialog|canvas|video|audio|iframe|object|embed)$/;

/** The `Carousel` components: the exported one, and those made by `createComponents`. */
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
    // React does not ask for keys on children that are passed as separate arguments.
    if (Array.isArray(children)) return cloneElement(element, undefined, ...children.map(visit));
    const child = visit(children, 0);
    // React skips an element that is the same object as before. A carousel is always cloned, so that it renders again
    // for its new row.
    return child === children && !carousels.has(element.type)
      ? element
      : cloneElement(element, undefined, child);
  }
  return visit(content, 0);
}

function holdsState({ type, props }: Element): boolean {
  if (props['ref'] || props['autoFocus'] || props['contentEditable'] || props['is']) return true;
  // Setting `current` scrolls once. A reused carousel would see an unchanged prop and not scroll again, so it is
  // remounted.
  if (carousels.has(type)) return props['current'] !== undefined;
  return typeof type === 'string' ? STATEFUL_TAG.test(type) : type !== Fragment;
}
