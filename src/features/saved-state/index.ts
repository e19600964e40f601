import type { ListState } from '../../core/content/saved-list.js';
import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { SavedState } from './saved-state.js';
import { watchTraversals } from './state-keeper.js';

const api = {
  save: (list: List): ListState => list.behaviors.use(SavedState).save(),
  restore: (list: List, state: unknown): boolean => list.behaviors.use(SavedState).restore(state),
};

declare module '../../core/list/list.js' {
  interface FeatureApis {
    savedState: typeof api;
  }
}

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly stateKey: string | undefined;
  }
}

/** `saveState()`, `restoreState()` and `state-key`. */
export const savedState: Feature = {
  name: 'savedState',
  properties: ['stateKey'],
  api,
  // Every list needs the behaviour: a nested list is restored by its outer list, but restores its own focus.
  install: (list) => void list.behaviors.use(SavedState),
  update({ element, behaviors }) {
    if (element.isConnected) behaviors.use(SavedState).keepUnder(element.stateKey, true);
  },
  connected({ element, behaviors }) {
    watchTraversals();
    behaviors.use(SavedState).keepUnder(element.stateKey, false);
  },
  disconnected: ({ behaviors }) => behaviors.use(SavedState).keepUnder(undefined, false),
};
