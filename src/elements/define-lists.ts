import type { Feature } from '../core/list/feature.js';
import { CarouselElement } from './carousel-element.js';
import { carouselStyles } from './carousel.styles.js';
import { ChosenFeatures } from './chosen-features.js';
import { defineElement, FEATURES } from './define.js';
import { RecyclerElement } from './recycler-element.js';
import { recyclerStyles } from './recycler.styles.js';

export interface ListsOptions {
  /** Default: none, which gives a list of an array with Lit or holder views. */
  features?: readonly Feature[];
}

/** Makes the classes now, so that bad features are reported at once, and returns a function that defines their tags. */
export function listDefiner({ features = [] }: ListsOptions = {}): () => void {
  const featureSet = new ChosenFeatures(features);
  class Recycler extends RecyclerElement {
    static override [FEATURES] = featureSet;
    static override styles = featureSet.stylesFor(recyclerStyles, false);
  }
  class Carousel extends CarouselElement {
    static override [FEATURES] = featureSet;
    static override styles = featureSet.stylesFor(carouselStyles, true);
  }
  return () => {
    for (const feature of featureSet.all) feature.defineTags?.();
    defineElement(Recycler, 'jubako-recycler');
    defineElement(Carousel, 'jubako-carousel');
  };
}

/**
 * Defines the tags with only these features. Call it once, before any `import 'jubako'`, because the first
 * definition of a tag wins.
 */
export function defineLists(options: ListsOptions = {}): void {
  listDefiner(options)();
}
