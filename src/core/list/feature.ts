import type { CSSResult } from 'lit';
import type { LayoutManager } from '../layout/layout.js';
import type { Labels } from '../views/labels.js';
import type { ViewAdapter } from '../views/prepare-view.js';
import type { List } from './list.js';
import type { ListProperties } from './properties.js';
import type { Settings } from './settings.js';

/** A capability that lists can be defined with. Import it from `jubako/modular`; its members are private. */
export interface Feature {
  /** The name that it is imported by. */
  readonly name: string;
  /** @internal Features that come along with this one. */
  readonly needs?: readonly Feature[];
  /** @internal For the shadow roots of both lists. */
  readonly styles?: CSSResult;
  /** @internal For the shadow root of a carousel only. */
  readonly carouselStyles?: CSSResult;
  /** @internal For the shadow root of a recycler only. */
  readonly recyclerStyles?: CSSResult;
  /** @internal How its properties are validated. */
  readonly settings?: Settings;
  /** @internal A change to one of these properties calls `update`, and looks the layout up in `layoutFor` again. */
  readonly properties?: readonly (keyof ListProperties)[];
  /** @internal Gives its layout, for a list whose properties have asked for this feature's. The same properties must give the same manager. */
  layoutFor?(properties: ListProperties): LayoutManager | undefined;
  /** @internal A further form of view. */
  readonly viewAdapter?: ViewAdapter;
  /** @internal Makes the view that shows while something loads, for a list whose author gave none. */
  loadingView?(labels: Labels, isTile: boolean): () => unknown;
  /** @internal What `list.api(name)` gives. Its type is declared in `FeatureApis`. */
  readonly api?: object;
  /** @internal Defines the feature's own elements, for `defineLists`. */
  defineTags?(): void;
  /** @internal Called as a list is constructed, to add the behaviours and listeners that every list has. */
  install?(list: List): void;
  /** @internal Turns its behaviours on or off to match the properties. */
  update?(list: List): void;
  /** @internal */
  connected?(list: List): void;
  /** @internal The feature must clear its timers here, and remove any listeners outside the element. */
  disconnected?(list: List): void;
}
