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
  // Every list sets this property as it starts. Its animations then come after the behaviours that may still move it.
  properties: ['noAnimations'],
  update: (list) => void list.behaviors.use(Animations),
};
