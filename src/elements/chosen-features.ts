import type { PropertyValues, ReactiveElement } from 'lit';
import { FeatureSet } from '../core/list/feature-set.js';
import type { Feature } from '../core/list/feature.js';
import type { List } from '../core/list/list.js';
import { nameOf } from '../core/list/settings.js';
import { TILE } from '../core/views/child-templates.js';
import { isArray, isObject } from '../util/guards.js';
import { describe, warn } from '../util/messages.js';

const REMEDY = "Import features from 'jubako/modular', and give them as { features: [keyboard, roles] }.";

/** For each feature, the properties that do nothing without it. */
const PROPERTIES: Record<string, string> = {
  animations: 'itemAnimator',
  dots: 'dots',
  hideEmpty: 'hideEmpty',
  http:
    'src itemsPath nextPath cursorParam pageParam offsetParam headers credentials method body keepPrevious placeholders ' +
    'fetcher retries maxResponseSize allowOrigins',
  impressions: 'impressions',
  keepAlive: 'itemKeepAlive',
  keyboard: 'focusAlign',
  loadMore: 'hasMore loading error',
  loop: 'loop',
  masonry: 'keepGaps',
  overhang: 'overhang',
  pullToRefresh: 'pullToRefresh',
  roles: 'label',
  rows: 'pageSize keepRows rowTimeout revealTimeout',
  savedState: 'stateKey',
  selection: 'selectionMode',
  slides: 'controls autoplay noUserInput pageTransformer',
  snap: 'snap',
  sticky: 'itemSticky stickyPath',
  stretch: 'stretch',
};

/** The features that an app has named, with those that they need. It warns when the app uses any other. */
export class ChosenFeatures extends FeatureSet {
  readonly #reported = new Set<string>();

  constructor(features: readonly Feature[]) {
    if (!isArray(features)) throw new TypeError(`features is ${describe(features)}. ${REMEDY}`);
    super([...new Map(withNeeds(features).map((feature) => [feature.name, feature])).values()]);
  }

  /** It warns once per feature, since every row would repeat the mistake. */
  override require(name: string, element: Element, usedFor: string): Feature | undefined {
    const feature = this.get(name);
    if (feature || this.#reported.has(name)) return feature;
    this.#reported.add(name);
    warn(
      `${nameOf(element)} ignores ${usedFor}, because it was defined without the ${name} feature. ` +
        `Add it to features: import { ${name} } from 'jubako/modular'.`,
    );
    return undefined;
  }

  override checkProperties({ element }: List, changed: PropertyValues): void {
    const { elementProperties } = element.constructor as typeof ReactiveElement;
    for (const [feature, names] of Object.entries(PROPERTIES)) {
      for (const name of this.get(feature) ? [] : names.split(' ')) {
        const value: unknown = changed.has(name) && Reflect.get(element, name);
        if (value == null || value === false || value === '' || value === 'none') continue;
        const attribute = elementProperties.get(name)?.attribute;
        this.require(feature, element, typeof attribute === 'string' ? attribute : name);
      }
    }
  }

  override checkChildren({ element, holdsRows }: List): void {
    const [name, selector] = holdsRows ? ['rows', 'jubako-row'] : ['declaredTiles', TILE];
    if (!this.get(name) && element.querySelector(`:scope > ${selector}`))
      this.require(name, element, holdsRows ? '<jubako-row>' : 'its children');
  }
}

/** Puts each feature after the features that it needs. */
function withNeeds(features: readonly Feature[]): Feature[] {
  return features.flatMap((feature) => {
    if (typeof feature?.name !== 'string' || !isObject(feature))
      throw new TypeError(`features has ${describe(feature)}, which is not a feature. ${REMEDY}`);
    return [...withNeeds(feature.needs ?? []), feature];
  });
}
