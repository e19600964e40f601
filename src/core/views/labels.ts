/** Every text that Jubako shows or announces. */
export interface Labels {
  loading: string;
  error: string;
  retry: string;
  empty: string;
  /** A carousel's buttons. */
  previous: string;
  next: string;
  pause: string;
  play: string;
  /** What a screen reader calls a carousel, and each page of a pager. */
  carousel: string;
  slide: string;
  /** The accessible name of a selectable list that has no name of its own. */
  listbox: string;
}

export const DEFAULT_LABELS: Labels = {
  loading: 'Loading',
  error: 'This could not be loaded.',
  retry: 'Retry',
  empty: 'Nothing here yet.',
  previous: 'Previous',
  next: 'Next',
  pause: 'Pause',
  play: 'Play',
  carousel: 'carousel',
  slide: 'slide',
  listbox: 'Options',
};
