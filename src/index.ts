import { JubakoCarousel, JubakoRecycler, JubakoRow } from './elements/index.js';

export * from './elements/index.js';
export type {} from './elements/tag-names.js';

JubakoRow.define();
JubakoRecycler.define();
JubakoCarousel.define();
