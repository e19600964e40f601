import {
  defineComponent,
  h,
  isVNode,
  nextTick,
  onErrorCaptured,
  shallowRef,
  Teleport,
  type VNode,
  type VNodeChild,
} from 'vue';
import { requestCommit } from '../../core/viewport/scheduler.js';
import { OutletRenderer, type Mount, type Outlet } from '../outlet-renderer.js';

/** Shows the virtual nodes that a view returns. */
export const renderer = new OutletRenderer<VNode>(
  isVNode,
  'A view returned a Vue node outside Vue. Render the list with Recycler or Carousel from jubako/vue.',
);

/** How Vue names the place of an error in rendering or in setup. A production build gives an address with a code. */
const RENDERING = /^(setup|render) function$|#runtime-[01]$/;

/** Renders by a function, so that what the function reads is tracked for this content alone. */
export const Content = defineComponent((props: { render: () => VNodeChild }) => () => props.render(), {
  props: ['render'],
});

/** Confines an error in rendering to one cell. Others, such as a click handler's, go on to the app. */
export const Boundary = defineComponent(
  (props: { content: VNode; fail: (thrown: unknown) => void }) => {
    onErrorCaptured((thrown, _, place) => (RENDERING.test(place) ? (props.fail(thrown), false) : undefined));
    return () => props.content;
  },
  { props: ['content', 'fail'] },
);

const changed = new Set<Teleports>();

/** Renders into one element's cells from within its component, so that `provide` and plugins reach the views. */
export class Teleports implements Outlet<VNode> {
  readonly #byHost = new Map<HTMLElement, { content: VNode; mount: Mount }>();
  readonly #shown = shallowRef<[HTMLElement, { content: VNode; mount: Mount }][]>([]);
  /** Each teleport leaves two nodes where it is written. In the list's element, they would count as the author's. */
  #anchors: HTMLElement | undefined;

  show(host: HTMLElement, content: VNode, mount: Mount): void {
    this.#byHost.set(host, { content, mount });
    this.#changed();
  }

  clear(host: HTMLElement): void {
    this.#byHost.delete(host);
    this.#changed();
  }

  readonly render = (): VNodeChild => {
    const teleports = this.#shown.value.map(([host, { content, mount }]) =>
      h(Teleport, { to: host, key: mount.key }, [h(Boundary, { content, fail: mount.fail })]),
    );
    return this.#anchors && h(Teleport, { to: this.#anchors }, teleports);
  };

  #changed(): void {
    this.#anchors ??= document.createElement('div');
    changed.add(this);
    requestCommit(Teleports.#commit);
  }

  /** Vue renders in a microtask of its own, which the lists wait for. It is still before the next paint. */
  static #commit(this: void): Promise<void> {
    for (const each of changed) each.#shown.value = [...each.#byHost];
    changed.clear();
    return nextTick();
  }
}
