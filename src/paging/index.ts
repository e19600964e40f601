export { fromUrl, type FromUrlOptions } from './http/from-url.js';
export { interleave, type InterleaveOptions } from './interleave.js';
export { paged, type NextPageOptions, type PagedOptions } from './paged.js';
export { tiled, type TiledOptions } from './tiled.js';
export { filter, flatMap, insertFooter, insertHeader, insertSeparators, map } from './transforms.js';
export { concat } from './concat.js';

export type { Key } from '../util/keys.js';
export type { Fetcher } from './http/fetch-json.js';
export type { RefreshPosition } from './renewal.js';
export type {
  InsertPosition,
  ItemChange,
  LoadRequest,
  LoadResult,
  LoadState,
  LoadStates,
  LoadStatus,
  LoadType,
  Page,
  PagedList,
  Transform,
} from './types.js';
