import type { Feature } from '../../core/list/feature.js';
import { ownCell } from '../../core/list/list.js';
import { ClickAnchor } from './click-anchor.js';
import { ReversedAnchor } from './reversed-anchor.js';

/** In a chat or a reversed list, an entry that grows after a click, or while it is being read, keeps its top on screen. */
export const clickAnchor: Feature = {
  name: 'clickAnchor',
  properties: ['reverse'],
  update: ({ element, behaviors }) => behaviors.toggle(ReversedAnchor, element.reverse),
  install(list) {
    const onClick = (event: Event): void =>
      list.behaviors.use(ClickAnchor).clicked(ownCell(list, event.composedPath())?.binding.entry.identity);
    list.element.addEventListener('click', onClick, { capture: true, passive: true });
  },
};
