import type { Feature } from '../../core/list/feature.js';
import { paging } from '../paging/index.js';
import { LoadMore } from './load-more.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly hasMore: boolean;
    readonly loading: boolean;
    readonly error: unknown;
  }
}

/** `hasMore`, `loading`, `error` and `jubako-load-more`, for an array that the app loads itself. It brings `paging`. */
export const loadMore: Feature = {
  name: 'loadMore',
  needs: [paging],
  properties: ['hasMore', 'loading', 'error'],
  update({ element, behaviors }) {
    if (element.hasMore || element.loading || element.error) behaviors.use(LoadMore);
  },
};
