import { describe, toError } from '../../core/messages.js';

/** Stands in for `fetch`: to add credentials, say. It should pass `init.signal` on. */
export type Fetcher = (url: string, init: RequestInit) => Response | PromiseLike<Response>;

export interface JsonResponse {
  /** `undefined` where the server said that there is no content. */
  readonly body: unknown;
  /** Where the answer came from, after redirects. */
  readonly url: string;
  readonly headers: Headers;
}

/** Fetches a JSON document. Every failure names the URL and the cause. */
export async function fetchJson(url: string, signal: AbortSignal, fetcher?: Fetcher): Promise<JsonResponse> {
  try {
    const response = await (fetcher ?? fetch)(url, { signal });
    if (typeof (response as Partial<Response> | undefined)?.text !== 'function') {
      throw new TypeError(`the fetcher gave ${describe(response)}. Return a Response, as fetch does.`);
    }
    if (!response.ok) {
      void response.body?.cancel().catch(() => undefined);
      throw new Error(`the server answered HTTP ${`${response.status} ${response.statusText}`.trim()}.`);
    }
    const body = response.status === 204 ? undefined : parseJson(await response.text());
    return { body, url: response.url || url, headers: response.headers };
  } catch (error) {
    signal.throwIfAborted();
    throw new Error(`Could not load ${url}: ${toError(error).message}`, { cause: error });
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const problem = text.trimStart().startsWith('<')
      ? 'an HTML page, not JSON. Check the URL'
      : `not valid JSON (${toError(error).message})`;
    throw new Error(`the answer is ${problem}.`, { cause: error });
  }
}
