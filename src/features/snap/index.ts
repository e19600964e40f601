import type { Feature } from '../../core/list/feature.js';
import { choice } from '../../core/list/settings.js';
import { SlideSizes } from './slide-sizes.js';
import { Snapping } from './snapping.js';
import { carouselSnapStyles, snapStyles } from './styles.js';

/** `snap`: scrolling comes to rest on an entry, or on a whole viewport of them. */
export const snap: Feature = {
  name: 'snap',
  styles: snapStyles,
  carouselStyles: carouselSnapStyles,
  settings: { snap: choice('snap', 'none', 'start', 'center', 'page') },
  properties: ['snap'],
  update({ element, behaviors }) {
    behaviors.toggle(SlideSizes, element.snap === 'page');
    behaviors.toggle(Snapping, element.snap !== 'none');
  },
};
