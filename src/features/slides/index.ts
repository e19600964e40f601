import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { isAtEdge } from '../../core/scroll/stepping.js';
import { Autoplay } from './autoplay.js';
import { Controls } from './controls.js';
import { InputLock } from './input-lock.js';
import { currentOf, SlideTracker, type PageTransformer } from './slide-tracker.js';
import { slideStyles } from './styles.js';

export { addControls } from './controls.js';
export { SlideTracker, type PageTransformer } from './slide-tracker.js';

const api = {
  currentOf: (list: List): number => list.behaviors.find(SlideTracker)?.current ?? currentOf(list),
  /** A carousel that a script has used as a pager sends a pager's events from then on. */
  trackerOf: (list: List): SlideTracker => list.behaviors.use(SlideTracker),
  isAtEdge,
};

declare module '../../core/list/list.js' {
  interface FeatureApis {
    slides: typeof api;
  }
}

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly controls?: boolean;
    readonly autoplay?: boolean | number;
    readonly pageTransformer?: PageTransformer | undefined;
  }
}

/** A carousel's `current`, `next()`, `previous()`, `controls`, `autoplay`, `no-user-input`, `pageTransformer` and page events. */
export const slides: Feature = {
  name: 'slides',
  carouselStyles: slideStyles,
  settings: {
    autoplay: {
      attribute: 'autoplay',
      fallback: undefined,
      expected: 'empty, or a number of milliseconds above 0',
      choices: [true, false],
      accepts: (value) => value > 0,
    },
  },
  properties: ['snap', 'controls', 'loop', 'autoplay', 'noUserInput', 'pageTransformer'],
  api,
  update({ element, behaviors, holdsRows }) {
    if (holdsRows) return;
    const { snap, controls, loop, autoplay, noUserInput, pageTransformer } = element;
    if (snap !== 'none' || loop || autoplay || controls || noUserInput || pageTransformer)
      behaviors.use(SlideTracker);
    behaviors.toggle(Controls, controls);
    behaviors.toggle(Autoplay, autoplay && element.isConnected);
    behaviors.toggle(InputLock, noUserInput);
  },
  connected: ({ element, behaviors }) => behaviors.toggle(Autoplay, element.autoplay),
  disconnected: ({ behaviors }) => behaviors.toggle(Autoplay, false),
};
