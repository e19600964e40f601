import { throwIfAborted } from '../../util/fallbacks.js';
import type { RequestOptions } from './fetch-json.js';

const failuresWithoutFetcher = new WeakSet<object>();

/** Whether this is the error of a request that was made with no `fetcher`, and so might succeed with one. */
export function lackedFetcher(error: unknown): boolean {
  return failuresWithoutFetcher.has(error as object);
}

/**
 * Runs a request with the current options. A `src` in markup starts to load before a module script can set a `fetcher`,
 * so a request that fails without one is made again if there is one by then. A change from one `fetcher` to another
 * repeats nothing, because a framework may pass a new function at every render, including the render after a failure.
 */
export async function withLateFetcher<T>(
  currentOptions: () => RequestOptions,
  signal: AbortSignal,
  request: (options: RequestOptions) => Promise<T>,
): Promise<T> {
  const options = currentOptions();
  if (options.fetcher) return request(options);
  try {
    return await request({
      ...options,
      // The retries after a network failure read this again.
      get fetcher() {
        return currentOptions().fetcher;
      },
    });
  } catch (error) {
    throwIfAborted(signal);
    if (currentOptions().fetcher) return request(currentOptions());
    if (error instanceof Error) failuresWithoutFetcher.add(error);
    throw error;
  }
}
