import type { HTMLAttributes, Ref } from 'react';
import type { JubakoCarousel, JubakoRecycler, JubakoRow } from '../../elements/index.js';
import type { EventProps, PropertyProps, ServerProps, Settable } from '../props.js';

type ElementProps<E, Names extends keyof E> = PropertyProps<E, Names> &
  EventProps &
  Omit<HTMLAttributes<E>, Names | 'dangerouslySetInnerHTML'> & { ref?: Ref<E> | undefined };

/** The properties and events of `<jubako-recycler>`, and those of any HTML element. `T` is the type of the items. */
export type RecyclerProps<T = unknown> = ElementProps<JubakoRecycler<T>, Settable<JubakoRecycler>> &
  ServerProps;

/** The properties and events of `<jubako-carousel>`, and those of any HTML element. `T` is the type of the items. */
export type CarouselProps<T = unknown> = ElementProps<JubakoCarousel<T>, Settable<JubakoCarousel>> &
  ServerProps;

/** The properties and events of `<jubako-row>`, and those of any HTML element. `T` is the type of its data. */
export type RowProps<T = unknown> = ElementProps<JubakoRow<T>, Settable<JubakoRow>>;
