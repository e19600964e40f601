import { throwIfAborted } from '../../util/fallbacks.js';
import { describe, toError } from '../../util/messages.js';
import { isOffline, markTransient, onOnline } from '../../util/online.js';
import { reasonIn } from './failure.js';
import { parseBody } from './parse-body.js';
import { readBytes } from './read-body.js';
import { initFor, parsed, type Payload, type ScopedCredentials } from './request-init.js';

/** Stands in for `fetch`: to add credentials, say. It should pass `init.signal` on. */
export type Fetcher = (url: string, init: RequestInit) => Response | PromiseLike<Response>;

export interface FetchOptions {
  /** Replaces `fetch`. */
  fetcher?: Fetcher | undefined;
  /** How often a network failure, 408, 429, 502, 503 or 504 is tried again before it is an error. Default: 3. */
  retries?: number | undefined;
  /** In bytes. A longer answer is refused while it streams. Default: 32 MB. */
  maxResponseSize?: number | undefined;
}

/** The options that can change while a list is shown, and so are read again before each request. */
export type RequestOptions = FetchOptions & ScopedCredentials;

export interface JsonResponse {
  /** `undefined` where the server said that there is no content. */
  readonly body: unknown;
  /** Where the answer came from, after redirects. */
  readonly url: string;
  readonly headers: Headers;
  readonly status: number;
}

export const DEFAULT_RETRIES = 3;
export const DEFAULT_MAX_RESPONSE_SIZE = 32 * 2 ** 20;
const TRANSIENT_STATUSES = [408, 429, 502, 503, 504];
/** In bytes. A longer body of a failure is a page, and not a reason. */
const MAX_REASON_SIZE = 10_000;
const FIRST_BACK_OFF = 250;
/** If the server asks for a longer wait than this, the reader is better off with an error now. */
const LONGEST_WAIT = 60_000;

/** A failure that is worth another try, after `wait` milliseconds if the server has said so. */
interface TransientFailure {
  readonly error: Error;
  readonly wait?: number | undefined;
}

/** Fetches a JSON document. Every failure names the URL and the cause, and has the `status` of any answer. */
export async function fetchJson(
  url: string,
  signal: AbortSignal,
  options: RequestOptions,
  payload: Payload = {},
): Promise<JsonResponse> {
  let status: number | undefined;
  const explain = (cause: unknown): Error =>
    Object.assign(new Error(`Could not load ${url}: ${toError(cause).message}`, { cause }), { status });
  for (let attempt = 0; ; attempt++) {
    const outcome = await tryOnce(url, signal, options, payload, (answered) => (status = answered)).catch(
      (error: unknown) => {
        throwIfAborted(signal);
        throw explain(error);
      },
    );
    throwIfAborted(signal);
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
  options: RequestOptions,
  payload: Payload,
  onStatus: (status: number | undefined) => void,
): Promise<JsonResponse | TransientFailure> {
  const { fetcher = fetch, maxResponseSize = DEFAULT_MAX_RESPONSE_SIZE } = options;
  const init = Object.assign(initFor(url, options, payload), { signal });
  onStatus(undefined);
  let response: Response;
  try {
    response = await fetcher(url, init);
  } catch (cause) {
    // `fetch` reports every network failure as a `TypeError`.
    if (!(cause instanceof TypeError)) throw cause;
    const hint =
      (init.mode ?? init.redirect) ? ' With headers, so does a redirect that could take them elsewhere.' : '';
    return { error: new Error(`the network failed (${cause.message}).${hint}`, { cause }) };
  }
  if (typeof (response as Partial<Response> | undefined)?.arrayBuffer !== 'function') {
    throw new TypeError(`the fetcher gave ${describe(response)}. Return a Response, as fetch does.`);
  }
  const { status, headers } = response;
  onStatus(status);
  if (!response.ok) {
    const bytes = await readBytes(response, MAX_REASON_SIZE).catch(toError);
    const reason = bytes instanceof Error ? '' : reasonIn(parsed(new TextDecoder().decode(bytes)));
    const error = new Error(
      `the server answered HTTP ${`${status} ${response.statusText}`.trim()}.${reason}`,
    );
    if (TRANSIENT_STATUSES.includes(status))
      return { error, wait: parseRetryAfter(headers.get('retry-after')) };
    throw error;
  }
  const bytes = status === 204 ? undefined : await readBytes(response, maxResponseSize);
  if (bytes instanceof Error) return { error: bytes };
  const body = bytes && parseBody(bytes, headers.get('content-type') ?? '', url);
  return { body, url: response.url || url, headers, status };
}

/** Converts a `Retry-After` header, which is a number of seconds or a date, to milliseconds. */
function parseRetryAfter(header: string | null): number | undefined {
  const wait = /^\d+(\.\d+)?$/.test(header ?? '')
    ? Number(header) * 1000
    : // The asctime form names no zone, but is in GMT like the others.
      Date.parse(header?.replace(/:\d\d \d{4}$/, '$& GMT') ?? '') - Date.now();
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
  }).then(() => throwIfAborted(signal));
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
