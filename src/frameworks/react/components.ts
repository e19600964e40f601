import {
  createElement,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { warn } from '../../util/messages.js';
import { JubakoCarousel } from '../../elements/carousel.js';
import { JubakoRecycler } from '../../elements/recycler.js';
import { JubakoRow } from '../../elements/row.js';
import { setRenderer } from '../../core/views/prepare-view.js';
import { ElementLink, splitProps, type ElementClass } from './element-link.js';
import { Portals } from './portals.js';
import type { CarouselProps, RecyclerProps, RowProps } from './props.js';
import { createRenderer } from './renderer.js';

/** `<jubako-recycler>`. Its views, and those of its assembler's rows, may return JSX. */
export function Recycler<T = unknown>(props: RecyclerProps<T>): ReactElement {
  return useElement('jubako-recycler', JubakoRecycler, props);
}

/** `<jubako-carousel>`. Its views may return JSX. */
export function Carousel<T = unknown>(props: CarouselProps<T>): ReactElement {
  return useElement('jubako-carousel', JubakoCarousel, props);
}

/** `<jubako-row>`. Its children are always mounted; its `view` is mounted only near the viewport. */
export function Row<T = undefined>(props: RowProps<T>): ReactElement {
  return useElement('jubako-row', JubakoRow, props);
}

function useElement<E extends JubakoElement>(
  tag: string,
  type: ElementClass,
  { ref, children, ...props }: { ref?: Ref<E> | undefined; children?: ReactNode },
): ReactElement {
  const element = useRef<E>(null);
  const portals = useRef<Portals>(null);
  const link = useRef<ElementLink>(null);
  const { attributes, properties, handlers } = splitProps(type, props);

  // There is nothing to undo: all that it sets up ends with the element.
  useLayoutEffect(() => {
    if (!element.current || !portals.current) return;
    if (!link.current) {
      install();
      if (!(element.current instanceof type)) warnOfOtherCopy(tag);
      link.current = new ElementLink(element.current);
      portals.current.serve(element.current);
    }
    link.current.listen(handlers);
    if (link.current.assign(properties)) portals.current.catchUp();
  });
  useImperativeHandle(ref, () => element.current as E, []);

  // An element that was defined before hydration has given itself a role by then.
  return createElement(
    tag,
    { ...attributes, ref: element, suppressHydrationWarning: true },
    children,
    createElement(Portals, { ref: portals }),
  );
}

type JubakoElement = InstanceType<ElementClass>;

const renderer = /* @__PURE__ */ createRenderer(Carousel);

/** Waits for the first component, so that importing has no side effect. */
function install(): void {
  setRenderer(renderer);
  JubakoRow.define();
  JubakoRecycler.define();
  JubakoCarousel.define();
}

let hasWarned = false;

function warnOfOtherCopy(tag: string): void {
  if (!hasWarned) {
    warn(
      `<${tag}> was defined by another copy of Jubako, which cannot show JSX. Load only the copy that jubako/react is from.`,
    );
  }
  hasWarned = true;
}
