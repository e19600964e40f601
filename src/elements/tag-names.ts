import { JubakoCarousel } from './carousel.js';
import { JubakoRecycler } from './recycler.js';
import { JubakoRow } from './row.js';

// Only types: importing this tells TypeScript which class each tag has.
declare global {
  interface HTMLElementTagNameMap {
    'jubako-carousel': JubakoCarousel;
    'jubako-recycler': JubakoRecycler;
    'jubako-row': JubakoRow;
  }
}

export type { JubakoCarousel, JubakoRecycler, JubakoRow };
