import type { Feature } from '../../core/list/feature.js';
import type { List } from '../../core/list/list.js';
import { choice } from '../../core/list/settings.js';
import { keyboard } from '../keyboard/index.js';
import { roles } from '../roles/index.js';
import { SelectionInput } from './selection-input.js';
import { trackerOf, type SelectionTracker } from './selection-tracker.js';
import { Selection } from './selection.js';
import { selectionStyles } from './styles.js';

export type { SelectionTracker } from './selection-tracker.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

const api = {
  /** Absent while the list has no `selection-mode`. */
  of: (list: List): Selection | undefined => list.behaviors.find(Selection),
  trackerOf: (list: List): SelectionTracker => trackerOf(list),
};

declare module '../../core/list/list.js' {
  interface FeatureApis {
    selection: typeof api;
  }
}

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly selectionMode: SelectionMode;
  }
}

/** `selection-mode` and `selection`. It includes `keyboard` and `roles`, which a listbox needs to be accessible. */
export const selection: Feature = {
  name: 'selection',
  needs: [roles, keyboard],
  styles: selectionStyles,
  settings: { selectionMode: choice('selection-mode', 'none', 'single', 'multiple') },
  properties: ['selectionMode'],
  api,
  update({ element, behaviors }) {
    const isOn = element.selectionMode !== 'none';
    if (!isOn) behaviors.find(Selection)?.replace([]);
    behaviors.toggle(Selection, isOn);
    behaviors.toggle(SelectionInput, isOn);
  },
};
