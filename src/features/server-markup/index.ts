import type { Feature } from '../../core/list/feature.js';
import { upgrade, type List } from '../../core/list/list.js';
import { SERVER_ITEM } from '../../core/views/child-templates.js';
import { StaticPhase } from './static-phase.js';

declare module '../../core/list/list.js' {
  interface FeatureApis {
    serverMarkup: undefined;
  }
}

/** The lists that the reader may have seen before their first draw. */
const served = new WeakSet<List>();

/** Markup from a server stays in place as its list comes to life, and so does the reader's scroll. `serverCount` needs it. */
export const serverMarkup: Feature = {
  name: 'serverMarkup',
  install(list) {
    // Markup that a script inserts after the tag was defined is drawn before it is first painted.
    const wasThereFirst = upgrade.isRunning && list.element.firstElementChild;
    if (wasThereFirst || globalThis.document?.readyState === 'loading') served.add(list);
  },
  connected(list) {
    const { element, behaviors } = list;
    const awaitsHydration = !list.scope && element.firstElementChild && element.querySelector(SERVER_ITEM);
    if (served.delete(list) || awaitsHydration) behaviors.use(StaticPhase);
  },
};
