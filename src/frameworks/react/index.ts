export { Carousel, Recycler, Row } from './components.js';
export { createComponents, type Components } from './create-components.js';
export type { CarouselProps, RecyclerProps, RowProps } from './props.js';
