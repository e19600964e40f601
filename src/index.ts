import { JubakoCarousel, JubakoRecycler, JubakoRow } from './elements/index.js';

export * from './elements/index.js';

JubakoRow.define();
JubakoRecycler.define();
JubakoCarousel.define();

declare global {
  interface HTMLElementTagNameMap {
    'jubako-carousel': JubakoCarousel;
    'jubako-recycler': JubakoRecycler;
    'jubako-row': JubakoRow;
  }
}
