import type { ReactElement } from 'react';
import { JubakoCarousel } from '../../elements/carousel.js';
import { JubakoRecycler } from '../../elements/recycler.js';
import { JubakoRow } from '../../elements/row.js';
import { defineAll } from '../define-all.js';
import { carousels } from './key-state.js';
import type { CarouselProps, RecyclerProps, RowProps } from './props.js';
import { useElement } from './use-element.js';

/** `<jubako-recycler>`. Its views, and those of its assembler's rows, may return JSX. */
export function Recycler<T = unknown>(props: RecyclerProps<T>): ReactElement {
  return useElement('jubako-recycler', JubakoRecycler, props, install);
}

/** `<jubako-carousel>`. Its views may return JSX. */
export function Carousel<T = unknown>(props: CarouselProps<T>): ReactElement {
  return useElement('jubako-carousel', JubakoCarousel, props, install);
}

/** `<jubako-row>`. Its children are always mounted; its `view` is mounted only near the viewport. */
export function Row<T = undefined>(props: RowProps<T>): ReactElement {
  return useElement('jubako-row', JubakoRow, props, install);
}

function install(): void {
  carousels.add(Carousel);
  defineAll();
}
