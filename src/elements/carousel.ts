import type { CSSResultGroup } from 'lit';
import { ALL_FEATURES } from './all-features.js';
import { CarouselElement } from './carousel-element.js';
import { carouselStyles } from './carousel.styles.js';
import { carouselTag, defineElement, FEATURES } from './define.js';

/**
 * A row of tiles that scrolls sideways, or a pager. Inside a row, its position and its pages belong to that row.
 *
 * @tagname jubako-carousel
 * @slot - Its first tiles, and its `<template>` children.
 * @fires jubako-page-change - `current` has changed.
 * @fires jubako-page-scroll - A pager has moved: it is `fraction` of the way from page `index` to the next.
 * @cssprop [--jubako-gap=12px] - The space between tiles.
 * @cssprop [--jubako-accent] - The colour of the spinner and of the selection.
 * @cssprop [--jubako-focus=CanvasText] - The colour of the ring around a focused tile.
 * @cssprop [--jubako-radius=8px] - The corners of that ring and of the selection's.
 * @cssprop [--jubako-control-inset=8px] - How far the buttons are from the edge, inside the padding.
 * @cssprop [--jubako-overhang=24px] - How far a tile may grow with `overhang`.
 * @csspart track - The strip that the tiles lie on.
 * @csspart control - Each of the three buttons.
 * @csspart previous - The button that goes back.
 * @csspart next - The button that goes on.
 * @csspart pause - The button that pauses and resumes `autoplay`.
 * @csspart dots - The line of `dots`.
 * @csspart dot - Each of them. Its `::before` is the mark.
 * @csspart current - The dot of the current page.
 * @csspart band - The rectangle that the mouse draws to select.
 */
export class JubakoCarousel<T = unknown> extends CarouselElement<T> {
  /** @internal */
  static override [FEATURES] = ALL_FEATURES;
  static override styles: CSSResultGroup = ALL_FEATURES.stylesFor(carouselStyles, true);

  /** Defines the element, unless the tag is taken. Importing `jubako` does this for the usual tag. */
  static define(tag = 'jubako-carousel', registry?: CustomElementRegistry): void {
    if (defineElement(this, tag, registry) && this === JubakoCarousel) carouselTag.name ??= tag;
  }
}
