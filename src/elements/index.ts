export { html } from 'lit';
export { paged } from '../paging/paged.js';
export { JubakoCarousel } from './carousel.js';
export { carouselRow } from './carousel-row.js';
export { JubakoRecycler } from './recycler.js';
export { JubakoRow } from './row.js';
export { row } from './row-builders.js';

export type * from './types.js';
