import type { Feature } from '../../core/list/feature.js';
import { Animations } from './animations.js';
import type { ItemAnimator } from './item-animator.js';

export type { AnimationTiming, ItemAnimator } from './item-animator.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly noAnimations: boolean;
    readonly itemAnimator: ItemAnimator | undefined;
  }
}

/** Entries are animated as they are added, removed, moved and changed; `itemAnimator` replaces those animations. */
export const animations: Feature = {
  name: 'animations',
  // Every list sets this property at startup, so `update` always runs. Adding the behaviour there, not in `install`,
  // puts it after the behaviours that may still move the list.
  properties: ['noAnimations'],
  update: (list) => void list.behaviors.use(Animations),
};
