import type { LoadState, LoadStates } from './types.js';

export const IDLE: LoadState = { status: 'idle', error: undefined, endReached: false };
export const LOADING: LoadState = { ...IDLE, status: 'loading' };
export const LOADED: LoadState = { ...IDLE, status: 'loaded' };
export const ENDED: LoadState = { ...LOADED, endReached: true };
export const NOTHING_TO_LOAD: LoadState = { ...IDLE, endReached: true };

export function failed(error: Error): LoadState {
  return { ...IDLE, status: 'error', error };
}

export const NO_SOURCE: LoadStates = { refresh: IDLE, prepend: IDLE, append: IDLE };
export const ABOUT_TO_LOAD: LoadStates = { refresh: LOADING, prepend: IDLE, append: IDLE };
export const COMPLETE: LoadStates = { refresh: ENDED, prepend: NOTHING_TO_LOAD, append: NOTHING_TO_LOAD };

export type PagingSide = 'prepend' | 'append';
export const SIDES: readonly PagingSide[] = ['append', 'prepend'];
export const LOAD_TYPES = ['refresh', 'prepend', 'append'] as const;
