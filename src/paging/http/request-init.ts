export interface Credentials {
  /** Further request headers, as an object or as JSON text. They go only to the list's origin and to `allowOrigins`. */
  headers?: HeadersInit | string | undefined;
  /** As in `fetch`, and for the same origins. */
  credentials?: RequestCredentials | undefined;
}

export interface Payload {
  /** Default: `POST` if there is a `body`, else `GET`. */
  method?: string | undefined;
  /** JSON, as a value or as text. Any other text is sent as it is. */
  body?: unknown;
}

/** The credentials of a list and of the lists around it, the outermost first. Each is meant for one origin. */
export interface ScopedCredentials {
  scopes?: readonly (Credentials & { readonly origin: string | undefined })[] | undefined;
  allowOrigins?: readonly string[] | undefined;
}

/** Rails answers with HTML if any type at all is acceptable. */
const ACCEPT = 'application/json, application/*;q=0.9, text/*;q=0.1';

export function isAllowed(origin: string, allowOrigins: readonly string[] | undefined): boolean {
  return allowOrigins?.some((allowed) => allowed === '*' || allowed.replace(/\/$/, '') === origin) ?? false;
}

/** A value for JSON text, and any other value as it is. */
export function parsed(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** What `fetch` is given for a URL. */
export function initFor(
  url: string,
  { scopes = [], allowOrigins }: ScopedCredentials,
  { method, body }: Payload,
): RequestInit {
  const { origin } = new URL(url);
  const init: RequestInit = {};
  const isJson = typeof body === 'object';
  const headers: Record<string, string> = {
    accept: ACCEPT,
    ...(isJson && { 'content-type': 'application/json' }),
  };
  for (const scope of scopes) {
    if (scope.origin !== origin && !isAllowed(origin, allowOrigins)) continue;
    if (scope.credentials) init.credentials = scope.credentials;
    if (!scope.headers) continue;
    try {
      new Headers(parsed(scope.headers) as HeadersInit).forEach((value, name) => (headers[name] = value));
    } catch {
      // The value may hold a secret, so it is not repeated.
      throw new TypeError('headers is not valid. Write it like {"Authorization": "Bearer …"}.');
    }
    // A browser would take the headers along a redirect, and does not tell where that leads.
    if (origin === globalThis.origin) init.mode = 'same-origin';
    else init.redirect = 'error';
  }
  if (method ?? body) init.method = method ?? 'POST';
  if (body) init.body = isJson ? JSON.stringify(body) : (body as string);
  // A fetcher may spread this over headers of its own, which ours replace only where the author has asked for some.
  return Object.defineProperty(init, 'headers', {
    value: headers,
    writable: true,
    enumerable: Boolean(init.mode ?? init.redirect ?? body),
  });
}
