import { unsafeCSS, type CSSResult, type PropertyValues } from 'lit';
import { carouselLayerStyles } from '../viewport/layer.styles.js';
import { trackStyles } from '../viewport/track.styles.js';
import type { ViewAdapter } from '../views/prepare-view.js';
import type { Feature } from './feature.js';
import type { List } from './list.js';
import type { Settings } from './settings.js';

/** @keepNames Another version of Jubako in the same document may read this much of a class's features. */
export interface FeatureNames {
  readonly all: readonly { readonly name: string }[];
  get(name: string): unknown;
}

/** The features of an element class. */
export class FeatureSet implements FeatureNames {
  /** Each feature comes after the features that it needs. */
  readonly all: readonly Feature[];
  readonly settings: Settings = {};
  readonly viewAdapters: readonly ViewAdapter[];
  readonly #byName: ReadonlyMap<string, Feature>;

  constructor(features: readonly Feature[]) {
    this.all = features;
    this.#byName = new Map(features.map((feature) => [feature.name, feature]));
    this.viewAdapters = features.flatMap(({ viewAdapter }) => viewAdapter ?? []);
    for (const { settings } of features) Object.assign(this.settings, settings);
  }

  get(name: string): Feature | undefined {
    return this.#byName.get(name);
  }

  /** Like `get`, but a set that may lack features warns of that. `usedFor` is what the author wrote. */
  require(name: string, element: Element, usedFor: string): Feature | undefined;
  require(name: string): Feature | undefined {
    return this.get(name);
  }

  /** A set that may lack features has these two, to warn of the properties and children that need one. */
  checkProperties?(list: List, changed: PropertyValues): void;
  checkChildren?(list: List): void;

  /**
   * Joins the core's, the element's and the features' styles into one sheet, because each further sheet makes a new
   * list more expensive to create.
   */
  stylesFor(own: CSSResult, isCarousel: boolean): CSSResult[] {
    const added = this.all.flatMap(({ styles, carouselStyles, recyclerStyles }) => [
      styles,
      isCarousel ? carouselStyles : recyclerStyles,
    ]);
    const layers = isCarousel ? carouselLayerStyles : undefined;
    return [unsafeCSS([trackStyles, layers, own, ...added].map((styles) => styles?.cssText).join(''))];
  }
}
