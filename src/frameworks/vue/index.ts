export { Carousel, Recycler, Row } from './components.js';
export type { CarouselProps, RecyclerProps, RowProps } from './types.js';
