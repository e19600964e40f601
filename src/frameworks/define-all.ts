import { JubakoCarousel } from '../elements/carousel.js';
import { JubakoRecycler } from '../elements/recycler.js';
import { JubakoRow } from '../elements/row.js';

/** Components call this as they first mount, so that importing them has no side effect. */
export function defineAll(): void {
  JubakoRow.define();
  JubakoRecycler.define();
  JubakoCarousel.define();
}
