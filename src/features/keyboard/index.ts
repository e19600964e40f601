import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { choice } from '../../core/list/settings.js';
import { visit } from '../../core/viewport/frames.js';
import { FocusKeeper } from './focus-keeper.js';
import { focusMoverOf, pendingFocusTarget } from './focus-mover.js';
import { onKeyDown } from './keyboard.js';
import { Tabbing } from './tabbing.js';

const api = {
  /** Focuses an entry as soon as it can take the focus. Without an index, the entry where the reader last was. */
  focusEntry: (list: List, index: number | undefined, reveals: boolean): void =>
    focusMoverOf(list).moveTo(index, { reveals }),
  /** Whether the focus is on its way to an entry that has yet to load or be drawn. */
  isMovingFocus: (): boolean => pendingFocusTarget() !== undefined,
};

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly focusAlign: 'start' | 'center' | undefined;
  }
}

declare module '../../core/list/list.js' {
  interface FeatureApis {
    keyboard: typeof api;
  }
}

/**
 * Arrow keys, Home, End, Page Up, Page Down, Enter, Tab and `focus()`. When the focused entry is removed, the focus
 * moves to a neighbour.
 */
export const keyboard: Feature = {
  name: 'keyboard',
  settings: { focusAlign: { ...choice('focus-align', 'start', 'center'), fallback: undefined } },
  api,
  install(list) {
    list.behaviors.use(Tabbing);
    list.element.addEventListener('keydown', (event) => onKeyDown(list, event));
    list.element.addEventListener('focusin', () => {
      visit(list.element.ownerDocument);
      list.behaviors.use(FocusKeeper).focused();
    });
  },
  connected: (list) => list.behaviors.use(Tabbing).connected(),
  disconnected: (list) => list.behaviors.use(Tabbing).disconnected(),
};
