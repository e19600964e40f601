import {
  createElement,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { sharedByKind } from '../../core/cells/cell-pool.js';
import { setRenderer } from '../../core/views/prepare-view.js';
import { warn } from '../../util/messages.js';
import { sharedCells } from '../shared-cells.js';
import { ElementLink, splitProps, type ElementClass } from './element-link.js';
import { Portals } from './portals.js';
import { renderer } from './renderer.js';

/**
 * Renders one of the elements. `install` defines the tags, and is called on first mount so that importing has no side
 * effect.
 */
export function useElement<E extends JubakoElement>(
  tag: string,
  type: ElementClass,
  { ref, children, ...props }: { ref?: Ref<E> | undefined; children?: ReactNode },
  install: () => void,
): ReactElement {
  const element = useRef<E>(null);
  const portals = useRef<Portals>(null);
  const link = useRef<ElementLink>(null);
  const { attributes, properties, handlers } = splitProps(type, props);

  // The effect needs no cleanup, because everything that it sets up goes away with the element.
  useLayoutEffect(() => {
    if (!element.current || !portals.current) return;
    if (!link.current) {
      setRenderer(renderer);
      sharedByKind.set(renderer, sharedCells);
      install();
      if (!(element.current instanceof type)) warnOfOtherCopy(tag);
      link.current = new ElementLink(element.current);
      portals.current.serve(element.current);
    }
    link.current.listen(handlers);
    if (link.current.assign(properties)) portals.current.catchUp();
  });
  useImperativeHandle(ref, () => element.current as E, []);

  // An element that was defined before hydration has already set its own role, which React would report as a mismatch.
  return createElement(
    tag,
    { ...attributes, ref: element, suppressHydrationWarning: true },
    children,
    createElement(Portals, { ref: portals }),
  );
}

type JubakoElement = InstanceType<ElementClass>;

let hasWarned = false;

function warnOfOtherCopy(tag: string): void {
  if (!hasWarned) {
    warn(
      `<${tag}> was defined by another copy of Jubako, which cannot show JSX. Load only the copy that jubako/react is from.`,
    );
  }
  hasWarned = true;
}
