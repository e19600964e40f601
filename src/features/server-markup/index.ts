import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { nextFrame } from '../../core/viewport/frames.js';
import { SERVER_ITEM } from '../../core/views/child-templates.js';
import { StaticPhase } from './static-phase.js';

declare module '../../core/list/list.js' {
  interface FeatureApis {
    serverMarkup: undefined;
  }
}

/** For each element class, whether it is still in the frame in which it made its first list. */
const isNewClass = new WeakMap<object, boolean>();
/** The lists that the reader may have seen before their first draw. */
const served = new WeakSet<List>();

/** Markup from a server stays in place as its list comes to life, and so does the reader's scroll. `serverCount` needs it. */
export const serverMarkup: Feature = {
  name: 'serverMarkup',
  install(list) {
    const { constructor, isConnected, childElementCount } = list.element;
    if (!isNewClass.has(constructor)) {
      isNewClass.set(constructor, true);
      nextFrame(() => isNewClass.set(constructor, false));
    }
    // Markup that a script inserts after the tag was defined is drawn before it is first painted.
    const wasThereFirst = isConnected && childElementCount > 0 && isNewClass.get(constructor);
    if (wasThereFirst || globalThis.document?.readyState === 'loading') served.add(list);
  },
  connected(list) {
    const { element, behaviors } = list;
    const awaitsHydration = !list.scope && element.firstElementChild && element.querySelector(SERVER_ITEM);
    if (served.delete(list) || awaitsHydration) behaviors.use(StaticPhase);
  },
};
