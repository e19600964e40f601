import { isArray, isObject } from '../../util/guards.js';
import { readNamed } from '../../util/path.js';

/** What is sent for one page. With a JSON body, paging parameters are paths into that, and otherwise they are in the query. */
export class PageRequest {
  readonly url: string;
  readonly body: unknown;

  constructor(url: string, body: unknown) {
    this.url = url;
    this.body = body;
  }

  /** Reads a `key` again. `first` is the request for the first page. */
  static of(key: string, first: PageRequest): PageRequest {
    const [url = key, body] = isObject(first.body) ? key.split(/ (.*)/s) : [];
    return new PageRequest(url, body ? JSON.parse(body) : first.body);
  }

  /** A page's key is text, so that a cache can store it. Without a JSON body it is the URL. */
  get key(): string {
    return isObject(this.body) ? `${this.url} ${JSON.stringify(this.body)}` : this.url;
  }

  paramOf(name: string): unknown {
    return isObject(this.body) ? readNamed(this.body, name) : new URL(this.url).searchParams.get(name);
  }

  withParam(name: string, value: unknown): PageRequest {
    if (isObject(this.body)) return new PageRequest(this.url, withValue(this.body, name.split('.'), value));
    // `searchParams.set` would encode the other parameters anew, which a signature or a picky server does not survive.
    const url = new URL(this.url);
    const pairs = url.search.slice(1).split('&').filter(Boolean);
    const index = pairs.findIndex((pair) => new URLSearchParams(pair).has(name));
    pairs[index < 0 ? pairs.length : index] = String(new URLSearchParams([[name, String(value)]]));
    url.search = pairs.join('&');
    return new PageRequest(url.href, this.body);
  }
}

function withValue(parent: unknown, [step, ...rest]: string[], value: unknown): unknown {
  if (step === undefined) return value;
  const copy = { ...(parent as object), [step]: withValue(readNamed(parent, step), rest, value) };
  return isArray(parent) ? Object.values(copy) : copy;
}
