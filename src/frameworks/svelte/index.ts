import CarouselComponent from './Carousel.svelte';
import RecyclerComponent from './Recycler.svelte';
import RowComponent from './Row.svelte';
import type { CarouselType, RecyclerType, RowType } from './types.js';

export { snippetView } from './outlet.js';
export type { CarouselProps, RecyclerProps, RowProps } from './types.js';

/** `<jubako-recycler>`. The snippet `item` is the item view, and its children are its `Row`s. */
export const Recycler = RecyclerComponent as unknown as RecyclerType;

/** `<jubako-carousel>`. The snippet `item` is the item view, and its children are its first tiles. */
export const Carousel = CarouselComponent as unknown as CarouselType;

/** `<jubako-row>`. Its children are always mounted; its snippet `item` is mounted only near the viewport. */
export const Row = RowComponent as unknown as RowType;
