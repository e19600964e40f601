export { paged, type PagedOptions } from './paged.js';
export type { Key } from '../core/keys.js';
export type { Fetcher } from './http/fetch-json.js';
export type { LoadState, LoadStates, LoadStatus, LoadType, PagedList } from './types.js';
