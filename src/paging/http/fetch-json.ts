import { describe, toError } from '../../util/messages.js';
import { isOffline, markTransient, onOnline } from '../../util/online.js';
import { parseBody } from './parse-body.js';
import { readBytes } from './read-body.js';

/** Stands in for `fetch`: to add credentials, say. It should pass `init.signal` on. */
export type Fetcher = (url: string, init: RequestInit) => Response | PromiseLike<Response>;

export interface FetchOptions {
  /** Replaces `fetch`. */
  fetcher?: Fetcher | undefined;
  /** How often a network failure, 429, 502, 503 or 504 is tried again before it is an error. Default: 3. */
  retries?: number | undefined;
  /** In bytes. A longer answer is refused while it streams. Default: 32 MB. */
  maxResponseSize?: number | undefined;
}

export interface JsonResponse {
  /** `undefined` where the server said that there is no content. */
  readonly body: unknown;
  /** Where the answer came from, after redirects. */
  readonly url: string;
  readonly headers: Headers;
}

export const DEFAULT_RETRIES = 3;
export const DEFAULT_MAX_RESPONSE_SIZE = 32 * 2 ** 20;
const TRANSIENT_STATUSES = [429, 502, 503, 504];
const FIRST_BACK_OFF = 250;
/** If the server asks for a longer wait than this, the reader is better off with an error now. */
const LONGEST_WAIT = 60_000;

/** A failure that is worth another try, after `wait` milliseconds if the server has said so. */
interface TransientFailure {
  readonly error: Error;
  readonly wait?: number | undefined;
}

/** Fetches a JSON document. Every failure names the URL and the cause. */
export async function fetchJson(
  url: string,
  signal: AbortSignal,
  options: FetchOptions,
): Promise<JsonResponse> {
  const explain = (cause: unknown): Error =>
    new Error(`Could not load ${url}: ${toError(cause).message}`, { cause });
  for (let attempt = 0; ; attempt++) {
    const outcome = await tryOnce(url, signal, options).catch((error: unknown) => {
      signal.throwIfAborted();
      throw explain(error);
    });
    signal.throwIfAborted();
    if (!('error' in outcome)) return outcome;
    // The jitter keeps many carousels that failed together from all retrying at the same instant.
    const wait =
      outcome.wait ?? Math.min(LONGEST_WAIT, FIRST_BACK_OFF * 2 ** attempt * (1 + Math.random() / 4));
    const givesUp = attempt >= (options.retries ?? DEFAULT_RETRIES) || wait > LONGEST_WAIT || isOffline();
    if (givesUp) throw markTransient(explain(outcome.error));
    await pause(wait, signal, outcome.wait === undefined);
  }
}

async function tryOnce(
  url: string,
  signal: AbortSignal,
  options: FetchOptions,
): Promise<JsonResponse | TransientFailure> {
  const { fetcher = fetch, maxResponseSize = DEFAULT_MAX_RESPONSE_SIZE } = options;
  let response: Response;
  try {
    response = await fetcher(url, { signal });
  } catch (cause) {
    // `fetch` reports every network failure as a `TypeError`.
    if (cause instanceof TypeError)
      return { error: new Error(`the network failed (${cause.message}).`, { cause }) };
    throw cause;
  }
  if (typeof (response as Partial<Response> | undefined)?.arrayBuffer !== 'function') {
    throw new TypeError(`the fetcher gave ${describe(response)}. Return a Response, as fetch does.`);
  }
  const { status, headers } = response;
  if (!response.ok) {
    response.body?.cancel().catch(() => undefined);
    const error = new Error(`the server answered HTTP ${`${status} ${response.statusText}`.trim()}.`);
    if (TRANSIENT_STATUSES.includes(status))
      return { error, wait: parseRetryAfter(headers.get('retry-after')) };
    throw error;
  }
  const bytes = status === 204 ? undefined : await readBytes(response, maxResponseSize);
  if (bytes instanceof Error) return { error: bytes };
  const body = bytes && parseBody(bytes, headers.get('content-type') ?? '', url);
  return { body, url: response.url || url, headers };
}

/** Converts a `Retry-After` header, which is a number of seconds or a date, to milliseconds. */
function parseRetryAfter(header: string | null): number | undefined {
  const wait = /^\d+(\.\d+)?$/.test(header ?? '')
    ? Number(header) * 1000
    : Date.parse(header ?? '') - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

function pause(ms: number, signal: AbortSignal, endsWhenOnline: boolean): Promise<void> {
  return new Promise<void>((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      stopListening?.();
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    const stopListening = endsWhenOnline ? onOnline(end) : undefined;
    signal.addEventListener('abort', end);
  }).then(() => signal.throwIfAborted());
}

/** `base` is absent outside a browser, where `src` has to be an absolute URL. */
export function resolveUrl(src: string | URL, base: string | undefined): URL {
  try {
    return new URL(src, base);
  } catch (error) {
    const remedy = base ? 'a path such as /api/films, or a whole address' : 'a whole address';
    throw new TypeError(`${describe(String(src))} is not a URL. Write ${remedy}.`, { cause: error });
  }
}
