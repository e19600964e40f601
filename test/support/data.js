export const range = (length, start = 0) => Array.from({ length }, (_, i) => start + i);
export const named = (prefix, length, start = 0) => range(length, start).map((i) => `${prefix}${i}`);

/** Requests that the test answers by hand. */
export class Requests {
  all = [];

  /** Records a request and returns its promise. */
  make(name, { signal, ...rest } = {}) {
    return new Promise((resolve, reject) => {
      const request = { name, signal, ...rest, isAnswered: false };
      const answering = (settle) => (value) => ((request.isAnswered = true), settle(value));
      this.all.push(
        Object.assign(request, {
          resolve: answering((value) => ((request.wasResolved = true), resolve(value))),
          reject: answering(reject),
        }),
      );
    });
  }

  get names() {
    return this.all.map(({ name }) => name);
  }

  get inFlight() {
    return this.all.filter(({ isAnswered, signal }) => !isAnswered && !signal?.aborted);
  }

  last(name) {
    return this.all.findLast((request) => request.name === name);
  }
}

/** A `fetcher` that answers with `respond(url)` as JSON, and lists the paths asked for in `urls`. */
export function fakeApi(respond) {
  const fetcher = async (href, init) => {
    const url = new URL(href);
    fetcher.urls.push(url.pathname + url.search);
    const body = await respond(url, init);
    return body instanceof Response ? body : Response.json(body);
  };
  fetcher.urls = [];
  return fetcher;
}

const draining = [];
const DRAINED = 'jubako-test-drained';
globalThis.addEventListener?.('message', ({ data }) => data === DRAINED && draining.shift()());

/**
 * Lets every promise that can settle do so, without waiting for a frame. A `MessageChannel` would not do: WebKit sends
 * its messages through another process, which can take longer than a frame.
 */
export const drain = () =>
  new Promise((resolve) => {
    if (!globalThis.window) return void setTimeout(resolve);
    draining.push(resolve);
    postMessage(DRAINED);
  });

export const withIds = (ids) => ids.map((id) => ({ id }));
export const idsOf = (list) => list.snapshot().map((item) => item.id ?? item);

/** The page of `data` at an offset. With `twoWay` it has a `prevKey`, and with `counted` the counts. */
export function pageOf(data, { key = 0, size }, { twoWay = true, counted = false } = {}) {
  const start = Math.max(0, key);
  const items = data.slice(start, key + size);
  const end = start + items.length;
  return {
    items,
    nextKey: end < data.length ? end : null,
    prevKey: twoWay && start > 0 ? start - size : null,
    ...(counted && { itemsBefore: start, itemsAfter: Math.max(0, data.length - end) }),
  };
}
