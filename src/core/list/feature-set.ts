import { unsafeCSS, type CSSResult } from 'lit';
import { isObject } from '../../util/guards.js';
import { describe, warn } from '../../util/messages.js';
import { trackStyles } from '../viewport/track.styles.js';
import type { ViewAdapter } from '../views/prepare-view.js';
import type { Feature } from './feature.js';
import { nameOf, type Settings } from './settings.js';

const REMEDY = "Import features from 'jubako/modular', and give them as { features: [keyboard, roles] }.";

/** The features of an element class, with those that they need. */
export class FeatureSet {
  /** Each feature comes after the features that it needs. */
  readonly all: readonly Feature[];
  readonly settings: Settings = {};
  readonly viewAdapters: readonly ViewAdapter[];
  readonly #byName = new Map<string, Feature>();
  readonly #reported = new Set<string>();

  constructor(features: readonly Feature[]) {
    if (!Array.isArray(features)) throw new TypeError(`features is ${describe(features)}. ${REMEDY}`);
    for (const feature of features as unknown[]) this.#add(feature);
    this.all = [...this.#byName.values()];
    this.viewAdapters = this.all.flatMap(({ viewAdapter }) => viewAdapter ?? []);
    for (const { settings } of this.all) Object.assign(this.settings, settings);
  }

  get(name: string): Feature | undefined {
    return this.#byName.get(name);
  }

  /**
   * Like `get`, but warns if the feature is absent. It warns once per feature, since every row would repeat the
   * mistake.
   */
  require(name: string, element: Element, usedFor: string): Feature | undefined {
    const feature = this.get(name);
    if (feature || this.#reported.has(name)) return feature;
    this.#reported.add(name);
    warn(
      `${nameOf(element)} ignores ${usedFor}, because it was defined without the ${name} feature. ` +
        `Add it to features: import { ${name} } from 'jubako/modular'.`,
    );
    return undefined;
  }

  /**
   * Joins the core's, the element's and the features' styles into one sheet, because each further sheet makes a new
   * list more expensive to create.
   */
  stylesFor(own: CSSResult, isCarousel: boolean): CSSResult[] {
    const added = this.all.flatMap(({ styles, carouselStyles, recyclerStyles }) => [
      styles,
      isCarousel ? carouselStyles : recyclerStyles,
    ]);
    return [unsafeCSS([trackStyles, own, ...added].map((styles) => styles?.cssText).join(''))];
  }

  #add(given: unknown): void {
    if (!isObject(given) || typeof given['name'] !== 'string')
      throw new TypeError(`features has ${describe(given)}, which is not a feature. ${REMEDY}`);
    const feature = given as unknown as Feature;
    for (const needed of feature.needs ?? []) this.#add(needed);
    this.#byName.set(feature.name, feature);
  }
}
