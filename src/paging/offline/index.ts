export { cached, type CachedList, type CachedLoadStates, type CacheOptions } from './cached.js';
