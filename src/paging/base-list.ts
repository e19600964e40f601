import { isObject } from '../util/guards.js';
import type { KeyReader } from '../util/keys.js';
import { describe, logFailure } from '../util/messages.js';
import { whenOnline } from '../util/online.js';
import { mapDemand, pageAt, type Contents, type Demand } from './contents.js';
import type { LoadStates, PagedList, Transform } from './types.js';

/** A global symbol, so that a list made by a second copy of Jubako in the same document is recognised too. */
const BRAND = Symbol.for('jubako.list');

export function isPagedList(value: unknown): value is BaseList<unknown> {
  return isObject(value) && BRAND in value;
}

let listCount = 0;

/** How many paged lists have been created. Comparing it with `serial` tells which were created during some call. */
export function listsMade(): number {
  return listCount;
}

/** One listener's subscription. Each has its own demands, so two readers never cancel each other's loads. */
export interface Subscription {
  /** Sets the ranges that this subscriber needs, as indices. They replace its earlier demands. */
  want(demands: readonly Demand[]): void;
  close(): void;
}

interface Subscriber {
  readonly listener: () => void;
  demands: readonly Demand[];
}

/**
 * What all paged lists share: reading, listening, and knowing where their readers are.
 *
 * @keepNames Another version of Jubako in the same document may show this list.
 */
export abstract class BaseList<T> implements PagedList<T> {
  readonly serial = listCount++;
  /** False until something has asked for items. */
  started = false;
  readonly #subscribers = new Set<Subscriber>();
  /** The demand made by the last call to `get`. */
  #ownDemands: readonly Demand[] = [];
  #stopWaitingForNetwork: (() => void) | undefined;

  constructor() {
    // Vue wraps only untagged objects in its proxies, through which private fields cannot be reached. As fields with
    // computed names, these two would keep a bundler from dropping the class where only `isPagedList` is used.
    Object.assign(this, { [BRAND]: true, [Symbol.toStringTag]: 'PagedList' });
  }

  abstract get contents(): Contents<T>;
  abstract get loadStates(): LoadStates;
  abstract retry(): void;
  abstract refresh(): void;
  abstract invalidate(): void;
  /** Why the placeholder at `index` is not being filled, if a load has failed. */
  abstract faultAt(index: number): Error | undefined;
  /** Starts whatever loads the demands call for. */
  protected abstract advance(): void;
  /** Called when the last listener has unsubscribed, to stop the work in progress. */
  protected abstract suspend(): void;

  get length(): number {
    return this.contents.length;
  }

  /** The demands of all subscribers and of `get`, as positions, not indices. */
  protected get demands(): Demand[] {
    return [...this.#ownDemands, ...[...this.#subscribers].flatMap(({ demands }) => demands)];
  }

  protected get hasListeners(): boolean {
    return this.#subscribers.size > 0;
  }

  /**
   * Passes in the `itemKey` of the element that shows the list. It is used if the source has no `itemKey` of its own.
   */
  abstract adoptKey(keyOf: KeyReader): void;

  /** Drops the loaded pages, unless the list has listeners. The next use loads as if for the first time. */
  forget(): void {}

  peek(index: number): T | undefined {
    const { pages, origin } = this.contents;
    const page = pageAt(pages, index - origin);
    return page?.items[index - origin - page.at];
  }

  get(index: number): T | undefined {
    if (!Number.isInteger(index)) return undefined;
    const range = { first: index, last: index };
    this.#ownDemands = this.#toPositions([{ near: range, visible: range }]);
    this.#start();
    return this.peek(index);
  }

  snapshot(): T[] {
    return this.contents.pages.flatMap(({ items }) => items);
  }

  subscribe(listener: () => void): () => void {
    const subscription = this.follow(listener);
    return () => subscription.close();
  }

  follow(listener: () => void): Subscription {
    const subscriber: Subscriber = { listener, demands: [] };
    this.#subscribers.add(subscriber);
    this.#start();
    this.#waitForNetwork();
    return {
      want: (demands) => {
        subscriber.demands = this.#toPositions(demands);
        if (demands.length > 0) this.#ownDemands = [];
        if (this.#subscribers.has(subscriber)) this.advance();
      },
      close: () => {
        if (!this.#subscribers.delete(subscriber) || this.hasListeners) return;
        this.#ownDemands = [];
        this.#waitForNetwork();
        this.suspend();
      },
    };
  }

  pipe<U>(...transforms: Transform<never, unknown>[]): PagedList<U> {
    return transforms.reduce<PagedList<unknown>>((list, transform) => {
      if (typeof transform !== 'function') {
        throw new TypeError(
          `pipe() got ${describe(transform)}. Give it transforms, such as map(…) or filter(…).`,
        );
      }
      return transform(list as PagedList<never>);
    }, this) as PagedList<U>;
  }

  protected notify(): void {
    this.#waitForNetwork();
    for (const subscriber of [...this.#subscribers]) {
      try {
        if (this.#subscribers.has(subscriber)) subscriber.listener();
      } catch (error) {
        logFailure('a listener of a paged list threw', error);
      }
    }
  }

  #start(): void {
    this.started = true;
    this.advance();
  }

  #toPositions(demands: readonly Demand[]): Demand[] {
    const { origin } = this.contents;
    return demands.map((demand) => mapDemand(demand, (index) => index - origin));
  }

  #waitForNetwork(): void {
    const { refresh, prepend, append } = this.loadStates;
    this.#stopWaitingForNetwork?.();
    const errors = this.hasListeners ? [refresh.error, prepend.error, append.error] : [];
    this.#stopWaitingForNetwork = whenOnline(errors, () => this.retry());
  }
}
