import {
  createElement,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { sharedByKind } from '../../core/cells/cell-pool.js';
import { ElementLink, splitProps, type ElementClass, type Props } from '../element-link.js';
import { hydratableItems, serverAttributesOf, serverItemsOf, type ServerItem } from '../server-items.js';
import { sharedCells } from '../shared-cells.js';
import { Portals } from './portals.js';
import { renderer } from './renderer.js';
import { ServerItems } from './server-items.js';

/**
 * Renders one of the elements. `install` defines the tags, and is called on first mount so that importing has no side
 * effect.
 */
export function useElement<E extends JubakoElement>(
  tag: string,
  type: ElementClass,
  {
    ref,
    children,
    serverCount,
    ...props
  }: { ref?: Ref<E> | undefined; children?: ReactNode; serverCount?: unknown },
  install: () => void,
): ReactElement {
  const element = useRef<E>(null);
  const portals = useRef<Portals>(null);
  const link = useRef<ElementLink>(null);
  const { attributes, properties, handlers } = splitProps(type, props);
  const served = useServed(properties, serverCount);
  const serverItems = useRef<ServerItems>(null);

  // The effect needs no cleanup, because everything that it sets up goes away with the element.
  useLayoutEffect(() => {
    if (!element.current || !portals.current) return;
    if (!link.current) {
      sharedByKind.set(renderer, sharedCells);
      install();
      link.current = new ElementLink(element.current, type);
      renderer.serve(element.current, portals.current);
      serverItems.current?.adopt(element.current);
    }
    link.current.listen(handlers);
    if (link.current.assign(properties)) portals.current.catchUp();
  });
  useImperativeHandle(ref, () => element.current as E, []);

  // An element that was defined before hydration has already set its own role, which React would report as a mismatch.
  return createElement(
    tag,
    { ...served?.attributes, ...attributes, ref: element, suppressHydrationWarning: true },
    children,
    served?.items &&
      createElement(ServerItems, {
        ref: serverItems,
        initialItems: served.items,
        itemView: properties['itemView'],
      }),
    createElement(Portals, { ref: portals }),
  );
}

type JubakoElement = InstanceType<ElementClass>;

const subscribeToNothing = (): (() => void) => () => undefined;

/** What a server has rendered, or is to render. It never changes, and is absent for a list that began in the browser. */
function useServed(
  properties: Props,
  serverCount: unknown,
): { attributes: Props; items: (ServerItem | undefined)[] | undefined } | undefined {
  const isServerOrHydration = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const id = useId();
  return useState(() => {
    if (!isServerOrHydration) return undefined;
    const hasItems = Boolean(serverCount) && typeof properties['itemView'] === 'function';
    const items = hasItems ? serverItemsOf(properties, serverCount) : undefined;
    return {
      attributes: serverAttributesOf(properties, items && id),
      items: items && (hydratableItems(id, items) ?? items),
    };
  })[0];
}
