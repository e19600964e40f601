import type { ReactElement } from 'react';
import { CarouselElement } from '../../elements/carousel-element.js';
import { listDefiner, type ListsOptions } from '../../elements/define-lists.js';
import { RecyclerElement } from '../../elements/recycler-element.js';
import { JubakoRow } from '../../elements/row.js';
import { carousels } from './key-state.js';
import type { CarouselProps, RecyclerProps, RowProps } from './props.js';
import { useElement } from './use-element.js';

/** What `createComponents` gives. They are used just as the exports of the same names are. */
export interface Components {
  Recycler: <T = unknown>(props: RecyclerProps<T>) => ReactElement;
  Carousel: <T = unknown>(props: CarouselProps<T>) => ReactElement;
  Row: <T = undefined>(props: RowProps<T>) => ReactElement;
}

/** The three components with only these features, from `jubako/modular`. Call it once, outside any component. */
export function createComponents(options: ListsOptions = {}): Components {
  const defineLists = listDefiner(options);
  const install = (): void => {
    JubakoRow.define();
    defineLists();
  };
  const components: Components = {
    Recycler: (props) => useElement('jubako-recycler', RecyclerElement, props, install),
    Carousel: (props) => useElement('jubako-carousel', CarouselElement, props, install),
    Row: (props) => useElement('jubako-row', JubakoRow, props, install),
  };
  carousels.add(components.Carousel);
  return components;
}
